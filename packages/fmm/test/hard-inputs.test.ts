// Layouts on which other libraries hang, crash or return NaN.
import { clouds, exactLaplace, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { createPlan, direct, evaluate } from "../dist/index.js";
import { backends, expectAccurate, failure, field, kernels, problemOn, sampledErrors } from "./reference.js";

const TOLERANCE = 1e-6;

// `pnpm sweep` runs both dimensions on each backend.
const pairs = process.env.FARFIELD_SWEEP
  ? backends.flatMap((backend) => [3, 2].map((dimension) => [backend, dimension]))
  : [
      [backends.at(-1), 3],
      ["wasm", 2],
    ];

describe.each(pairs)("%s, %sD", (backend, dimension) => {
  const kernel = kernels[dimension];
  const cube = (count, seed = 1) => [...clouds.cube(count, seededRandom(seed), dimension)];
  const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index).slice(0, dimension)).flat();

  /** Runs the far field on the points and compares every target with the independent sum. */
  async function check(sources, more = {}) {
    const charges = randomStrengths(sources.length / dimension, seededRandom(3));
    const problem = { kernel, sources, charges, outputs: field, ...more };
    const result = await evaluate({ ...problem, backend, tolerance: TOLERANCE, allowDirect: false });
    expect(result.info.warnings).toEqual([]);
    expectAccurate(problem, result, TOLERANCE);
    for (const error of sampledErrors(problem, result)) expect(error).toBeLessThanOrEqual(2 * TOLERANCE);
    return result;
  }

  test("1,000 copies of one point feel nothing from each other", async () => {
    const { potential, gradient } = await check(repeat(1000, () => [0.3, -0.7, 5]));
    expect([...potential, ...gradient].every((value) => value === 0)).toBe(true);
  });

  test("half a million copies of each of two points are two points", async () => {
    const sources = new Float64Array(1e6 * dimension).fill(1, 5e5 * dimension);
    const { potential } = await evaluate({ kernel, sources, charges: new Float64Array(1e6).fill(1), backend });
    const one = dimension === 3 ? 1 / (4 * Math.PI * Math.sqrt(3)) : -Math.log(2) / (4 * Math.PI);
    expect(relativeError(potential, new Float64Array(1e6).fill(5e5 * one))).toBeLessThan(TOLERANCE);
  });

  test("a flat cloud with more duplicates than a leaf holds", async () => {
    const flat = cube(1500).map((x, index) => (index % dimension === dimension - 1 ? 0 : x));
    await check([...flat, ...repeat(600, () => flat)]);
  });

  test("one point at 1e23", async () => {
    const { info } = await check([...cube(2000), ...repeat(1, () => [1e23, 0, 0])]);
    expect(info.depth).toBeGreaterThan(75);
  });

  test("points at 2⁻ⁱ", async () => {
    await check(repeat(41, (i) => [2 ** -i, 2 ** -i, 2 ** -i]));
    await check(repeat(41, (i) => [2 ** -i, 0, 0]));
  });

  test("a lattice on the centres, faces and corners of the boxes", async () => {
    const side = dimension === 3 ? 17 : 65;
    await check(repeat(side ** dimension, (i) => [i % side, Math.floor(i / side) % side, Math.floor(i / side ** 2)]));
  });

  test("points that differ only in their last bits", async () => {
    const near = cube(1500).map((x) => 1 + Math.floor(x * 40) * 2 ** -52);
    await check([...near, ...cube(500, 2).map((x) => -x)]);
  });

  test("10 sources with 1,000 targets, and the other way round", async () => {
    await check(cube(10), { targets: cube(1000, 2) });
    await check(cube(1000), { targets: cube(10, 2) });
  });

  test("a tight cluster of targets far from the sources", async () => {
    const targets = cube(1000, 2).map((x) => 3 + 1e-9 * x);
    await check(cube(1000), { targets, outputs: [...field, "hessian"] });
  });

  test("targets that coincide with sources get what the direct sum gives them", async () => {
    const sources = cube(2000);
    const targets = [...sources.slice(0, 900 * dimension), ...cube(100, 2)];
    const fast = await check(sources, { targets });
    const charges = randomStrengths(2000, seededRandom(3));
    const plain = await direct({ kernel, sources, targets, charges, outputs: field, backend });
    for (const name of field) expect(relativeError(fast[name], plain[name])).toBeLessThan(TOLERANCE);
  });

  test.each([1, 2, 3, 9])("%i points", async (count) => {
    await check(cube(count));
  });

  test.each([true, false])("empty arrays give empty results or zeros (allowDirect: %s)", async (allowDirect) => {
    const common = { kernel, outputs: field, backend, allowDirect };
    const nothing = await evaluate({ ...common, sources: [], charges: [] });
    expect([nothing.potential.length, nothing.gradient.length, nothing.info.estimatedError]).toEqual([0, 0, 0]);
    const unseen = await evaluate({ ...common, sources: cube(50), charges: new Array(50).fill(1), targets: [] });
    expect(unseen.potential).toHaveLength(0);
    const calm = await evaluate({ ...common, sources: [], charges: [], targets: cube(50) });
    expect(calm.potential).toEqual(new Float64Array(50));
  });

  test("a cloud far from the origin", async () => {
    await check(cube(2000).map((x, index) => x + [1e9, -3e12, 7][index % dimension]));
  });

  test.each([
    [2 ** -400, 2 ** -900],
    [2 ** 400, 2 ** 900],
    [1e-10, 1.6e-19],
    [3e19, 2e30],
  ])("lengths in units of %s and charges in units of %s", async (length, charge) => {
    const problem = problemOn("plummer", 2000, dimension);
    const scaled = {
      sources: problem.sources.map((x) => x * length),
      charges: problem.charges.map((q) => q * charge),
    };
    const { gradient } = await evaluate({ kernel, ...scaled, outputs: ["gradient"], backend, allowDirect: false });
    const exact = exactLaplace({ ...problem, dimension, targets: problem.sources });
    const back = gradient.map((value) => (value / charge) * length ** (dimension - 1));
    expect(relativeError(back, exact.gradient)).toBeLessThan(TOLERANCE);
  });

  test("a result beyond double precision is refused", async () => {
    const problem = {
      kernel,
      sources: repeat(2, (i) => [i * 1e-200, 0, 0]),
      charges: [1, 1],
      outputs: ["hessian"],
      backend,
    };
    await expect(evaluate(problem)).rejects.toMatchObject(failure("OVERFLOW", /hessian at target 0/));
  });

  test("200 densities on 4,000 points", async () => {
    const { sources } = problemOn("cube", 4000, dimension);
    const plan = await createPlan({ kernel, sources, tolerance: 1e-3, backend, allowDirect: false });
    for (let density = 0; density < 200; density++) {
      const charges = randomStrengths(4000, seededRandom(density));
      const [error] = sampledErrors(
        { kernel, sources, charges, outputs: ["potential"] },
        await plan.apply({ charges }),
        10,
      );
      expect(error).toBeLessThan(2e-3);
    }
    plan.dispose();
  });
});

