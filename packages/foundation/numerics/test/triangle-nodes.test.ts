import { expect, test } from "vitest";
import { factorial } from "../dist/index.js";
import { interpolatingRule } from "../dist/internal.js";

test.each([
  [1, 2],
  [2, 4],
  [3, 5],
  [4, 7],
  [5, 8],
  [6, 10],
  [8, 14],
  ...(process.env.FARFIELD_SWEEP
    ? [7, 9, 10, 11, 12, 13, 14, 15, 16].map((order) => [order, Math.floor((5 * order + 2) / 3)])
    : []),
])("the interpolating rule of order %d is positive, inside, and exact to degree %d", (order, degree) => {
  const { nodes, weights } = interpolatingRule(order);
  expect(nodes).toHaveLength(((order + 1) * (order + 2)) / 2);
  expect(Math.min(...weights, ...nodes.flatMap(([u, v]) => [u, v, 1 - u - v]))).toBeGreaterThan(0);
  for (let i = 0; i <= degree; i++) {
    const terms = nodes.map(([u, v], node) => weights[node] * u ** i * v ** (degree - i));
    const exact = (2 * factorial(i) * factorial(degree - i)) / factorial(degree + 2);
    expect(terms.reduce((sum, term) => sum + term) / exact).toBeCloseTo(1, 11);
  }
});
