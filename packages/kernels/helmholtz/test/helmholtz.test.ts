import { exactSum, helmholtzReference, largestError, onePair, relativeError, smallProblem } from "@farfield/testing";
import { everyBackend, generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { helmholtz2d, helmholtz3d } from "../dist/index.js";

const [make, fastest] = [{ 2: helmholtz2d, 3: helmholtz3d }, everyBackend.at(-1)[1]];

describe.each([2, 3])("in %iD", (dimension) => {
  const both = (wavenumber) => [make[dimension]({ wavenumber }), helmholtzReference({ dimension, wavenumber })];
  const errorOf = async ([kernel, reference], problem, backend) =>
    largestError(await generatedSum(kernel, problem, backend), exactSum(reference, problem));

  test.each([
    9,
    -9,
    100,
    1e-9,
    1e-200,
    { re: 9, im: 2 },
    { re: -3, im: 1e-3 },
    { re: 0, im: 7 },
    { re: 1e-200, im: 1e-200 },
  ])("k = %o gives every output", async (wavenumber) => {
    const pair = both(wavenumber);
    for (const inputs of [["charges"], ["charges", "dipoles"]]) {
      expect(await errorOf(pair, smallProblem(pair[1], inputs))).toBeLessThan(5e-14);
    }
  });

  test.each([1e-30, 1e30])("lengths may be of the order %d", async (scale) => {
    const pair = both({ re: 5 / scale, im: 1 / scale });
    expect(await errorOf(pair, smallProblem(pair[1], ["charges"], scale))).toBeLessThan(1e-14);
  });

  test.each([9, { re: 9, im: 2 }])("the fastest backend agrees at k = %o", async (wavenumber) => {
    const pair = both(wavenumber);
    const problem = { ...smallProblem(pair[1], ["charges"]), outputs: ["potential", "gradient"] };
    expect(await errorOf(pair, problem, fastest)).toBeLessThan(1e-14);
  });

  test("the field solves Δu + k²u = 0", async () => {
    const [kernel, reference] = both(3);
    const { potential, hessian } = await generatedSum(kernel, onePair(reference));
    const laplacian = [0, 1].map(
      (part) => hessian[part] + hessian[2 + part] + (dimension === 3 ? hessian[4 + part] : 0),
    );
    expect(
      relativeError(
        laplacian,
        potential.map((part) => -9 * part),
      ),
    ).toBeLessThan(1e-14);
  });
});

test.each([
  // exp(i)/(4π), 1/(4π), and (−Y₀(1) ± i·J₀(1))/4.
  [3, 1, [Math.cos(1) / (4 * Math.PI), Math.sin(1) / (4 * Math.PI)]],
  [3, 0, [1 / (4 * Math.PI), 0]],
  [2, 1, [-0.08825696421567696 / 4, 0.7651976865579666 / 4]],
  [2, -1, [-0.08825696421567696 / 4, -0.7651976865579666 / 4]],
])("in %iD at k = %d, a unit charge gives the known value at distance 1", async (dimension, wavenumber, exact) => {
  const [sources, targets] = [[0, 0, 0].slice(0, dimension), [0, 1, 0].slice(0, dimension)];
  const problem = { sources, targets, charges: [1, 0], outputs: ["potential"] };
  const { potential } = await generatedSum(make[dimension]({ wavenumber }), problem);
  expect(relativeError(potential, exact)).toBeLessThan(2e-15);
});

test.each([
  [{ wavenumber: 0 }, "use laplace2d"],
  [{ wavenumber: { re: 1, im: -1 } }, "wavenumber is { re: 1, im: -1 }, for which waves grow"],
  [{ wavenumber: { re: 1 } }, "wavenumber is { re: 1, im: undefined }"],
  [{ wavenumber: NaN }, "wavenumber is NaN"],
  [{ wavenumber: "2" }, 'wavenumber is "2"'],
  [{ k: 1 }, 'no option "k"'],
  [undefined, "pass { wavenumber }"],
])("the options %o are refused", (options, message) => {
  expect(() => helmholtz2d(options)).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) }),
  );
});
