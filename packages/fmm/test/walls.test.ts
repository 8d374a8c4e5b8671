import { ewaldLaplace, largestError, randomStrengths, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { evaluate, laplace2d, laplace3d } from "../dist/index.js";
import { head, neutral, only, pointsIn } from "./cells.js";

const outputs = ["potential", "gradient"];
const size = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
const CONDITIONS = ["open", "periodic", "dirichlet", "neumann"];

const planar = CONDITIONS.flatMap((x) => CONDITIONS.slice(1).map((y) => [x, y]));
const spatial = [
  ["dirichlet", "dirichlet", "dirichlet"],
  ["neumann", "neumann", "neumann"],
  ["periodic", "periodic", "dirichlet"],
  ["open", "neumann", "periodic"],
  ["dirichlet", "open", "open"],
  ["neumann", "periodic", "dirichlet"],
];

test.each([...planar, ...spatial].map((axes) => [axes]))("the axes %j hold their conditions", async (axes) => {
  const [n, count, onFace, tolerance] = [axes.length, 150, 10, 1e-7];
  const [cell, origin] = [[1.1, 0.7, 1.9].slice(0, n), [0.1, -3, 0.2].slice(0, n)];
  const placed = (points) => points.map((x, index) => x + origin[index % n]);
  // A point on the upper end of a period would be wrapped onto the lower one.
  const upper = (axis) => cell[axis] * (axes[axis] === "periodic" ? 1 - 1e-12 : 1);
  const face = (axis, at) => [...pointsIn(cell, onFace, 3).map((x, index) => (index % n === axis ? at : x))];
  const faces = cell.flatMap((_, axis) => [...face(axis, 0), ...face(axis, upper(axis))]);
  const { potential, gradient } = await evaluate({
    ...{ kernel: n === 3 ? laplace3d() : laplace2d(), boundary: { cell, origin, axes }, outputs, tolerance },
    sources: placed(pointsIn(cell, count)),
    targets: placed([...faces, ...pointsIn(cell, 50, 4)]),
    charges: neutral(count).map((charge) => charge + (axes.includes("dirichlet") ? 0.1 : 0)),
    dipoles: randomStrengths(n * count, seededRandom(5)).map((part) => part / 20),
    allowDirect: false,
  });
  for (const [axis, condition] of axes.entries()) {
    const rows = Array.from({ length: 2 * onFace }, (_, row) => 2 * onFace * axis + row);
    const [values, slopes] = [rows.map((row) => potential[row]), rows.map((row) => gradient[n * row + axis])];
    const jumps = (all) => all.slice(onFace).map((value, row) => value - all[row]);
    const [value, slope] = condition === "periodic" ? [jumps(values), jumps(slopes)] : [values, slopes];
    const isZero = [size(value) < 2 * tolerance * size(potential), size(slope) < 2 * tolerance * size(gradient)];
    const expected = { open: [false, false], periodic: [true, true], dirichlet: [true, false], neumann: [false, true] };
    expect(isZero).toEqual(expected[condition]);
  }
});

test("a charge feels its images, as in Ewald's sum over a mirrored cell", async () => {
  const [cell, count] = [[1, 1.2, 0.8], 100];
  const [sources, charges] = [pointsIn(cell, count), randomStrengths(count, seededRandom(2))];
  const mirrored = (points, axis) => [...points, ...points.map((x, index) => (index % 3 === axis ? -x : x))];
  const images = {
    sources: mirrored(mirrored([...sources], 0), 2),
    charges: [1, -1, 1, -1].flatMap((sign) => [...charges].map((q) => sign * q)),
  };
  const exact = only(ewaldLaplace({ ...images, cell: [2, 1.2, 1.6], targets: sources.subarray(0, 30) }), outputs);
  const boundary = { cell, axes: ["dirichlet", "periodic", "neumann"] };
  const result = await evaluate({ kernel: laplace3d(), sources, charges, boundary, outputs, tolerance: 1e-9 });
  expect(largestError(head(result, exact), exact)).toBeLessThan(2e-9);
  expect(result.info.warnings).toEqual([]);
});

test("a charge in the middle of a grounded square has the potential of its conformal radius", async () => {
  const boundary = { cell: [1, 1], axes: ["dirichlet", "dirichlet"] };
  const { potential } = await evaluate({
    kernel: laplace2d(),
    sources: [0.5, 0.5],
    charges: [1],
    boundary,
    tolerance: 1e-11,
  });
  const gammaOfQuarter = 3.625609908221908;
  expect(2 * Math.PI * potential[0]).toBeCloseTo(Math.log((4 * Math.sqrt(Math.PI)) / gammaOfQuarter ** 2), 10);
});

test("a charge on either wall coincides with its image, however the wall's place rounds", async () => {
  const boundary = { cell: [0.2, 0.3], origin: [0.1, 0], axes: ["neumann", "dirichlet"] };
  const at = async (x) =>
    (await evaluate({ kernel: laplace2d(), sources: [x, 0.1], charges: [1], boundary, tolerance: 1e-10 })).potential[0];
  expect(await at(0.3)).toBeCloseTo(await at(0.1), 9);
});
