// Plane waves from their plugs, with nothing chosen automatically, against a reference that shares no code with them.
import { planSum } from "@farfield/core";
import { helmholtz2d, helmholtz3d } from "@farfield/kernel-helmholtz";
import { clouds, exactSum, helmholtzReference, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { inWorkspace, usualBackends } from "@farfield/testing/backends";
import { adaptiveLists, cubeTree, dualTree, kdTree, singleLevel } from "@farfield/tree";
import { describe, expect, test } from "vitest";
import { diagonalAcceptance, diagonalScheme, suitsDiagonal, widebandLevels, widebandScheme } from "../dist/index.js";

const [COUNT, CHECKED] = [500, 40];
const [[, wasm], [, best]] = [usualBackends[0], usualBackends.at(-1)];
const kernelOf = (dimension, wavenumber) => (dimension === 3 ? helmholtz3d : helmholtz2d)({ wavenumber });

const wideband = (order, change) => (kernel) => ({
  tree: cubeTree({ leafSize: 12, stretch: false }),
  traversal: adaptiveLists({ perLevel: widebandLevels({ kernel, order, mostDirect: 0 }), ...change }),
  scheme: widebandScheme({ order }),
});

const oneLevel = (digits, change) => (kernel) => ({
  tree: kdTree({ leafSize: 20 }),
  traversal: singleLevel({ accept: diagonalAcceptance({ kernel, digits }) }),
  scheme: diagonalScheme({ digits }),
  ...change,
});

/** The largest error of any output, after two runs, so that one which leaves something behind shows. */
function errorOf(
  method,
  dimension,
  wavenumber,
  { backend = best, inputs = ["charges"], outputs = ["potential"] } = {},
) {
  const [kernel, random] = [kernelOf(dimension, wavenumber), seededRandom(1)];
  const sources = clouds.sphere(COUNT, random, dimension);
  const strengths = Object.fromEntries(
    inputs.map((name) => [name, randomStrengths(COUNT * kernel.inputs[name].components.length, random)]),
  );
  const targets = sources.slice(0, CHECKED * dimension);
  const exact = exactSum(helmholtzReference({ dimension, wavenumber }), { sources, targets, outputs, ...strengths });
  return inWorkspace(backend, function* (workspace) {
    const sum = yield* planSum({ ...method(kernel), kernel, workspace, sources, inputs, outputs });
    expect(sum.interactions.p2p).toBeLessThan(0.7 * COUNT ** 2);
    yield* sum.compute(strengths);
    yield* sum.compute(strengths);
    const result = yield* sum.results();
    return Math.max(...outputs.map((name) => relativeError(result[name].slice(0, exact[name].length), exact[name])));
  });
}

describe("on many levels", () => {
  test.each(usualBackends)("plane waves hand over to surfaces on %s", async (_, backend) => {
    expect(await errorOf(wideband(4), 3, 30, { backend })).toBeLessThan(2e-4);
    expect(await errorOf(wideband(6), 2, 100, { backend })).toBeLessThan(4e-6);
  });

  test("each order gains as many digits as a surface does, also where boxes lie two apart", async () => {
    for (const order of [3, 7, 11, 14]) {
      const error = await errorOf(wideband(order), 2, 170);
      expect(error).toBeLessThan(2 * 10 ** (-0.85 * order));
      expect(error).toBeGreaterThan(10 ** (-order - 3));
    }
    expect(await errorOf(wideband(9), 3, 60)).toBeLessThan(2e-8);
  });

  test("the interpolation between the largest boxes is local, and loses nothing", async () => {
    expect(await errorOf(wideband(12), 2, 6000)).toBeLessThan(2e-11);
  });

  test.each([2, 3])("damped waves that run backwards have dipoles and Hessians in %iD", async (dimension) => {
    const all = { backend: wasm, inputs: ["charges", "dipoles"], outputs: ["potential", "gradient", "hessian"] };
    expect(await errorOf(wideband(5), dimension, { re: -50, im: 4 }, all)).toBeLessThan(1e-4);
  });

  test.each([
    ["the usual lists", { perLevel: undefined }],
    ["separations above 2", { perLevel: () => ({ meetsPoints: false, separation: 3 }) }],
  ])("%s are refused", async (_, change) => {
    await expect(errorOf(wideband(6, change), 2, 900)).rejects.toThrow(/widebandLevels|separation of a level/);
  });
});

describe("on one level", () => {
  test.each([
    [2, 200, 3],
    [2, 200, 9],
    [3, 40, 3],
  ])("in %iD with k = %s, any two leaves keep %s digits", async (dimension, wavenumber, digits) => {
    const tree = dimension === 3 ? cubeTree({ leafSize: 6 }) : kdTree({ leafSize: 20 });
    expect(await errorOf(oneLevel(digits, { tree }), dimension, wavenumber)).toBeLessThan(10 ** -digits);
  });

  test("boxes that are too close, or no leaves, are refused", async () => {
    const hasty = singleLevel({ accept: ({ distance }) => (distance > 0 ? Infinity : 0) });
    await expect(errorOf(oneLevel(6, { traversal: hasty }), 2, 200)).rejects.toThrow(/diagonalAcceptance/);
    const traversal = dualTree({ accept: diagonalAcceptance({ kernel: kernelOf(2, 200), digits: 3 }) });
    await expect(errorOf(oneLevel(3, { traversal }), 2, 200)).rejects.toThrow(/between leaves only/);
  });
});

test("a wave that does not travel, and numbers out of range, are refused", () => {
  const kernel = kernelOf(3, { re: 0, im: 2 });
  expect([kernel, kernelOf(3, 0), kernelOf(2, -1)].map(suitsDiagonal)).toEqual([false, false, true]);
  expect(() => widebandLevels({ kernel, order: 6 })).toThrow(/no travelling wave/);
  expect(() => widebandScheme({ order: 18 })).toThrow(/order is 18/);
  expect(() => diagonalScheme({ digits: Number.NaN })).toThrow(/digits is NaN/);
});
