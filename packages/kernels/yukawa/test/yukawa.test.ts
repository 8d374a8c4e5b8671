import { exactSum, largestError, relativeError, smallProblem, yukawaReference } from "@farfield/testing";
import { everyBackend, generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { yukawa2d, yukawa3d } from "../dist/index.js";

const [make, fastest] = [{ 2: yukawa2d, 3: yukawa3d }, everyBackend.at(-1)[1]];

describe.each([2, 3])("in %iD", (dimension) => {
  const both = (screening) => [make[dimension]({ screening }), yukawaReference({ dimension, screening })];
  const errorOf = async ([kernel, reference], problem, backend) =>
    largestError(await generatedSum(kernel, problem, backend), exactSum(reference, problem));

  test.each([5, 300, 1e-200, { re: 4, im: 7 }, { re: 0, im: -9 }, { re: 5, im: 0 }])(
    "λ = %o gives every output",
    async (screening) => {
      const pair = both(screening);
      for (const inputs of [["charges"], ["charges", "dipoles"]]) {
        expect(await errorOf(pair, smallProblem(pair[1], inputs))).toBeLessThan(3e-14);
      }
    },
  );

  test.each([1e-30, 1e30])("lengths may be of the order %d", async (scale) => {
    const pair = both(5 / scale);
    expect(await errorOf(pair, smallProblem(pair[1], ["charges"], scale))).toBeLessThan(1e-14);
  });

  test("the fastest backend agrees, and gives zero far beyond the screening length", async () => {
    const pair = both(5);
    const problem = { ...smallProblem(pair[1], ["charges"]), outputs: ["potential", "gradient"] };
    expect(await errorOf(pair, problem, fastest)).toBeLessThan(1e-14);
    const { potential, gradient } = await generatedSum(both(1e100)[0], problem, fastest);
    expect(Math.hypot(...potential, ...gradient)).toBe(0);
  });

  test("it is a Helmholtz kernel with k = iλ", () => {
    expect([2, { re: 2, im: 3 }].map((screening) => both(screening)[0].wavenumber)).toEqual([
      { re: 0, im: 2 },
      { re: -3, im: 2 },
    ]);
  });
});

test.each([
  // The last is K₀(1)/(2π).
  [3, 1, Math.exp(-1) / (4 * Math.PI)],
  [3, 0, 1 / (4 * Math.PI)],
  [2, 1, 0.42102443824070834 / (2 * Math.PI)],
])("in %iD at λ = %d, a unit charge gives the known value at distance 1", async (dimension, screening, exact) => {
  const [sources, targets] = [[0, 0, 0].slice(0, dimension), [0, 1, 0].slice(0, dimension)];
  const problem = { sources, targets, charges: [1], outputs: ["potential"] };
  const { potential } = await generatedSum(make[dimension]({ screening }), problem);
  expect(relativeError(potential, [exact])).toBeLessThan(2e-15);
});

test.each([
  [{ screening: 0 }, "use laplace2d"],
  [{ screening: -1 }, "screening is -1, for which the kernel grows"],
  [{ screening: { re: 1, im: NaN } }, "screening is { re: 1, im: NaN }"],
  [{ screening: null }, "screening is null"],
  [{ lambda: 1 }, 'no option "lambda"'],
  [2, "pass { screening }"],
])("the options %o are refused", (options, message) => {
  expect(() => yukawa2d(options)).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) }),
  );
});
