import { expect, test } from "vitest";
import { constant, derivative, distance, offset, parameter, power, product, strength, sum } from "../dist/index.js";

const [x, y] = [offset(0), offset(1)];

test("equal expressions are one object, in whatever order they were written", () => {
  expect(sum(x, product(2, y, distance))).toBe(sum(product(distance, y), x, product(y, distance)));
  expect(product(power(distance, -3), distance, distance)).toBe(power(distance, -1));
  expect(sum(x, product(-1, x))).toBe(constant(0));
  expect(strength(0)).not.toBe(parameter(0));
});

test("the gradient of 1/r is −x/r³", () => {
  expect(derivative(power(distance, -1), 1)).toBe(product(-1, y, power(distance, -3)));
});

test("a power that is not whole is refused", () => {
  expect(() => power(x, 0.5)).toThrow(/whole number/);
});
