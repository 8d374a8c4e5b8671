import { boxMesh, sphereMesh } from "@farfield/mesh";
import { curvatureMetric, optimalMetric, recoverHessian, remesh } from "@farfield/remesh";
import { relativeError } from "@farfield/samples";
import { expect, test } from "vitest";
import { disc, patch, pointsOf, square, tube, turned, valuesOn } from "./shapes.js";

const sizeAlong = (metric, vertex, [x, y, z]) =>
  [x * x, y * y, z * z, 2 * x * y, 2 * x * z, 2 * y * z].reduce(
    (sum, term, k) => sum + term * metric[6 * vertex + k],
    0,
  ) ** -0.5;
const vertexAt = (mesh, place) =>
  pointsOf(mesh).findIndex((point) => point.every((x, k) => Math.abs(x - place[k]) < 1e-9));

test("the Hessian of a complex quadratic is exact on a tilted plane of slivers", async () => {
  const plane = patch(2, 2, (u, v) => [u, 0.6 * v, 0.8 * v]);
  const { mesh } = await remesh({ mesh: plane, metric: () => turned([0.02, 0.25, 0.25], 0.3) });
  // With t = 0.6y + 0.8z, the parts are x² + 3xt and 5 − t² + x.
  const values = valuesOn(mesh, (x, y, z) => [x * x + 3 * x * (0.6 * y + 0.8 * z), 5 - (0.6 * y + 0.8 * z) ** 2 + x]);
  const exact = valuesOn(mesh, () => [2, 0, 0, -0.72, 0, -1.28, 1.8, 0, 2.4, 0, 0, -0.96]);
  expect(relativeError(recoverHessian({ mesh, values }), exact)).toBeLessThan(1e-9);
});

test("on the unit sphere, z has the Hessian −z in the tangent plane", () => {
  const mesh = sphereMesh({ subdivisions: 2 });
  const exact = valuesOn(mesh, (x, y, z) =>
    [1 - x * x, 1 - y * y, 1 - z * z, -x * y, -x * z, -y * z].map((entry) => -z * entry),
  );
  expect(relativeError(recoverHessian({ mesh, values: valuesOn(mesh, (_, __, z) => z) }), exact)).toBeLessThan(0.04);
});

test("no fit crosses a ridge", () => {
  const mesh = boxMesh({ divisions: 3 });
  const hessian = recoverHessian({ mesh, values: valuesOn(mesh, (x, y, z) => x + 2 * y - z) });
  expect(Math.hypot(...hessian)).toBeLessThan(1e-10);
});

test("a saddle gets the sizes of the closed form, in each mode and at any phase", async () => {
  const mesh = square(4);
  const sizesOf = async (options, phase = 0) => {
    const values = valuesOn(mesh, (x, y) =>
      [Math.cos(phase), Math.sin(phase)].map((part) => part * (100 * x * x - y * y)),
    );
    const { metric } = await optimalMetric({ mesh, values, complexity: 1000, ...options });
    return [sizeAlong(metric, 7, [1, 0, 0]), sizeAlong(metric, 7, [0, 1, 0])];
  };
  for (const phase of [0, 1]) expect(relativeError(await sizesOf({}, phase), [0.01, 0.1])).toBeLessThan(1e-6);
  expect(relativeError(await sizesOf({ mode: "isotropic" }), [1000 ** -0.5, 1000 ** -0.5])).toBeLessThan(1e-6);
  expect(relativeError(await sizesOf({ maxAnisotropy: 2.5 }), [0.02, 0.05])).toBeLessThan(1e-6);
  expect(relativeError(await sizesOf({ maxSize: 0.05 }), [0.02, 0.05])).toBeLessThan(0.01);
  const [short, long] = await sizesOf({ mode: "semi-isotropic" });
  expect([long / short, 1000 * short * long]).toEqual([
    expect.closeTo(3.5 / Math.sqrt(0.4 * Math.PI), 3),
    expect.closeTo(1, 2),
  ]);
});

test.each([1, 2])("in the norm %d, sizes follow the power of the Hessian that the theorem gives", async (norm) => {
  const mesh = square(16);
  const { metric } = await optimalMetric({
    mesh,
    values: valuesOn(mesh, (x, y) => Math.exp(4 * x) + y * y),
    complexity: 500,
    norm,
  });
  const [left, right] = [-0.25, 0.25].map((x) => sizeAlong(metric, vertexAt(mesh, [x, 0, 0]), [1, 0, 0]));
  expect(Math.log(left / right)).toBeCloseTo(1 - 1 / (2 * norm + 2), 2);
});

test("gradation bounds the growth of sizes, and a linear field gets an even metric", async () => {
  const [mesh, middle] = [square(8), 40];
  const intersect = pointsOf(mesh).flatMap((_, vertex) => turned(Array(3).fill(vertex === middle ? 1e-3 : 9), 0));
  const options = { mesh, values: valuesOn(mesh, (x) => x), complexity: 1000 };
  const { metric } = await optimalMetric({ ...options, intersect, gradation: 1.1 });
  expect(sizeAlong(metric, middle + 1, [0, 1, 0])).toBeCloseTo(1e-3 + Math.log(1.1) / 8, 6);
  expect(
    relativeError(
      (await optimalMetric(options)).metric,
      valuesOn(mesh, () => [1e3, 1e3, 1e3, 0, 0, 0]),
    ),
  ).toBeLessThan(1e-9);
  expect((await optimalMetric({ ...options, maxSize: 0.01 })).complexity).toBeCloseTo(1e4, 3);
});

test("the curvature metric has the chords of a tube and of a round rim", () => {
  const [pipe, plate, chord] = [tube(48, 4), disc(48, 2), Math.sqrt(8 * 1e-3 * 0.5)];
  for (const [mesh, place, straight] of [
    [pipe, [-0.5, 0, 0], [0, 0, 1]],
    [plate, [-0.5, 0, 0], [1, 0, 0]],
  ]) {
    const [metric, vertex] = [curvatureMetric({ mesh, deviation: 1e-3, maxSize: 0.7 }), vertexAt(mesh, place)];
    expect([sizeAlong(metric, vertex, [0, 1, 0]) / chord, sizeAlong(metric, vertex, straight)]).toEqual([
      expect.closeTo(1, 2),
      expect.closeTo(0.7, 2),
    ]);
  }
});

test.each([
  [{ values: [1, 2, 3] }, "LENGTH_MISMATCH"],
  [{ values: [1, 2, 3, Number.NaN] }, "NOT_FINITE"],
  [{ complexity: undefined }, "INVALID_ARGUMENT"],
  [{ mode: "fast" }, "INVALID_ARGUMENT"],
  [{ minSize: 2, maxSize: 1 }, "INVALID_ARGUMENT"],
  [{ vertices: 100 }, "UNSUPPORTED"],
])("%o is refused", async (options, code) => {
  await expect(
    optimalMetric({ mesh: square(1), values: [1, 2, 3, 4], complexity: 9, ...options }),
  ).rejects.toMatchObject({ code });
});
