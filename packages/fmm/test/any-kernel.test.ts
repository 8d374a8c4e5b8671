// The automatic choice, for kernels that surfaces suit, for those that need interpolation, and for those that defeat both.

import * as testing from "@farfield/testing";
import { clouds, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { defineKernel, direct, evaluate, helmholtz2d, helmholtz3d, yukawa3d } from "../dist/index.js";
import { errorsAgainst, randomFor } from "./catalogue.js";
import { backends, failure, field } from "./reference.js";

function problemFor(kernel, count, outputs = field) {
  const sources = clouds.cube(count, seededRandom(1), kernel.dimension);
  return { kernel, sources, ...randomFor(kernel.inputs, ["charges"], count), outputs };
}

async function expectMet(problem, tolerance, scheme, backend = "wasm") {
  const result = await evaluate({ ...problem, tolerance, backend, allowDirect: false });
  expect(result.info).toMatchObject({ scheme, warnings: [] });
  const exact = await direct({ ...problem, backend });
  for (const name of problem.outputs) expect(relativeError(result[name], exact[name])).toBeLessThanOrEqual(tolerance);
  return result;
}

describe("a formula", () => {
  const formulaOf = (formula) =>
    defineKernel({ dimension: 3, formula, parameters: formula.includes("a") ? { a: 0.1 } : {} });
  const formulas = [
    "1/sqrt(r^2 + a^2)",
    "sqrt(r^2 + a^2)",
    "r^2 * log(r)",
    "exp(-r)",
    "1/r^2",
    "exp(-(dx^2 + 2*dy^2 + 4*dz^2) / (3*a))",
  ];

  test.each(formulas.flatMap((formula) => [1e-3, 1e-6].map((tolerance) => [formula, tolerance])))(
    "%s meets %s by interpolation, or by a Taylor series if it is a power",
    (formula, tolerance) =>
      expectMet(problemFor(formulaOf(formula), 1200), tolerance, formula === "1/r^2" ? "taylor" : "chebyshev"),
  );

  test.each(["1/(4*pi*r)", "exp(-r/a)/r", "exp(i*r/a)/r"])("%s gets surfaces, and a wave plane waves too", (formula) =>
    expectMet(problemFor(formulaOf(formula), 1200), 1e-5, formula.includes("(i*r") ? "wideband" : "surface"),
  );

  test("is refused the surfaces that would be wrong for it, and any kernel may have interpolation", async () => {
    const wrong = evaluate({ ...problemFor(formulaOf("1/r^2"), 10), scheme: "surface" });
    await expect(wrong).rejects.toMatchObject(failure("UNSUPPORTED", /give "chebyshev"/));
    await expectMet({ ...problemFor(helmholtz2d({ wavenumber: 9 }), 1200), scheme: "chebyshev" }, 1e-7, "chebyshev");
  });

  test("that is undefined for some pairs is refused", async () => {
    await expect(evaluate({ ...problemFor(formulaOf("log(1 - r)"), 300), backend: "wasm" })).rejects.toMatchObject(
      failure("OVERFLOW", /formula/),
    );
  });
});

describe("a kernel with a kink", () => {
  const kernel = defineKernel({ dimension: 2, formula: "abs(r - 0.5)" });

  test("is summed directly, with a warning", async () => {
    const problem = { ...problemFor(kernel, 12_000, ["potential"]), backend: "wasm" };
    const { info, potential } = await evaluate(problem);
    expect(info).toMatchObject({ scheme: "direct", warnings: [expect.stringMatching(/cannot be compressed/)] });
    const exact = await direct({ ...problem, targets: problem.sources.slice(0, 200) });
    expect(relativeError(potential.slice(0, 100), exact.potential)).toBeLessThan(1e-6);
  });

  test("is refused above 10¹² pairs", async () => {
    await expect(evaluate(problemFor(kernel, 1_100_000))).rejects.toMatchObject(
      failure("LIMIT_EXCEEDED", /cannot be compressed.*1e\+12 pairs/),
    );
  });

  test("never passes for accurate where a direct sum is forbidden", async () => {
    const outcome = await evaluate({
      ...problemFor(kernel, 1200, ["potential"]),
      backend: "wasm",
      allowDirect: false,
    }).catch((error) => error);
    expect(outcome.message ?? outcome.info.warnings[0]).toMatch(/compressed/);
  });
});

describe("waves", () => {
  test.each([
    [3, -1.1, 4000],
    [3, { re: 1.1, im: 0.7 }, 4000],
    [3, 1e-12, 1200],
    [2, 1e-12, 1200],
    [2, -1.1, 4000],
    [2, 100, 4000],
    [2, 700, 4000],
  ])("in %iD with k = %j keep all their digits", async (dimension, wavenumber, count) => {
    const problem = problemFor((dimension === 3 ? helmholtz3d : helmholtz2d)({ wavenumber }), count);
    const result = await expectMet(problem, 1e-6, "wideband", backends.at(-1));
    const reference = testing.helmholtzReference({ dimension, wavenumber });
    for (const error of errorsAgainst(reference, problem, result)) expect(error).toBeLessThan(2e-6);
  });

  test("are accurate where a box resonates", async () => {
    // The boxes of the second level have the half-width 130/1024, and their surfaces are 1.05 times as wide.
    const problem = problemFor(helmholtz3d({ wavenumber: (Math.PI * Math.sqrt(3)) / (2 * 1.05 * (130 / 1024)) }), 1200);
    problem.sources.set([0, 0, 0, 1, 1, 1]);
    expect((await expectMet({ ...problem, scheme: "surface" }, 1e-6, "surface")).info.order).toBe(8);
  });

  // The kernel holds the constant log k, which at 1e-30 costs the gradient its twelfth digit.
  test.each([
    [1e-10, 1e-12],
    [1e-30, 1e-11],
  ])("high orders do not overflow at the wavenumber %s, and meet %s", (wavenumber, tolerance) =>
    expectMet(problemFor(helmholtz2d({ wavenumber }), 1200), tolerance, "wideband"),
  );

  test("an outlier a million wavelengths away costs the others nothing", async () => {
    const problem = problemFor(helmholtz3d({ wavenumber: 6 }), 1200);
    problem.sources[0] = 1e6;
    await expectMet(problem, 1e-5, "wideband");
  });

  test.each([0, 300, 1e5])("a screening of %s is no trouble", (screening) =>
    expectMet(problemFor(yukawa3d({ screening }), 1200), 1e-6, "surface"),
  );
});
