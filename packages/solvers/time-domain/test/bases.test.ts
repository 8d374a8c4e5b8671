import { expect, test } from "vitest";
import { basisErrors, lagrangeBasis, optimalBasis, optimalScheme } from "../dist/index.js";

const weightsAt = ({ polynomials }, place) =>
  polynomials.map((terms) => terms.reduceRight((sum, term) => sum * place + term, 0));
const powerAt = (basis, place, power) =>
  weightsAt(basis, place).reduce((sum, weight, k) => sum + weight * (k - basis.future) ** power, 0);

test.each([
  [1, 0],
  [3, 0],
  [6, 0],
  [3, 2],
])("Lagrange's basis with %i earlier and %i later steps is exact up to its degree, and no further", (past, future) => {
  const basis = lagrangeBasis(past, future);
  for (let power = 0; power <= past + future; power++) expect(powerAt(basis, 0.3, power)).toBeCloseTo(0.3 ** power, 9);
  expect(Math.abs(powerAt(basis, 0.3, past + future + 1) - 0.3 ** (past + future + 1))).toBeGreaterThan(0.1);
});

test("the errors of the linear basis are those of a chord", () => {
  const [value, , curvature] = basisErrors(lagrangeBasis(1), 0.6);
  expect([value, curvature]).toEqual([expect.closeTo(1 - Math.cos(0.3), 12), expect.closeTo(0.36, 12)]);
});

test("an optimal basis keeps its order and the steps' values, and beats Lagrange's in its band", () => {
  const basis = optimalBasis({ past: 4, order: 2, band: 0.7 });
  for (const power of [0, 1, 2]) expect(powerAt(basis, 0.7, power)).toBeCloseTo(0.7 ** power, 11);
  expect(weightsAt(basis, 0).map(Math.abs)).toEqual([1, 0, 0, 0, 0]);
  expect(basisErrors(basis, 0.7)[2]).toBeLessThan(0.5 * basisErrors(lagrangeBasis(4), 0.7)[2]);
  expect(optimalBasis({ past: 4, order: 4, band: 0.7 })).toEqual(lagrangeBasis(4));
});

test("changing a scheme does not change the default", () => {
  optimalScheme().slope.polynomials[0][0] = 7;
  expect(optimalScheme().slope.polynomials[0][0]).toBe(1);
});

test.each([
  [() => lagrangeBasis(0), "past is 0"],
  [() => optimalBasis({ past: 3, order: 4, band: 1 }), "at most past"],
  [() => optimalBasis({ past: 3, order: 2, band: 9 }), "band is 9"],
  [() => basisErrors({ future: 0, polynomials: [] }, 1), "basis.polynomials"],
])("bad input %# is refused", (call, message) => expect(call).toThrow(message));
