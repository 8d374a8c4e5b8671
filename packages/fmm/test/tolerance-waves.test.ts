// The promise from low frequencies to high ones, with no option set but the one that forbids a direct sum.
// `pnpm sweep` runs every size at every tolerance, and `npm test` a few.
import { clouds, helmholtzReference, maxwell3dReference, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { createPlan, defineKernel, direct, evaluate, helmholtz2d, helmholtz3d, maxwell3d } from "../dist/index.js";
import { errorsAgainst, randomFor } from "./catalogue.js";
import { backends, failure } from "./reference.js";

const everything = Boolean(process.env.FARFIELD_SWEEP);
const COUNT = everything ? 4096 : 1500;

/** Each is one unit across. The screen lies in the faces of boxes, and its points crowd towards its edges. */
const layouts = {
  cube: clouds.cube,
  sphere: clouds.sphere,
  plummer: (...given) => clouds.plummer(...given).map((x) => x / 200),
  screen: (count, random, dimension) =>
    clouds.cube(count, random, dimension).map((x, at) => (at % dimension === 1 ? 0 : Math.sin((Math.PI * x) / 2) ** 2)),
  lattice(count, _, dimension) {
    const side = Math.ceil(count ** (1 / dimension) - 1e-9);
    return new Float64Array(count * dimension).map(
      (_, at) => (Math.floor(at / dimension / side ** (at % dimension)) % side) / (side - 1),
    );
  },
  // Two clusters in opposite corners of their boxes are the worst case of the series.
  clusters: (count, random, dimension) =>
    clouds.cube(count, random, dimension).map((x, at) => 0.01 * x + (Math.floor(at / dimension) % 2) * 0.99),
};
const names = Object.keys(layouts);

function problemOf(kernel, layout, inputs = [kernel.plain.input], outputs = [kernel.plain.output]) {
  const sources = layouts[layout](COUNT, seededRandom(1), kernel.dimension);
  return { kernel, sources, ...randomFor(kernel.inputs, inputs, COUNT), outputs };
}

async function expectMet(problem, reference, tolerance, backend = backends.at(-1)) {
  const result = await evaluate({ ...problem, tolerance, backend, allowDirect: false });
  expect(result.info).toMatchObject({ scheme: "wideband", warnings: [] });
  const exact = await direct({ ...problem, backend });
  for (const name of problem.outputs) expect(relativeError(result[name], exact[name])).toBeLessThanOrEqual(tolerance);
  for (const error of errorsAgainst(reference, problem, result)) expect(error).toBeLessThanOrEqual(2 * tolerance);
}

const waveOf = (dimension, wavenumber) => [
  (dimension === 3 ? helmholtz3d : helmholtz2d)({ wavenumber }),
  helmholtzReference({ dimension, wavenumber }),
];

const sizes = { 3: [1e-3, 1, 3, 7, 15, 40, 100], 2: [1e-3, 1, 3, 7, 15, 40, 100, 300, 1000] };
const whole = [3, 2].flatMap((dimension) =>
  sizes[dimension].flatMap((size, row) =>
    [1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12].flatMap((tolerance, column) =>
      (dimension === 2 ? names : [names[(row + column) % names.length]]).map((name) => [
        dimension,
        size,
        tolerance,
        name,
      ]),
    ),
  ),
);
const few = [
  [3, 100, 1e-3, "clusters"],
  [3, 24, 1e-5, "screen"],
  [2, 1000, 1e-10, "plummer"],
];

test.each(everything ? whole : few)(
  "in %iD, %s wavelengths across meet %s on the %s",
  (dimension, size, tolerance, layout) => {
    const [kernel, reference] = waveOf(dimension, 2 * Math.PI * size);
    return expectMet(problemOf(kernel, layout, ["charges"], ["potential", "gradient"]), reference, tolerance);
  },
);

describe.runIf(everything)("at high frequency", () => {
  test.each([3, 2].flatMap((dimension) => [1e-2, 3, 60, 400].map((im) => [dimension, { re: -200, im }])))(
    "damped waves in %iD with k = %j keep the promise for dipoles and Hessians",
    (dimension, wavenumber) => {
      const [kernel, reference] = waveOf(dimension, wavenumber);
      return expectMet(
        problemOf(kernel, "sphere", ["charges", "dipoles"], ["potential", "hessian"]),
        reference,
        1e-7,
        "wasm",
      );
    },
  );

  test("so does Maxwell's kernel", () => {
    const kernel = maxwell3d({ wavenumber: 120 });
    const problem = problemOf(kernel, "sphere", Object.keys(kernel.inputs), Object.keys(kernel.outputs));
    return expectMet(problem, maxwell3dReference({ wavenumber: 120 }), 1e-6, "wasm");
  });
});

test("a field that fades before it reaches the targets is summed directly, or the warning says why not", async () => {
  const [kernel, reference] = waveOf(2, { re: 300, im: 40 });
  const targets = layouts.cube(COUNT, seededRandom(2), 2).map((x) => x + 2);
  const problem = { ...problemOf(kernel, "cube"), targets, scheme: "wideband", tolerance: 1e-4 };
  const [forced, free] = [await evaluate({ ...problem, allowDirect: false }), await evaluate(problem)];
  expect(forced.info.warnings).toEqual([expect.stringContaining("the field fades too much")]);
  expect(Math.max(...errorsAgainst(reference, problem, free))).toBeLessThan(1e-4);
});

test("a plan's adjoint and its many densities have plane waves too", async () => {
  const { kernel, sources, charges } = problemOf(helmholtz2d({ wavenumber: 900 }), "sphere");
  const targets = layouts.cube(700, seededRandom(3), 2);
  const { potential: weights } = randomFor(kernel.outputs, ["potential"], 700);
  const plan = await createPlan({ kernel, sources, targets, tolerance: 1e-9, backend: "wasm", allowDirect: false });
  const [once, twice] = await plan.applyMany([{ charges }, { charges: charges.map((q) => 2 * q) }]);
  const back = await plan.applyAdjoint({ potential: weights });
  plan.dispose();
  const exact = (await direct({ kernel, sources, targets, charges, backend: "wasm" })).potential;
  expect([once.info.scheme, back.info.scheme]).toEqual(["wideband", "wideband"]);
  expect(
    relativeError(
      twice.potential.map((u) => u / 2),
      exact,
    ),
  ).toBeLessThan(1e-9);
  const dot = (a, b) => a.reduce((sum, x, at) => sum + x * b[at], 0);
  expect(dot(back.charges, charges) / dot(weights, exact)).toBeCloseTo(1, 7);
});

test("a plan of few digits is still linear to many, as a Krylov solver needs", async () => {
  const { kernel, sources, charges } = problemOf(helmholtz3d({ wavenumber: 24 }), "cube");
  const plan = await createPlan({ kernel, sources, tolerance: 1e-4, allowDirect: false });
  const [once, thrice] = [await plan.apply({ charges }), await plan.apply({ charges: charges.map((q) => 3 * q) })];
  plan.dispose();
  expect(
    relativeError(
      thrice.potential,
      once.potential.map((u) => 3 * u),
    ),
  ).toBeLessThan(1e-11);
});

test("a formula's constant may lie beyond the range of floats", async () => {
  const kernel = defineKernel({ dimension: 2, formula: "1e60 * hankel0(300 * r)" });
  const problem = { ...problemOf(kernel, "cube"), backend: "wasm" };
  const { potential, info } = await evaluate({ ...problem, scheme: "wideband", order: 4 });
  expect(info.interactions.m2l).toBeGreaterThan(0);
  expect(relativeError(potential, (await direct(problem)).potential)).toBeLessThan(1e-3);
});

test("beyond the largest boxes, few points are summed directly and millions are refused", async () => {
  const [kernel, reference] = waveOf(3, 4000);
  const problem = problemOf(kernel, "cube");
  const result = await evaluate(problem);
  expect(result.info.scheme).toBe("direct");
  for (const error of errorsAgainst(reference, problem, result)) expect(error).toBeLessThan(1e-6);
  const many = { kernel, sources: clouds.cube(1_100_000, seededRandom(1)), charges: new Float64Array(2_200_000) };
  await expect(evaluate(many)).rejects.toMatchObject(failure("LIMIT_EXCEEDED", /too many wavelengths/));
});
