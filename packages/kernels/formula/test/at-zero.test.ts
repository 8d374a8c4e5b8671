import { expect, test } from "vitest";
import { defineKernel } from "../dist/index.js";
import { sumPairs } from "./pairs.js";

const close = (values) => values.map((value) => expect.closeTo(value, 11));
const limit = (formula, input, output, dimension = 3) => {
  const kernel = defineKernel({ dimension, formula, parameters: { a: 0.5 } });
  return kernel.atZero(input, output, kernel.parameters);
};

test.each([
  ["1/r", 0],
  ["1/r + 1", 0],
  ["log(r) + 1", 0],
  ["1 + r^2*log(r)", 1],
  ["sin(a*r)/r", 0.5],
  ["exp(-r)", 1],
  ["(1 - exp(-r))/r", 1],
  ["(sin(r) - r*cos(r))/r^3", 1 / 3],
  ["erf(r)/r", 2 / Math.sqrt(Math.PI)],
  ["erfc(r)/r - 1/r", -2 / Math.sqrt(Math.PI)],
  ["2 + exp(-1/r)/r^9", 2],
  ["2 + 1/(1 + exp(1/r))", 2],
  ["tanh(1/r) + erf(a/r)", 2],
  ["1 + r*sin(1/r)", 1],
  ["1 + sin(1/r)", 0],
  ["1 + 1/log(r)", 1],
  ["r^r", 1],
  ["1 + r^a + r^1e-9", 1],
  ["1 + r^-1e-9", 0],
  ["1 + 1e-30*log(r)", 0],
  ["log(1 + r)/r + atan(r)/r + atan(1/r)", 2 + Math.PI / 2],
  ["1/sqrt(r^2 + a^2)", 2],
  ["1/sqrt(r^2 + 1e-40) / 1e20", 1],
  ["1 + dx/r", 0],
  ["1 + abs(dx*dy*dz)/(dx*dy*dz)", 0],
  ["1 + dx*dy/r", 1],
  ["sin(dx)/dx", 1],
  ["2 + atan2(dy, dx)", 0],
  ["besselK0(r)", 0],
  ["besselK0(r) + log(r)", Math.LN2 - 0.5772156649015329],
  ["r*besselK1(a*r)", 2],
  ["besselK0(1 + r)", 0.42102443824070834],
  ["re(hankel0(r)) + re(hankel1(r))/r", 1.5],
  ["re(hankel0(-r))", -1],
  ["im(besselK0((1 + i)*r))", -Math.PI / 4],
  ["re((2 + i)*r*besselK1((2 + i)*r))", 1],
  ["re(besselK0(1 + i*dx + r))", 0.42102443824070834],
])("at zero distance %s is %d", (formula, value) => {
  expect(limit(formula, "charges", "potential")).toEqual(close([value]));
});

test("derivatives have limits of their own", () => {
  expect(limit("exp(-r)", "charges", "gradient")).toEqual([0, 0, 0]);
  expect(limit("exp(dx - 2*dy)", "charges", "gradient", 2)).toEqual(close([1, -2]));
  expect(limit("exp(dx - 2*dy)", "dipoles", "potential", 2)).toEqual(close([-1, 2]));
  expect(limit("sin(r)/r", "charges", "hessian", 2)).toEqual(close([-1 / 3, -1 / 3, 0]));
  expect(limit("re(hankel0(r))", "charges", "hessian", 2)).toEqual(close([-0.5, -0.5, 0]));
  expect(limit("r^2*log(r)", "charges", "hessian", 2)).toEqual([0, 0, 0]);
  expect(limit("exp(-r)*(1 + r)", "dipoles", "gradient", 2)).toEqual(close([1, 0, 0, 1]));
  expect(limit("exp(-(dx^2/a^2 + dy^2 + dx*dz))", "charges", "hessian")).toEqual(close([-8, -2, 0, 0, -1, 0]));
  expect(limit("dx^2*dy", "dipoles", "hessian", 2)).toEqual(close([0, 0, -2, -2, 0, 0]));
});

test("a complex value has a limit only as a whole, and a matrix has one entry by entry", () => {
  expect(limit("exp(i*r)/r", "charges", "potential")).toEqual([0, 0, 0, 0]);
  expect(limit("(exp(i*r) - 1)/r + 2", "charges", "potential")).toEqual(close([2, 1, -1, 2]));
  const matrix = [
    ["1/r + 9", "2"],
    ["3*exp(-r)", "4 + dx/r"],
    ["5", "6"],
  ];
  expect(limit(matrix, "charges", "potential")).toEqual(close([0, 3, 5, 2, 0, 6]));
});

test("a sum includes each point's own term", async () => {
  const kernel = defineKernel({ dimension: 2, formula: "exp(-r^2)" });
  const problem = { sources: [0, 0, 100, 0], charges: [2, 3], outputs: ["potential", "hessian"] };
  const { potential, hessian } = await sumPairs(kernel, problem);
  expect([...potential, ...hessian]).toEqual(close([2, 3, -4, -4, 0, -6, -6, 0]));
});

test.each([
  ["1/r", 7, [1, 1], [7.001, 7.001]],
  ["log(r/1000)", 7, [1, 1], [7, 7]],
  ["exp(-r)", 0, [1, 1], [0, 0]],
  ["i/r", { re: 2, im: 3 }, [0, 1, 0, 0], [-3, 2, -0.001, 0]],
  [[["1/r", "0"]], [[5, 6]], [1, 10, 0, 0], [65, 0.001]],
])("atZero overrides the value of %j, in the caller's units", async (formula, atZero, charges, expected) => {
  const kernel = defineKernel({ dimension: 2, formula, atZero });
  const { potential } = await sumPairs(kernel, { sources: [0, 0, 1000, 0], charges });
  expect([...potential]).toEqual(close(expected));
});
