import { expect, test } from "vitest";
import { adamsWeights, factorial, integrate, lowPass, simplexRule } from "../dist/index.js";

test.each([
  ["euler", 1],
  ["midpoint", 2],
  ["rk4", 4],
])("%s converges with the order %i", async (method, order) => {
  async function errorWith(steps) {
    let state = Float64Array.of(1);
    for (let step = 0; step < steps; step++)
      state = await integrate(method, ([y], t) => [y * Math.cos(t)], state, step / steps, 1 / steps);
    return Math.abs(state[0] - Math.exp(Math.sin(1)));
  }
  expect(Math.log2((await errorWith(40)) / (await errorWith(80)))).toBeCloseTo(order, 1);
});

test("an unknown method, and a rate of the wrong length, are refused", async () => {
  await expect(integrate("rk5", () => [0], Float64Array.of(1), 0, 1)).rejects.toThrow("euler, midpoint, rk4");
  await expect(integrate("rk4", () => [0, 0], Float64Array.of(1), 0, 1)).rejects.toThrow("return 1");
});

test("Adams's weights are the tabulated ones after even steps, and exact for polynomials after uneven ones", () => {
  const tabulated = [4277, -7923, 9982, -7298, 2877, -475].map((weight) => expect.closeTo(weight / 1440, 12));
  expect(adamsWeights([7, 6, 5, 4, 3, 2], 1)).toEqual(tabulated);
  const times = [1, 0.9, 0.5, 0.45, -0.2];
  const sum = adamsWeights(times, 0.3).reduce((all, weight, at) => all + weight * times[at] ** 4, 0);
  expect(sum).toBeCloseTo((1.3 ** 5 - 1) / 5, 12);
});

test("a low pass keeps the slow waves of each component, and removes the others", () => {
  const around = (wavesAt) =>
    Float64Array.from(Array.from({ length: 37 }, (_, at) => wavesAt((2 * Math.PI * at) / 37)).flat());
  const slow = (t) => [5 + Math.cos(t), Math.sin(3 * t + 1)];
  const values = around((t) => slow(t).map((x, axis) => x + Math.cos((4 + 9 * axis) * t + 2)));
  expect(() => lowPass(values, 3, 3)).toThrow("no multiple of 3");
  lowPass(values, 2, 3);
  for (const [at, expected] of around(slow).entries()) expect(values[at]).toBeCloseTo(expected, 13);
});

test("a tetrahedron's rule is exact below twice its count", () => {
  const { nodes, weights } = simplexRule(3, 3);
  for (const powers of [
    [0, 0, 0],
    [5, 0, 0],
    [0, 0, 5],
    [2, 1, 2],
    [1, 3, 0],
  ]) {
    const mean = nodes.reduce(
      (sum, node, at) => sum + node.reduce((all, t, k) => all * t ** powers[k], weights[at]),
      0,
    );
    const exact =
      powers.reduce((all, power) => all * factorial(power), 6) / factorial(3 + powers[0] + powers[1] + powers[2]);
    expect(mean).toBeCloseTo(exact, 14);
  }
});
