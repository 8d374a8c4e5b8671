import { exactSum, largestError, modifiedBiharmonic2dReference, relativeError, smallProblem } from "@farfield/testing";
import { everyBackend, generatedSum } from "@farfield/testing/backends";
import { expect, test } from "vitest";
import { modifiedBiharmonic2d } from "../dist/index.js";

const both = (screening) => [modifiedBiharmonic2d({ screening }), modifiedBiharmonic2dReference({ screening })];

test.each(["charges", "dipoles", "quadrupoles", "octopoles"])(
  "%s give every output, for any βr and in any unit of length",
  async (input) => {
    for (const [screening, scale] of [
      [1e-12, 1],
      [1e-3, 1],
      [5, 1],
      [1e4, 1],
      [5e20, 1e-20],
      [5e-20, 1e20],
    ]) {
      const [kernel, reference] = both(screening);
      const problem = smallProblem(reference, [input], scale);
      const error = largestError(await generatedSum(kernel, problem), exactSum(reference, problem));
      expect(error, `β = ${screening}`).toBeLessThan(3e-14);
    }
  },
);

test("the fastest backend agrees", async () => {
  const [kernel, reference] = both(5);
  const problem = { ...smallProblem(reference, ["charges"]), outputs: ["potential", "gradient"] };
  const result = await generatedSum(kernel, problem, everyBackend.at(-1)[1]);
  expect(largestError(result, exactSum(reference, problem))).toBeLessThan(1e-14);
});

test("the potential is K₀(1)/(2π) at distance 1, and at a source it continues that around it", async () => {
  const problem = { sources: [0, 0], targets: [0, 1, 0, 0, 1e-9, 0], charges: [1], outputs: ["potential"] };
  const [apart, at, beside] = (await generatedSum(both(1)[0], problem)).potential;
  expect(relativeError([apart, at], [0.42102443824070834 / (2 * Math.PI), beside])).toBeLessThan(2e-15);
});

test("the Laplacian is the Yukawa kernel, also where βr is 1e-10", async () => {
  const problem = { sources: [0, 0], targets: [0.6, 0.8], charges: [1], outputs: ["hessian"] };
  const [xx, yy] = (await generatedSum(both(1e-10)[0], problem)).hessian;
  expect(relativeError([xx + yy], [(Math.log(2e10) - 0.5772156649015329) / (2 * Math.PI)])).toBeLessThan(2e-15);
});

test.each([
  [{ screening: 0 }, "screening is 0"],
  [{ screening: { re: 1, im: 1 } }, "screening is an object"],
  [{ beta: 1 }, 'no option "beta"'],
  [undefined, "pass { screening }"],
])("the options %o are refused", (options, message) => {
  expect(() => modifiedBiharmonic2d(options)).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) }),
  );
});
