// Methods that are picked by hand, error control and tuning.
import { clouds, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import {
  biotSavart3d,
  createPlan,
  defineKernel,
  direct,
  evaluate,
  gaussian,
  inversePower,
  laplace2d,
  stokes3d,
  TOO_NEAR,
  tune,
  yukawa3d,
} from "../dist/index.js";
import { randomFor } from "./catalogue.js";
import { failure, problemOn, sampledErrors } from "./reference.js";

const problem = problemOn("cube", 3000);
const largestDifference = (a, b) => a.reduce((most, x, index) => Math.max(most, Math.abs(x - b[index])), 0);

test("a fixed order is kept, and its error is measured but not promised", async () => {
  const results = [];
  for (const order of [2, 6, 12]) results.push(await evaluate({ ...problem, scheme: "harmonic", order }));
  expect(results.map(({ info }) => [info.scheme, info.order, info.warnings])).toEqual(
    [2, 6, 12].map((order) => ["harmonic", order, []]),
  );
  const errors = results.map((result) => Math.max(...sampledErrors(problem, result, 300)));
  expect(errors[0] / errors[1]).toBeGreaterThan(10);
  expect(errors[1] / errors[2]).toBeGreaterThan(10);
  // The estimate also looks at the sample without its largest values, and so may be the larger.
  for (const ratio of results.map(({ info }, index) => info.estimatedError / errors[index])) {
    expect(ratio).toBeGreaterThan(0.5);
    expect(ratio).toBeLessThan(10);
  }
});

test.each([
  [stokes3d(), "harmonic", "lists"],
  [biotSavart3d(), "harmonic", "dual"],
  [biotSavart3d(), "taylor", "treecode"],
  [inversePower({ exponent: 6 }), "taylor", "dual"],
  [defineKernel({ dimension: 3, formula: "2/r" }), "plane-wave", "lists"],
  [defineKernel({ dimension: 2, formula: "3*exp(-8*r^2)" }), "hermite", "dual"],
])("kernel %# goes through a series", async (kernel, scheme, traversal) => {
  const random = seededRandom(1);
  const [sources, targets] = [2000, 1500].map((count) => clouds.cube(count, random, kernel.dimension));
  const given = { kernel, sources, targets, ...randomFor(kernel.inputs, [kernel.plain.input], 2000), backend: "wasm" };
  const [result, exact] = [await evaluate({ ...given, scheme, traversal, tolerance: 1e-5 }), await direct(given)];
  expect(result.info).toMatchObject({ scheme, traversal, warnings: [] });
  expect(relativeError(result[kernel.plain.output], exact[kernel.plain.output])).toBeLessThan(1e-5);
});

test.each([1, 2, 3].flatMap((dimension) => [0.02, 0.2, 2].map((bandwidth) => [dimension, bandwidth])))(
  "the fast Gauss transform in %iD meets its tolerance at a bandwidth of %d",
  async (dimension, bandwidth) => {
    const random = seededRandom(1);
    const [sources, charges] = [Array.from({ length: 4000 * dimension }, random), randomStrengths(4000, random)];
    const given = { kernel: gaussian({ dimension, bandwidth }), sources, charges, outputs: ["potential", "gradient"] };
    const [result, exact] = [await evaluate({ ...given, scheme: "hermite" }), await direct(given)];
    expect(result.info).toMatchObject({ scheme: "hermite", warnings: [] });
    for (const name of given.outputs) expect(relativeError(result[name], exact[name])).toBeLessThan(1e-6);
  },
);

test("a plan with a dual traversal has an adjoint, and takes many densities", async () => {
  const { charges, ...points } = problem;
  const plan = await createPlan({ ...points, outputs: ["potential"], traversal: "dual", tolerance: 1e-5 });
  const [[, second], adjoint] = [
    await plan.applyMany([{ charges: charges.map(Math.abs) }, { charges }]),
    await plan.applyAdjoint({ potential: charges }),
  ];
  plan.dispose();
  const { potential } = await direct(problem);
  expect(second.info.traversal).toBe("dual");
  for (const values of [second.potential, adjoint.charges]) expect(relativeError(values, potential)).toBeLessThan(1e-5);
});

test("a rule of the caller's sees lengths in the caller's units, and its orders are used", async () => {
  let widest = 0;
  const acceptance = ({ distance, sourceRadius, targetRadius }) => {
    widest = Math.max(widest, sourceRadius);
    const ratio = (sourceRadius + targetRadius) / distance;
    return ratio < 0.3 ? 5 : ratio < 0.5 ? 9 : TOO_NEAR;
  };
  const sources = problem.sources.map((x) => 1000 * x);
  const { info } = await evaluate({ ...problem, sources, scheme: "harmonic", order: 9, acceptance });
  expect(widest / 1000).toBeCloseTo(0.85, 1);
  expect(info.orders.flatMap((count, order) => (count ? order : []))).toEqual([5, 9]);
});

describe("an absolute tolerance", () => {
  test.each([1e-1, 1e-4, 1e-7])("of %s bounds the error at every target, with orders that vary", async (bound) => {
    const [result, exact] = [await evaluate({ ...problem, absoluteTolerance: bound }), await direct(problem)];
    for (const name of problem.outputs) expect(largestDifference(result[name], exact[name])).toBeLessThan(3 * bound);
    expect(result.info).toMatchObject({ scheme: "harmonic", traversal: "dual", warnings: [] });
    expect(result.info.largestError).toBeLessThan(bound);
    expect(result.info.orders.filter(Boolean).length).toBeGreaterThan(2);
  });

  test("gives low orders to boxes with weak charges", async () => {
    const meanOrder = async (charges) => {
      const method = { absoluteTolerance: 1e-5, acceptance: 0.5, leafSize: 20 };
      const { orders, interactions } = (await evaluate({ ...problem, ...method, charges })).info;
      return orders.reduce((all, count, order) => all + count * order, 0) / interactions.m2l;
    };
    const weak = problem.charges.map((q, index) => (problem.sources[3 * index] < 0.2 ? q : 1e-6 * q));
    expect(await meanOrder(weak)).toBeLessThan(0.6 * (await meanOrder(problem.charges)));
  });

  test("that rounding puts out of reach gets a warning", async () => {
    const { info } = await evaluate({ ...problemOn("cube", 600), absoluteTolerance: 1e-20 });
    expect(info.warnings[0]).toMatch(/an absolute error of .* against a tolerance of 1e-20/);
  });
});

describe("tune", () => {
  const given = { ...problemOn("plummer", 3000, 2), scheme: "complex", traversal: "dual", tolerance: 1e-4 };
  const costOf = ({ interactions: { p2p, m2l }, order }) => p2p + 4 * order ** 2 * m2l;

  test("comes within 15% of a search over a grid, and its method repeats its run", async () => {
    const fractions = [];
    const { method, cost, info } = await tune(
      { ...given, onProgress: ({ fraction }) => fractions.push(fraction) },
      costOf,
    );
    let least = Infinity;
    for (const leafSize of [8, 16, 24, 32, 48, 64, 128]) {
      for (const acceptance of [0.3, 0.4, 0.5, 0.6, 0.7, 0.8])
        least = Math.min(least, costOf((await evaluate({ ...given, leafSize, acceptance })).info));
    }
    expect(cost).toBeLessThan(1.15 * least);
    expect((await evaluate({ ...given, ...method })).info.interactions).toEqual(info.interactions);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  test("keeps what is given, and refuses a cost that is no number", async () => {
    expect((await tune({ ...given, leafSize: 21 })).method.leafSize).toBe(21);
    await expect(tune(given, () => undefined)).rejects.toMatchObject(failure("INVALID_ARGUMENT", /cost of a run/));
  });
});

test.each([
  [
    { scheme: "complex" },
    "UNSUPPORTED",
    /"laplace3d", so give "surface", "chebyshev", "harmonic", "plane-wave" or "taylor"/,
  ],
  [{ scheme: "harmonic", kernel: yukawa3d({ screening: 1 }) }, "UNSUPPORTED", /give "surface" or "chebyshev"/],
  [
    { scheme: "taylor", traversal: "lists", tolerance: 1e-10 },
    "UNSUPPORTED",
    /down to 1e-7 only, so give "surface" or "harmonic"/,
  ],
  [{ scheme: "surface", traversal: "dual" }, "UNSUPPORTED", /traversal "dual", so give "harmonic" or "taylor"/],
  [{ traversal: "dual", kernel: yukawa3d({ screening: 1 }) }, "UNSUPPORTED", /^traversal is "dual"; no scheme/],
  [{ traversal: "lists", tree: "kd" }, "UNSUPPORTED", /^tree is "kd"/],
  [{ traversal: "dual", separation: 2 }, "UNSUPPORTED", /^separation is 2/],
  [{ absoluteTolerance: 1e-3, kernel: laplace2d() }, "UNSUPPORTED", /^absoluteTolerance is 0.001/],
  [{ absoluteTolerance: 0 }, "INVALID_ARGUMENT", /^absoluteTolerance is 0/],
  [{ order: 5 }, "INVALID_ARGUMENT", /name a scheme/],
  [{ scheme: "harmonic", order: 5, tolerance: 1e-3 }, "INVALID_ARGUMENT", /Both tolerance and order/],
  [{ scheme: "harmonic", order: 1e9 }, "INVALID_ARGUMENT", /^order is 1000000000/],
  [{ scheme: "surface", order: 1000 }, "INVALID_ARGUMENT", /^order is 1000/],
  [{ traversal: "bfs" }, "INVALID_ARGUMENT", /^traversal is "bfs"/],
  [{ acceptance: 1 }, "INVALID_ARGUMENT", /^acceptance is 1/],
  [{ leafSize: 0 }, "INVALID_ARGUMENT", /^leafSize is 0/],
])("method %# is refused", async (change, code, message) => {
  const { kernel = problem.kernel } = change;
  const given = { ...problemOn("cube", 300, kernel.dimension), ...change };
  await expect(evaluate(given)).rejects.toMatchObject(failure(code, message));
});
