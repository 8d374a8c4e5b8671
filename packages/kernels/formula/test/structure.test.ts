import { contributions, pairRoutine } from "@farfield/core";
import { laplace2d, laplace3d } from "@farfield/kernel-laplace";
import { expect, test } from "vitest";
import { defineKernel } from "../dist/index.js";

const everything = { inputs: ["charges", "dipoles"], outputs: ["potential", "gradient", "hessian"] };
const parameters = { a: 0.5, k: { re: 2, im: 1 } };
const define = (formula, dimension = 3) => defineKernel({ dimension, formula, parameters });

test.each([
  ["1/(4*pi*r)", laplace3d()],
  ["0.25/pi * (dx^2 + dy*dy + dz^2)^-0.5", laplace3d()],
  ["-log(r)/(2*pi)", laplace2d()],
  ["log(1/sqrt(dx^2 + dy^2))/2/pi", laplace2d()],
])("%s has the loops and the traits of the built-in kernel", (formula, builtIn) => {
  const kernel = define(formula, builtIn.dimension);
  const idsOf = (of) => contributions(of, everything).map(({ id }) => id);
  const traitsOf = ({ wavenumber, scaling }) => [
    wavenumber,
    scaling.degree,
    scaling.selfSimilar,
    scaling.parametersAt(8),
  ];
  expect(idsOf(kernel)).toEqual(idsOf(builtIn));
  expect(traitsOf(kernel)).toEqual(traitsOf(builtIn));
});

test("new values and new names for the parameters give the very same routine", () => {
  const routineOf = (formula, parameters) =>
    pairRoutine(defineKernel({ dimension: 3, formula, parameters }), everything).routine;
  const routine = routineOf("a*exp(-r^2/h^2) + r^p", { a: 2, h: 0.1, p: 1.5 });
  expect(routineOf("a*exp(-r^2/h^2) + r^p", { p: 2, h: 1, a: 0 })).toBe(routine);
  expect(routineOf("c * exp(-r^2/σ^2) + r^n", { c: 1, σ: 3, n: -1, unused: 1 })).toBe(routine);
});

test("what depends only on parameters is computed once", () => {
  expect(define("exp(-r^2/(2*a^2))").parameters).toEqual([-2]);
  expect(define("1/(r + sqrt(a/2) + 1)").parameters).toEqual([1.5]);
});

test.each([
  ["1/r^2", -2],
  ["a*dx*dy/r^3 + i/r", -1],
  ["sqrt(dx^2 + a*dy^2)", 1],
  ["exp(dx/r) * atan2(dy, dx) * abs(dz)^3", 3],
  ["1/(dx + i*dy)", -1],
  ["a*log(r/a) + 2", 0],
  [[["1/r", "0", "dx/r^2"]], -1],
  [[["1/r", "1"]], undefined],
  ["r^1.5", undefined],
  ["r^a", undefined],
  ["1/r + 1", undefined],
  ["r^2*log(r)", undefined],
  ["log(r)^2", undefined],
  ["1/sqrt(r^2 + a^2)", undefined],
])("%j scales with degree %s", (formula, degree) => {
  expect(define(formula).scaling?.degree).toBe(degree);
});

test.each([
  [3, "-k/r", [0, 0]],
  [3, "exp(-a*r)/(4*pi*r)", [0, 0.5]],
  [3, "1/(r*e^(r/a))", [0, 2]],
  [3, "exp(i*k*r + 1)/r", [2, 1]],
  [3, "-exp(-i*3*sqrt(dx^2 + dy^2 + dz^2))*exp(-r)/r", [-3, 1]],
  [2, "a*log(r)", [0, 0]],
  [2, "besselK0(a*r)/(2*pi)", [0, 0.5]],
  [2, "besselK0(k*r)", [-1, 2]],
  [2, "i/4*hankel0(k*r)", [2, 1]],
  [2, "hankel0(-3*r)", [-3, 0]],
  [2, "hankel0(r + 1)", undefined],
  [2, "hankel1(r)", undefined],
  [2, "1/besselK0(r)", undefined],
  [2, "besselK0(r)*exp(-r)", undefined],
  [3, "besselK0(r)/r", undefined],
  [3, "exp(a*r)/r", undefined],
  [3, "exp(-i*k*r)/r", undefined],
  [3, "cos(r)/r", undefined],
  [3, "exp(-r^2)/r", undefined],
  [3, "exp(-r + dx)/r", undefined],
  [3, "exp(-r)/r^2", undefined],
  [3, "1/r + exp(-(r - 1000)^2)", undefined],
  [3, "1/sqrt(dx^2 + dy^2)", undefined],
  [3, "log(r)", undefined],
  [2, "1/r", undefined],
  [2, "exp(-r)", undefined],
  [2, "1", undefined],
])("in %iD %s has the wavenumber %j", (dimension, formula, k) => {
  expect(define(formula, dimension).wavenumber).toEqual(k && { re: k[0], im: k[1] });
});