describe("cancellation", () => {
  // Inside an even ring of masses the field all but vanishes, though no term of its sum does.
  const ring = Array.from({ length: 4000 }, (_, i) =>
    [Math.cos, Math.sin].map((f) => f((2 * Math.PI * i) / 4000)),
  ).flat();
  const targets = clouds.cube(500, seededRandom(1), 2).map((x) => x - 0.5);
  const inside = { kernel: kernels[2], sources: ring, targets, outputs: ["gradient"], tolerance: 1e-4 };

  test("raises the order until the tolerance is met", async () => {
    const charges = randomStrengths(4000, seededRandom(1)).map((q) => 1 + 1e-5 * q);
    const easy = await evaluate({ ...inside, charges: charges.map((q) => q - 1), allowDirect: false });
    const hard = await evaluate({ ...inside, charges, allowDirect: false });
    expect(hard.info.order).toBeGreaterThan(easy.info.order);
    expect(hard.info.warnings).toEqual([]);
    expectAccurate({ ...inside, charges }, hard, 1e-4);
  });

  test.each([true, false])("is reported where nothing is left but rounding (allowDirect: %s)", async (allowDirect) => {
    const { info } = await evaluate({ ...inside, charges: new Array(4000).fill(1), allowDirect });
    expect(info.estimatedError).toBeGreaterThan(1e-4);
    expect(info.warnings).toEqual([expect.stringMatching(/^The gradient has .* cancel/)]);
  });
});
