import { besselH, besselK } from "@farfield/numerics";
import { clouds, exactLaplace, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { defineKernel } from "../dist/index.js";
import { fastest, sumByHand, sumPairs, wasm } from "./pairs.js";

const { abs, atan, atan2, cos, cosh, exp, hypot, log, sin, sinh, sqrt, tan, tanh } = Math;
const random = seededRandom(3);
const [sources, targets] = [23, 19].map((count) => clouds.cube(count, random, 3));
const charges = randomStrengths(23, random);
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const over = (z, [c, d]) => times(z, [c / (c * c + d * d), -d / (c * c + d * d)]);
const cexp = ([a, b]) => [exp(a) * cos(b), exp(a) * sin(b)];

describe("a real formula gives the potential written by hand, and its slopes", () => {
  const a = 0.3;
  test.each([
    ["1/sqrt(r^2 + a^2)", (r) => 1 / hypot(r, a)],
    ["sqrt(r**2 + a**2)", (r) => hypot(r, a)],
    ["r^2 * log(r/a)", (r) => r * r * log(r / a)],
    ["-r^2 + 2^-r^2 - 1/2/r", (r) => -(r * r) + 2 ** -(r * r) - 0.5 / r],
    ["r^a + pow(r, -1.5) + (1 + r)^r + e^(-r)", (r) => r ** a + r ** -1.5 + (1 + r) ** r + exp(-r)],
    ["sin(3*r) * cos(r) + tan(r/2)", (r) => sin(3 * r) * cos(r) + tan(r / 2)],
    ["sinh(2*dx) + cosh(r) * tanh(3*dy)", (r, [x, y]) => sinh(2 * x) + cosh(r) * tanh(3 * y)],
    ["tanh(2000 + r) + sinh(1e-9*r)*1e9", (r) => 1 + r],
    ["erf(r) + erfc(r) + atan(dz) + atan2(dy, dx + 3)", (_, [x, y, z]) => 1 + atan(z) + atan2(y, x + 3)],
    ["abs(dx)^3 + abs(dy + i*dz)", (_, [x, y, z]) => abs(x) ** 3 + hypot(y, z)],
    ["exp(-(dx^2/a^2 + dy^2 + 2*dz^2 + dx*dy))", (_, [x, y, z]) => exp(-((x / a) ** 2 + y * y + 2 * z * z + x * y))],
    ["1/(4·π×r) − re(exp(i*r)) + im(conj(i*r))", (r) => 1 / (4 * Math.PI * r) - cos(r) - r],
  ])("%s", async (formula, f) => {
    const kernel = defineKernel({ dimension: 3, formula, parameters: { a } });
    const result = await sumPairs(kernel, { sources, targets, charges, outputs: ["potential", "gradient"] });
    const at = (d) => f(hypot(...d), d);
    const slope = (d, axis) => (at(d.with(axis, d[axis] + 1e-6)) - at(d.with(axis, d[axis] - 1e-6))) / 2e-6;
    const potential = sumByHand(3, sources, targets, (d, j) => [at(d) * charges[j]]);
    const gradient = sumByHand(3, sources, targets, (d, j) => d.map((_, axis) => slope(d, axis) * charges[j]));
    expect(relativeError(result.potential, potential)).toBeLessThan(1e-13);
    expect(relativeError(result.gradient, gradient)).toBeLessThan(1e-7);
  });
});

describe("a complex formula multiplies complex charges", () => {
  const k = [1.5, 0.25];
  const strengths = randomStrengths(46, random);
  const kr = (r) => [k[0] * r, k[1] * r];
  const euler = (z, sign) => cexp(z).map((part, index) => (part + sign * cexp([-z[0], -z[1]])[index]) / 2);
  const root = ([x, y]) => [sqrt((hypot(x, y) + x) / 2), Math.sign(y) * sqrt((hypot(x, y) - x) / 2)];
  const bessel = (kind, order, [re, im]) => [kind(order, { re, im })].flatMap((value) => [value.re, value.im]);
  const ikr = (r) => times([0, 1], kr(r));
  test.each([
    ["exp(i*k*r)/r", (r) => over(cexp(ikr(r)), [r, 0])],
    ["1/(k + r)^3", (r) => over([1, 0], [0, 1, 2].map(() => [k[0] + r, k[1]]).reduce(times))],
    ["sqrt(k - 4*r)", (r) => root([k[0] - 4 * r, k[1]])],
    ["log(k*r)", (r) => [log(hypot(...kr(r))), atan2(k[1], k[0])]],
    ["r^k", (r) => cexp(kr(log(r)))],
    ["sin(k*r) * cosh(k*r)", (r) => times(over(euler(ikr(r), -1), [0, 1]), euler(kr(r), 1))],
    ["cos(k*r) * sinh(k*r)", (r) => times(euler(ikr(r), 1), euler(kr(r), -1))],
    ["hankel0(k*r)", (r) => bessel(besselH, 0, kr(r))],
    ["hankel1(2*r)", (r) => bessel(besselH, 1, [2 * r, 0])],
    ["besselK0(k*r)", (r) => bessel(besselK, 0, kr(r))],
    ["besselK1(k + r)", (r) => bessel(besselK, 1, [k[0] + r, k[1]])],
    ["besselK0(r) + i*besselK1(r)", (r) => [0, 1].map((order) => bessel(besselK, order, [r, 0])[0])],
    ["tanh(k*r)", (r) => over(euler(kr(r), -1), euler(kr(r), 1))],
    ["i * tan(k*r)", (r) => over(euler(ikr(r), -1), euler(ikr(r), 1))],
  ])("%s", async (formula, f) => {
    const kernel = defineKernel({ dimension: 3, formula, parameters: { k: { re: k[0], im: k[1] } } });
    const { potential } = await sumPairs(kernel, { sources, targets, charges: strengths });
    const exact = sumByHand(3, sources, targets, (d, j) => times(f(hypot(...d)), strengths.slice(2 * j, 2 * j + 2)));
    expect(kernel.outputs.potential.components).toEqual(["re", "im"]);
    expect(relativeError(potential, exact)).toBeLessThan(1e-13);
  });
});

test.each([
  [3, "1/(4*pi*sqrt(dx^2 + dy^2 + dz^2))", 1e-60],
  [2, "-log(r)/(2*pi)", 1e60],
])("dipoles and Hessians in %iD of %s are Laplace's, in units of %d", async (dimension, formula, unit) => {
  const points = clouds.cube(40, random, dimension).map((x) => unit * x);
  const dipoles = randomStrengths(40 * dimension, random).map((d) => unit * d);
  const outputs = ["potential", "gradient", "hessian"];
  const problem = { sources: points, targets: points, charges: randomStrengths(40, random), dipoles, outputs };
  const [result, exact] = [
    await sumPairs(defineKernel({ dimension, formula }), problem),
    exactLaplace({ dimension, ...problem }),
  ];
  for (const name of outputs) expect(relativeError(result[name], exact[name])).toBeLessThan(1e-13);
});

test("a matrix takes a component for each column and gives one for each row, with its gradient row by row", async () => {
  const formula = [
    ["dx*dy", "1/r", "0"],
    ["2", "dy^2", "dx"],
  ];
  const kernel = defineKernel({ dimension: 2, formula });
  const [from, to] = [sources.slice(0, 20), targets.slice(0, 14)];
  const q = randomStrengths(30, random);
  const result = await sumPairs(kernel, { sources: from, targets: to, charges: q, outputs: ["potential", "gradient"] });
  const byHand = (term) => sumByHand(2, from, to, (d, j) => term(d, hypot(...d), q.slice(3 * j, 3 * j + 3)));
  const potential = byHand(([x, y], r, [a, b, c]) => [x * y * a + b / r, 2 * a + y * y * b + x * c]);
  const gradient = byHand(([x, y], r, [a, b, c]) => [y * a - (b * x) / r ** 3, x * a - (b * y) / r ** 3, c, 2 * y * b]);
  expect(kernel.inputs.charges.components).toEqual(["1", "2", "3"]);
  expect(kernel.outputs.gradient.components).toEqual(["xx", "xy", "yx", "yy"]);
  expect(relativeError(result.potential, potential)).toBeLessThan(1e-14);
  expect(relativeError(result.gradient, gradient)).toBeLessThan(1e-14);
});

test("a complex matrix has re and im innermost", async () => {
  const kernel = defineKernel({ dimension: 2, formula: [["r", "i*dx"]] });
  const { potential } = await sumPairs(kernel, { sources: [0, 0], targets: [3, 4], charges: [1, 2, 10, 20] });
  expect([...potential]).toEqual([5 - 60, 10 + 30]);
});

test("the fastest backend agrees with WebAssembly", async () => {
  const kernel = defineKernel({ dimension: 3, formula: "tanh(r/a) / sinh(r) + dx", parameters: { a: 0.4 } });
  const problem = { sources, charges, outputs: ["gradient"] };
  const [quick, portable] = [await sumPairs(kernel, problem, fastest), await sumPairs(kernel, problem, wasm)];
  expect(relativeError(quick.gradient, portable.gradient)).toBeLessThan(1e-13);
});

test("a formula that is undefined for a pair fails the sum", async () => {
  const kernel = defineKernel({ dimension: 3, formula: "log(dx)" });
  await expect(sumPairs(kernel, { sources, charges })).rejects.toMatchObject({ code: "OVERFLOW" });
});

test("a new value of a parameter changes the sum and compiles nothing", async () => {
  const compile = vi.spyOn(WebAssembly, "Module");
  onTestFinished(() => compile.mockRestore());
  const potentialFor = async (a) => {
    const kernel = defineKernel({ dimension: 2, formula: "1 / (r^3 + a^2)", parameters: { a } });
    return (await sumPairs(kernel, { sources: [0, 0], targets: [0, 2], charges: [1] })).potential[0];
  };
  expect(await potentialFor(1)).toBeCloseTo(1 / 9, 12);
  expect(compile).toHaveBeenCalled();
  compile.mockClear();
  expect(await potentialFor(3)).toBeCloseTo(1 / 17, 12);
  expect(compile).not.toHaveBeenCalled();
});
