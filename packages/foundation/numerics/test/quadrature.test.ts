import { expect, test } from "vitest";
import { factorial, gaussLegendre, gaussRuleFor, triangleRule } from "../dist/index.js";

test("the Gauss rule for a long Gauss-Legendre rule is the short one", () => {
  const [found, exact] = [gaussRuleFor(gaussLegendre(40, 1, 3), 6), gaussLegendre(6, 1, 3)];
  for (const part of ["nodes", "weights"]) expect(found[part]).toEqual(exact[part].map((x) => expect.closeTo(x, 13)));
});

test("a rule with two nodes that matter stays that rule, and one without weight is empty", () => {
  const { nodes, weights } = gaussRuleFor({ nodes: [0, 1, 3], weights: [2, 1e-40, 5] }, 5);
  expect([...nodes, ...weights]).toEqual([0, 3, 2, 5].map((x) => expect.closeTo(x, 13)));
  expect(gaussRuleFor({ nodes: [1, 2], weights: [0, 0] }, 2)).toEqual({ nodes: [], weights: [] });
});

test.each([1, 2, 3, 4, 6, 7, 9, 13, 21])(
  "the triangle rule of degree %d has the mean of every monomial up to that",
  (degree) => {
    const { nodes, weights } = triangleRule(degree);
    for (let i = 0; i <= degree; i++) {
      for (let j = 0; i + j <= degree; j++) {
        const mean = nodes.reduce((sum, [u, v], node) => sum + weights[node] * u ** i * v ** j, 0);
        expect((mean * factorial(i + j + 2)) / (2 * factorial(i) * factorial(j))).toBeCloseTo(1, 12);
      }
    }
  },
);

test("rules on a triangle keep converging for a function that is not smooth on an edge", () => {
  const [coarse, fine, finest] = [27, 59, 119].map((degree) => {
    const { nodes, weights } = triangleRule(degree);
    return Math.abs(nodes.reduce((sum, [u, v], k) => sum + weights[k] * (1 - u - v) ** 1.5, 0) - 8 / 35);
  });
  // The error falls like the fifth power of the degree.
  expect(Math.min(coarse / fine, fine / finest)).toBeGreaterThan(2 ** 4);
});
