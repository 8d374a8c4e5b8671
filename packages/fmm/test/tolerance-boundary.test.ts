// The promise of the tolerance in periodic cells, against Ewald's sum. `pnpm sweep` runs every combination.
import { clouds, ewaldLaplace, largestError, pickRows, sampleIndices, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { evaluate, laplace2d, laplace3d } from "../dist/index.js";
import { neutral, only, periodic, pointsIn } from "./cells.js";

const everything = Boolean(process.env.FARFIELD_SWEEP);
const outputs = ["potential", "gradient"];

const CELLS = [
  [1, 1, 1],
  [1, 1.41, 2.9],
  [10, 1, 3.3],
  [1, 9.7, 10],
  [1, 1],
  [1.41, 1],
  [1, 10],
];
const TOLERANCES = [1e-2, 1e-4, 1e-6, 1e-9, 1e-12];

const shapes = {
  even: pointsIn,
  // Moving it into the cell would round its points.
  "a cluster on a corner": (cell, count) =>
    clouds.plummer(count, seededRandom(1), cell.length).map((x) => Math.max(-0.45, Math.min(0.45, x / 30))),
  "a sheet": (cell, count) => pointsIn(cell, count).map((x, index) => (index % cell.length ? x : 0)),
  "a cluster that the faces cut": (cell, count) =>
    shapes["a cluster on a corner"](cell, count).map((x, index) => (x < 0 ? x + cell[index % cell.length] : x)),
};

const problems = CELLS.flatMap((cell, first) =>
  Object.keys(shapes).flatMap((shape, second) =>
    everything || (first + second) % 3 === 0
      ? [[shape, cell, TOLERANCES.filter((_, third) => everything || (first + third) % 3 === 2)]]
      : [],
  ),
);

test.each(problems)("%s in the cell %j is within %j", async (shape, cell, tolerances) => {
  const [n, count] = [cell.length, everything ? 4000 : 600];
  const problem = { sources: shapes[shape](cell, count), charges: neutral(count) };
  const rows = sampleIndices(count, everything ? 100 : 25, seededRandom(3));
  const exact = only(ewaldLaplace({ ...problem, cell, targets: pickRows(problem.sources, rows, n) }), outputs);
  const kernel = n === 3 ? laplace3d() : laplace2d();
  for (const tolerance of tolerances) {
    // The operators of the highest order take seconds to make.
    const hasFarField = everything || n === 2 || tolerance > 1e-9;
    for (const allowDirect of hasFarField ? [true, false] : [true]) {
      const { potential, gradient, info } = await evaluate({
        ...problem,
        kernel,
        boundary: periodic(cell),
        outputs,
        tolerance,
        allowDirect,
      });
      const sample = { potential: pickRows(potential, rows, 1), gradient: pickRows(gradient, rows, n) };
      // The distance of a pair across a face rounds by 1e-16 of the cell.
      const rounding = shape.endsWith("cut") ? 1e-11 : 0;
      expect(largestError(sample, exact), `${tolerance} ${info.scheme}`).toBeLessThan(2 * tolerance + rounding);
      expect([info.estimatedError <= tolerance, info.warnings]).toEqual([true, []]);
      if (!allowDirect) expect(info.interactions.m2l).toBeGreaterThan(0);
    }
  }
});
