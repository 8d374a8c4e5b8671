import { constant, distance, partial, power, product, sum, valueAt } from "@farfield/codegen";
import { seededRandom } from "@farfield/testing";
import { everyBackend } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import {
  abs,
  atan2,
  complementaryErrorFunction,
  cos,
  erf,
  erfc,
  errorFunction,
  exp,
  log,
  pow,
  sin,
  sqrt,
} from "../dist/index.js";
import { knownValues, miss, onLanes, x, y } from "./on-lanes.ts";

const random = seededRandom(1);
const signed = (decades) => (random() < 0.5 ? -1 : 1) * 10 ** (decades * (2 * random() - 1));
const edges = [0, 5e-324, 1e-310, 2 ** -1022, 0.5, 1, 2, 3, 709.7, 709.9, 745, 746, 2 ** 53, 1.7e308, Infinity, NaN];
const special = edges.flatMap((value) => [value, -value]);
const points = [
  ...special.flatMap((first) => special.map((second) => [first, second])),
  ...[0.3, 3, 12, 308].flatMap((decades) => Array.from({ length: 3000 }, () => [signed(decades), signed(2)])),
  // The worst cases of a power, and of the reduction of an angle.
  ...Array.from({ length: 2000 }, () => [0.6 + random(), 3000 * (random() - 0.5)]),
  ...Array.from({ length: 2000 }, () => [(Math.round(signed(11.5)) * Math.PI) / 2, Math.round(signed(1.5))]),
];

const limited = (f) => (angle) => (Math.abs(angle) > 1e12 ? NaN : f(angle));
const elementary = [
  ["exp", exp(x), Math.exp],
  ["log", log(x), Math.log],
  ["sin", sin(x), limited(Math.sin)],
  ["cos", cos(x), limited(Math.cos)],
  ["sqrt", sqrt(x), Math.sqrt],
  ["inverse root", pow(x, -0.5), (value) => 1 / Math.sqrt(value)],
  ["abs", abs(x), Math.abs],
  ["atan2", atan2(x, y), Math.atan2],
  ["pow", pow(x, y), Math.pow],
];
const expressions = [...elementary.map(([, expression]) => expression), erf(x), erfc(x)];

const cases = [
  ...everyBackend.map(([name, backend]) => [name, 2 ** -53, backend]),
  ["simd128", 1e-8, everyBackend[0][1]],
];

describe.each(cases)("%s at accuracy %s", (_, accuracy, backend) => {
  test("elementary functions match JavaScript's over all doubles", async () => {
    const rows = await onLanes(backend, expressions, points, accuracy);
    for (const [row, [name, , exact]] of elementary.entries()) {
      const misses = points.map((point, index) => miss(rows[row][index], exact(...point)));
      const worst = Math.max(...misses);
      expect(worst, `${name}(${points[misses.indexOf(worst)]})`).toBeLessThan(
        1.5 * accuracy + (name === "pow" ? 1e-14 : 8e-16),
      );
    }
  });

  test("erf and erfc match known values", async () => {
    const known = [...knownValues("erf"), [0, 0, 1], [40, 1, 0], [Infinity, 1, 0], [-Infinity, -1, 2], [NaN, NaN, NaN]];
    const rows = (await onLanes(backend, expressions, known, accuracy)).slice(-2);
    const misses = known.flatMap(([, ...exact], index) => exact.map((value, row) => miss(rows[row][index], value)));
    expect(Math.max(...misses)).toBeLessThan(1.5 * accuracy + 1e-15);
  });
});

test("erf and erfc of numbers match known values", () => {
  for (const [at, value, complement] of knownValues("erf")) {
    expect(Math.max(miss(errorFunction(at), value), miss(complementaryErrorFunction(at), complement))).toBeLessThan(
      1e-15,
    );
  }
});

test("derivatives match finite differences", () => {
  const [point, h] = [[0.8, -1.3], 1e-5];
  for (const expression of [...expressions, abs(y), pow(sum(1, power(x, 2)), 0.3)]) {
    for (const [axis, symbol] of [x, y].entries()) {
      const at = (step) => valueAt(expression, point.with(axis, point[axis] + step), []);
      expect(valueAt(partial(expression, symbol), point, [])).toBeCloseTo((at(h) - at(-h)) / (2 * h), 8);
    }
  }
});

test("constants fold, and powers of the distance simplify", () => {
  expect(sum(exp(0), pow(2, 3), sqrt(4), cos(0), erf(0))).toBe(constant(12));
  expect(sqrt(product(4, power(distance, 2)))).toBe(product(2, distance));
  expect(pow(power(distance, 2), -1.5)).toBe(power(distance, -3));
  expect(abs(distance)).toBe(distance);
  expect(log(distance)).toBe(product(0.5, log(power(distance, 2))));
  expect(pow(sqrt(x), -1)).toBe(pow(x, -0.5));
});
