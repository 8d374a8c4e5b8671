import { boxMesh, measureTriangles, sphereMesh } from "@farfield/mesh";
import { remesh } from "@farfield/remesh";
import { expect, test } from "vitest";
import { disc, pointsOf, square, turned, valuesOn } from "./shapes.js";
import { edgeVectorsOf } from "./topology.js";

test("a metric of 30 to 1 gets edges of unit length, and the info says so", async () => {
  const [cosine, sine, metric] = [Math.cos(0.5), Math.sin(0.5), turned([0.012, 0.36, 1], 0.5)];
  const { mesh, info } = await remesh({ mesh: square(2), metric: () => metric });
  const lengths = edgeVectorsOf(mesh).map(([x, y]) =>
    Math.hypot((cosine * x + sine * y) / 0.012, (cosine * y - sine * x) / 0.36),
  );
  const share = lengths.filter((length) => length >= Math.SQRT1_2 && length <= Math.SQRT2).length / lengths.length;
  expect(share).toBeGreaterThan(0.9);
  expect([info.unitEdges, info.warnings]).toEqual([expect.closeTo(share, 9), []]);
  expect(Math.abs(info.meanAnisotropy / 30 - 1)).toBeLessThan(0.15);
});

test("a box coarsens to its corners, in any units and far from the origin", async () => {
  for (const [side, offset] of [
    [1, 0],
    [1e-9, 0],
    [1e9, 0],
    [1, 1e6],
  ]) {
    const mesh = boxMesh({ size: [side, side, side], center: [offset, 0, 0], divisions: 3 });
    expect((await remesh({ mesh, size: 5 * side })).mesh.vertices.length).toBe(24);
  }
});

test("a round body stays round, however large the size", async () => {
  const { mesh } = await remesh({ mesh: sphereMesh({ subdivisions: 2 }), size: 100 });
  expect(measureTriangles(mesh).areas.reduce((a, b) => a + b)).toBeGreaterThan(0.75 * 4 * Math.PI);
});

test("new vertices go where a projection puts them", async () => {
  const ball = await remesh({
    mesh: sphereMesh({ subdivisions: 1 }),
    size: 0.3,
    project: (p) => p.map((x) => x / Math.hypot(...p)),
  });
  expect(ball.mesh.vertices.length / 3).toBeGreaterThan(140);
  for (const point of pointsOf(ball.mesh)) expect(Math.hypot(...point)).toBeCloseTo(1, 12);
  const project = (point, { isOnLine }) => (isOnLine ? point.map((x) => x / (2 * Math.hypot(...point))) : point);
  const { areas } = measureTriangles((await remesh({ mesh: disc(10, 1), size: 0.1, project })).mesh);
  expect(areas.reduce((a, b) => a + b) / (Math.PI / 4)).toBeGreaterThan(0.99);
});

test("fields are carried over: a linear one exactly, and one on triangles from the same face", async () => {
  const [box, linear] = [boxMesh({ size: [1, 1, 0.01], divisions: 2 }), (x, y, z) => [1 + x - 2 * y, 300 * z]];
  const first = await remesh({ mesh: box, size: 0.2 });
  const second = await first.remesh({ size: 0.3 });
  const closeTo = (values) => Array.from(values, (value) => expect.closeTo(value, 10));
  for (const found of [
    second.transfer(first.transfer(valuesOn(box, linear))),
    second.transferOriginal(valuesOn(box, linear)),
  ])
    expect([...found]).toEqual(closeTo(valuesOn(second.mesh, linear)));
  expect([...first.transfer(measureTriangles(box).normals, "triangles")]).toEqual(
    closeTo(measureTriangles(first.mesh).normals),
  );
});

test("progress rises to 1, a signal stops it, and the result repeats", async () => {
  const [options, fractions, controller] = [{ mesh: square(1), size: 0.2 }, [], new AbortController()];
  const { mesh } = await remesh({ ...options, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
  expect((await remesh(options)).mesh).toEqual(mesh);
  const stopped = remesh({ ...options, signal: controller.signal, onProgress: () => controller.abort() });
  await expect(stopped).rejects.toMatchObject({ code: "ABORTED" });
});

test.each([
  [{}, "INVALID_ARGUMENT", "size or metric"],
  [{ size: -1 }, "INVALID_ARGUMENT", "size is -1"],
  [{ size: 1e-6 }, "LIMIT_EXCEEDED", "limit is 1000000"],
  [{ size: 1, sise: 1 }, "UNSUPPORTED", '"sise"'],
  [{ size: 1, ridgeAngle: 0 }, "INVALID_ARGUMENT", "ridgeAngle is 0"],
  [{ metric: [1, 1, 1, 0, 0, 0] }, "LENGTH_MISMATCH", "6 for each of the 4 vertices"],
  [{ metric: () => [1, 1, 1, 2, 0, 0] }, "INVALID_ARGUMENT", "positive definite"],
  [{ metric: () => 0.1 }, "INVALID_ARGUMENT", "xx, yy, zz"],
  [{ size: 0.3, project: () => [0, Number.NaN, 0] }, "NOT_FINITE", "project returned"],
  [{ size: 1, mesh: { vertices: [0, 0, 0, 1, 0, 0, 2, 0, 0], triangles: [0, 1, 2] } }, "BAD_MESH", "degenerate"],
  [{ size: 1, mesh: { ...square(1), triangles: [0, 1, 2, 2, 1, 0] } }, "BAD_MESH", "repeats"],
])("%o is refused", async (options, code, words) => {
  await expect(remesh({ mesh: square(1), ...options })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test("triangles that face the other way or share no vertices are warned of", async () => {
  const { vertices, triangles } = sphereMesh({ subdivisions: 1 });
  const flipped = { vertices, triangles: triangles.with(0, triangles[1]).with(1, triangles[0]) };
  const loose = {
    vertices: [...triangles].flatMap((vertex) => [...vertices.subarray(3 * vertex, 3 * vertex + 3)]),
    triangles: [...triangles.keys()],
  };
  expect((await remesh({ mesh: flipped, size: 1 })).info.warnings).toEqual([expect.stringContaining("At 3 of")]);
  expect((await remesh({ mesh: loose, size: 1 })).info.warnings).toEqual([expect.stringContaining("At 120 of")]);
});
