import { clouds, dot, plus, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { derivativeTensor, inversePower, SymmetricTensor } from "../dist/index.js";

const [u, v, w] = [
  [0.3, -1.2, 0.7],
  [1.1, 0.4, -0.6],
  [-0.5, 0.9, 0.8],
];
const { power } = SymmetricTensor;
const expectClose = (actual, exact, bound = 1e-13) =>
  expect(relativeError(actual.entries ?? [actual], exact.entries ?? [exact])).toBeLessThan(bound);
const alongW = (tensor) => tensor.contract(power(w, tensor.rank)).entries[0];

describe("symmetric tensors", () => {
  test("store xx, xy, yy, xz, yz, zz", () => {
    expect([...power([2, 3, 5], 2).entries]).toEqual([4, 6, 9, 10, 15, 25]);
  });

  test("contract, multiply, add and trace as the powers of vectors do", () => {
    expectClose(alongW(power(u, 5).contract(power(v, 3))), dot(u, v) ** 3 * dot(u, w) ** 2);
    expectClose(alongW(power(u, 2).times(power(v, 3))), dot(u, w) ** 2 * dot(v, w) ** 3);
    expectClose(alongW(power(u, 4).plus(power(v, 4), -2)), dot(u, w) ** 4 - 2 * dot(v, w) ** 4);
    expectClose(alongW(power(u, 5).trace()), dot(u, u) * dot(u, w) ** 3);
  });

  test.each([2, 3, 6])("the traceless part of rank %i has no trace, and is a derivative of 1/r", (rank) => {
    const part = power(u, rank).traceless();
    expect(Math.hypot(...part.trace().entries)).toBeLessThan(1e-13);
    expectClose(part.traceless(), part);
    const oddFactorial = [1, 1, 3, 15, 105, 945, 10_395][rank];
    const scale = ((-1) ** rank * oddFactorial) / Math.hypot(...u) ** (2 * rank + 1);
    expectClose(alongW(derivativeTensor(1, rank, u)), scale * alongW(part), 1e-12);
  });

  test.each([1, 2.5, 6])("the derivatives of r^−%d add up to its Taylor series", (exponent) => {
    const step = w.map((x) => x / 20);
    let [sum, factorial] = [0, 1];
    for (let rank = 0; rank <= 16; factorial *= ++rank)
      sum += derivativeTensor(exponent, rank, u).contract(power(step, rank)).entries[0] / factorial;
    expectClose(sum, Math.hypot(...plus(u, step)) ** -exponent);
  });

  test.each([
    [() => power([1, 2], 2), "vector is"],
    [() => power(u, 2).at([1, 0, 0]), "add up to 2"],
    [() => power(u, 2).contract(power(u, 3)), "rank is 3"],
    [() => power(u, 1).trace(), "trace is 1"],
    [() => derivativeTensor(1, 2, [0, 0, 0]), "point is the origin"],
  ])("refuse mistake %#", (make, message) => expect(make).toThrow(message));
});

describe("inversePower", () => {
  test.each([
    [1, 3],
    [6, 3],
    [0.5, 3],
    [2.5, 2],
  ])("with ν = %d in %iD gives the potential and gradient of a double loop", async (exponent, dimension) => {
    const random = seededRandom(1);
    const [sources, charges] = [clouds.cube(30, random, dimension), randomStrengths(30, random)];
    const points = Array.from(charges, (_, index) => [...sources.subarray(dimension * index, dimension * (index + 1))]);
    const sumAt = (x, term) =>
      points.reduce((all, y, j) => (x === y ? all : all + charges[j] * term(plus(x, y, -1))), 0);
    const potential = points.map((x) => sumAt(x, (r) => Math.hypot(...r) ** -exponent));
    const gradient = points.flatMap((x) =>
      x.map((_, axis) => sumAt(x, (r) => -exponent * r[axis] * Math.hypot(...r) ** (-exponent - 2))),
    );
    const problem = { sources, targets: sources, charges, outputs: ["potential", "gradient"] };
    const result = await generatedSum(inversePower({ exponent, dimension }), problem);
    expect(relativeError(result.potential, potential)).toBeLessThan(1e-14);
    expect(relativeError(result.gradient, gradient)).toBeLessThan(1e-14);
  });

  test.each([
    [{ exponent: 0 }, "exponent is 0"],
    [{ exponent: 1, dimension: 1 }, "dimension is 1"],
    [{ power: 1 }, 'no option "power"'],
    [undefined, "pass { exponent }"],
  ])("refuses %o", (options, message) => expect(() => inversePower(options)).toThrow(message));
});
