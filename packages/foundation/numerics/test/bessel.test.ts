import { complex, partial, valueAt } from "@farfield/codegen";
import { seededRandom } from "@farfield/testing";
import { everyBackend } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import {
  besselH,
  besselI,
  besselJ,
  besselK,
  besselK0,
  besselK1,
  besselY,
  hankel0,
  hankel1,
  regularK0,
} from "../dist/index.js";
import { knownValues, miss, onLanes, x, y } from "./on-lanes.ts";

const parts = (...values) => values.flatMap(({ re, im }) => [re, im]);
const real = [...parts(hankel0(x), hankel1(x)), besselK0(x), besselK1(x)];
const upper = parts(hankel0(complex(x, y)), hankel1(complex(x, y)));
const expressions = [...real, ...upper];

/** The largest relative error among complex numbers, which are given by their parts. */
const complexMiss = (actual, exact) =>
  Math.max(
    ...exact.flatMap((re, i) =>
      i % 2 ? [] : Math.hypot(actual[i] - re, actual[i + 1] - exact[i + 1]) / Math.hypot(re, exact[i + 1]),
    ),
  );

describe("on numbers", () => {
  test("J, Y, H, I and K match known values up to order 300, all over the plane", () => {
    for (const [n, re, im, ...exact] of knownValues("order")) {
      const actual = parts(...[besselJ, besselY, besselH, besselI, besselK].map((f) => f(n, { re, im })));
      expect(complexMiss(actual, exact), `order ${n} at ${re}, ${im}`).toBeLessThan(2e-13);
    }
  });

  test("J and Y satisfy their Wronskian on either side of every change of method", () => {
    for (const n of [0, 1, 6, 7, 30, 1999]) {
      for (const at of n < 100 ? [1.99, 2.01, 24.9, 25.1, 449, 451, 1e200] : [1900, 2100, 1e7]) {
        const wronskian = besselJ(n + 1, at).re * besselY(n, at).re - besselJ(n, at).re * besselY(n + 1, at).re;
        expect((wronskian * Math.PI * at) / 2, `order ${n} at ${at}`).toBeCloseTo(1, 12);
      }
    }
  });

  test("zero, overflow, underflow and negative orders", () => {
    expect([besselJ(0, 0), besselJ(3, 0), besselY(1, 0), besselK(0, 0)].map(({ re }) => re)).toEqual([
      1,
      0,
      -Infinity,
      Infinity,
    ]);
    expect(besselH(300, 1)).toEqual({ re: 0, im: -Infinity });
    expect(parts(besselI(2, 800), besselK(2, 800), besselK(300, 1e-320))).toEqual([Infinity, 0, 0, 0, Infinity, 0]);
    expect(besselJ(1, 1e-300).re / 5e-301).toBeCloseTo(1, 13);
    expect(parts(besselJ(-3, 2), besselK(-3, 2))).toEqual([-besselJ(3, 2).re, 0, besselK(3, 2).re, 0]);
    expect(besselJ(0, NaN).re).toBeNaN();
    expect(() => besselJ(0.5, 1)).toThrow("order is 0.5, but must be a whole number");
  });
});

const random = seededRandom(1);
const cases = [
  ...everyBackend.map(([name, backend]) => [name, 2 ** -53, backend]),
  ["simd128", 1e-8, everyBackend[0][1]],
];

describe.each(cases)("on %s at accuracy %s", (_, accuracy, backend) => {
  const valuesAt = async (points) => {
    const rows = await onLanes(backend, expressions, points, accuracy);
    return points.map((_, index) => rows.map((row) => row[index]));
  };
  /** Known values, and many more from the functions on numbers, which those also pin down. */
  const sizes = Array.from({ length: 1000 }, () => 10 ** (2.5 * random() - 1));

  test("H₀, H₁, K₀ and K₁ of a real argument match known values", async () => {
    const more = sizes.map((at) => [
      at,
      ...parts(besselH(0, at), besselH(1, at)),
      besselK(0, at).re,
      besselK(1, at).re,
    ]);
    const known = [...knownValues("real"), ...more];
    const misses = (await valuesAt(known)).flatMap((actual, index) => {
      const [, ...exact] = known[index];
      return [complexMiss(actual, exact.slice(0, 4)), miss(actual[4], exact[4]), miss(actual[5], exact[5])];
    });
    expect(Math.max(...misses)).toBeLessThan(2 * accuracy + 8e-15);
  });

  test("H₀ and H₁ in the upper half plane match known values, as far as the rounding of |z| allows", async () => {
    const more = sizes.map((size) => {
      const angle = Math.PI * random();
      const z = { re: size * Math.cos(angle), im: size * Math.sin(angle) };
      return [z.re, z.im, ...parts(besselH(0, z), besselH(1, z))];
    });
    const known = [...knownValues("upper"), ...more];
    const misses = (await valuesAt(known)).map((actual, index) => {
      const [re, im, ...exact] = known[index];
      return complexMiss(actual.slice(6), exact) - 4e-16 * Math.hypot(re, im);
    });
    expect(Math.max(...misses)).toBeLessThan(2 * accuracy + 1e-14);
  });

  test("the ends of the domain", async () => {
    const [negative, below, far, huge, lost] = await valuesAt([
      [-5, -0],
      [1, -1],
      [1e9, 800],
      [Infinity, 0],
      [NaN, 1],
    ]);
    const above = parts(besselH(0, -5), besselH(1, -5));
    expect(complexMiss([...negative.slice(0, 4), ...negative.slice(6)], [...above, ...above])).toBeLessThan(
      2 * accuracy + 1e-14,
    );
    expect(complexMiss(far, parts(besselH(0, 1e9)))).toBeLessThan(2 * accuracy + 1e-15);
    expect([...far.slice(4), ...huge.slice(4, 6)].map(Math.abs)).toEqual(Array(8).fill(0));
    expect([negative[4], ...below.slice(6), ...lost]).toEqual(Array(15).fill(NaN));
  });
});

test.each([[[0.7, 0.4]], [[5, 1.3]]])(
  "three derivatives of each expression at %j match finite differences",
  (point) => {
    const h = 1e-5;
    for (const [axis, symbol] of [x, y].entries()) {
      for (let expression of [...expressions, regularK0(x)]) {
        for (let order = 0; order < 3; order++) {
          const at = (step) => valueAt(expression, point.with(axis, point[axis] + step), []);
          const estimate = (at(h) - at(-h)) / (2 * h);
          expression = partial(expression, symbol);
          expect(at(0)).toBeCloseTo(estimate, 6);
        }
      }
    }
  },
);
