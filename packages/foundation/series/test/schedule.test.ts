import { relativeError } from "@farfield/testing";
import { expect, test } from "vitest";
import { complexPowers, Monomials, ONE, Schedule, toParts, ZERO } from "../dist/index.js";

test("terms with a zero, and a slot times one, add no row", () => {
  const schedule = new Schedule();
  const [x] = schedule.given(1);
  expect([schedule.times(3, x, ZERO), schedule.times(0, x), schedule.times(1, ONE, x)]).toEqual([ZERO, ZERO, x]);
});

test("the gradient through every kind of row is that of the closed form", () => {
  const schedule = new Schedule();
  const [x, y] = schedule.given(2);
  const product = schedule.times(3, x, y);
  const outputs = ["inverse", "inverseRoot", "log", "exp"].map((name) => schedule.apply(name, product));
  const p = 3 * 0.4 * 1.7;
  const slopes = [-1 / p ** 2, -0.5 / p ** 1.5, 1 / p, Math.exp(p)];
  for (const [index, output] of outputs.entries()) {
    const gradient = schedule.values([0.4, 1.7], schedule.gradient([output], [ONE], [x, y]));
    expect(relativeError(gradient, [3 * 1.7 * slopes[index], 3 * 0.4 * slopes[index]])).toBeLessThan(1e-15);
  }
});

test("the gradient of a linear map is its transpose", () => {
  const schedule = new Schedule();
  const [inputs, weights] = [schedule.given(3), schedule.given(2)];
  const rows = [
    [1, 2, 3],
    [4, 0, -6],
  ];
  const outputs = rows.map((row) => schedule.sum(row.map((factor, index) => [factor, inputs[index]])));
  expect(schedule.values([7, 8, 9, 10, 100], schedule.gradient(outputs, weights, inputs))).toEqual([410, 20, -570]);
});

test("the powers of 1 + i turn by an eighth", () => {
  const schedule = new Schedule();
  const parts = toParts(complexPowers(schedule, schedule.given(2), 4));
  expect(schedule.values([1, 1], parts)).toEqual([1, 1, 1, 0, 2, -2, 2, -4, 0]);
});

test.each([1, 2, 3])("monomials in %iD that are shifted are those of the shifted point", (dimension) => {
  const [schedule, monomials] = [new Schedule(), new Monomials(dimension, 6)];
  const [point, by, both] = [0, 1, 2].map(() => schedule.given(dimension));
  const given = [0, 1, 2].flatMap((part) =>
    [0.5, -0.25, 1].slice(0, dimension).map((x, axis) => [x, axis + 1, x + axis + 1][part]),
  );
  const shifted = schedule.values(given, monomials.shift(schedule, monomials.at(schedule, point), by));
  expect(relativeError(shifted, schedule.values(given, monomials.at(schedule, both)))).toBeLessThan(1e-15);
});
