import { describe, expect, test } from "vitest";
import { clouds, exactLaplace, randomStrengths, relativeError, seededRandom } from "../dist/index.js";

const STEP = 1e-5;
const outputs = ["potential", "gradient", "hessian"];

const centralDifference = (valuesAt) => {
  const behind = valuesAt(-STEP);
  return valuesAt(STEP).map((ahead, i) => (ahead - behind[i]) / (2 * STEP));
};

test("a unit charge gives the fundamental solution", () => {
  const unit = { charges: [1], outputs: ["potential"] };
  const space = exactLaplace({ ...unit, dimension: 3, sources: [1, 1, 1], targets: [3, 4, 7] });
  const plane = exactLaplace({ ...unit, dimension: 2, sources: [1, 1], targets: [4, 5] });
  expect(space.potential[0]).toBeCloseTo(1 / (28 * Math.PI), 15);
  expect(plane.potential[0]).toBeCloseTo(-Math.log(5) / (2 * Math.PI), 15);
  expect(Object.keys(space)).toEqual(["potential"]);
});

describe.each([
  [2, ["xx", "yy", "xy"]],
  [3, ["xx", "yy", "zz", "xy", "xz", "yz"]],
])("in %iD", (dimension, hessianOrder) => {
  const random = seededRandom(dimension);
  const sources = clouds.cube(20, random, dimension);
  const charges = randomStrengths(20, random);
  const dipoles = randomStrengths(20 * dimension, random);
  const targets = [1.4, -0.3, 0.8].slice(0, dimension);
  const sum = (changes) => exactLaplace({ dimension, sources, charges, dipoles, targets, outputs, ...changes });
  const slope = (output, axis) =>
    centralDifference((step) => sum({ targets: targets.with(axis, targets[axis] + step) })[output]);

  test("the gradient is the slope of the potential", () => {
    const slopes = targets.map((_, axis) => slope("potential", axis)[0]);
    expect(relativeError(sum().gradient, slopes)).toBeLessThan(1e-8);
  });

  test("the Hessian is the slope of the gradient", () => {
    const slopes = hessianOrder.map(([row, column]) => slope("gradient", "xyz".indexOf(row))["xyz".indexOf(column)]);
    expect(relativeError(sum().hessian, slopes)).toBeLessThan(1e-8);
  });

  test.each(outputs)("a dipole's %s is the change from moving a unit charge along it", (output) => {
    const moved = (step) => sources.map((coordinate, i) => coordinate + step * dipoles[i]);
    const change = centralDifference(
      (step) => sum({ sources: moved(step), charges: Array(20).fill(1), dipoles: undefined })[output],
    );
    expect(relativeError(sum({ charges: undefined })[output], change)).toBeLessThan(1e-8);
  });

  test("a source on the target contributes nothing", () => {
    const extra = {
      sources: [...sources, ...targets],
      charges: [...charges, 1],
      dipoles: [...dipoles, ...targets],
    };
    expect(sum(extra)).toEqual(sum());
  });
});

test("a small term survives between two huge ones that cancel", () => {
  const sources = [1, 0, 0, 0, 1, 0, 0, 0, 1];
  const { potential } = exactLaplace({ dimension: 3, sources, charges: [1e20, 1, -1e20], targets: [0, 0, 0], outputs });
  expect(potential[0]).toBe(1 / (4 * Math.PI));
});

test.each([1e-200, 1e200])("a distance of %d, whose square no double holds, is still right", (distance) => {
  const { potential } = exactLaplace({
    dimension: 3,
    sources: [0, distance, 0],
    charges: [1],
    targets: [0, 0, 0],
    outputs,
  });
  expect(potential[0] * 4 * Math.PI * distance).toBeCloseTo(1, 14);
});

test("mismatched lengths and unknown outputs are refused", () => {
  const problem = { dimension: 2, sources: [0, 0], charges: [1], targets: [1, 1], outputs };
  expect(() => exactLaplace({ ...problem, charges: [1, 2] })).toThrow("charges has 2 values for 1 sources");
  expect(() => exactLaplace({ ...problem, dipoles: [1] })).toThrow("dipoles has 1 values");
  expect(() => exactLaplace({ ...problem, targets: [1, 1, 1] })).toThrow("2 coordinates");
  expect(() => exactLaplace({ ...problem, outputs: ["field"] })).toThrow('"field"');
});
