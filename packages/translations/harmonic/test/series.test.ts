import { Schedule, seriesValues } from "@farfield/series";
import {
  cluster,
  dot,
  plus,
  pointAt,
  potentialOf,
  relativeError,
  seededRandom,
  sumOver,
  totalOf,
} from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { harmonicScheme, harmonicSeries, predictedErrors, squaredNorms } from "../dist/index.js";

const coulomb = (r) => 1 / r;

/** Σ |y|ⁿ/|x|ⁿ⁺¹·Pₙ(cos γ), which is what the complex harmonics of each degree add up to. */
function legendreSum(x, y, order) {
  const [r, s] = [Math.hypot(...x), Math.hypot(...y)];
  const cosine = s ? dot(x, y) / (r * s) : 0;
  let [sum, before, now] = [0, 0, 1];
  for (let n = 0; n < order; n++) {
    sum += (now * s ** n) / r ** (n + 1);
    [before, now] = [now, ((2 * n + 1) * cosine * now - n * before) / (n + 1)];
  }
  return sum;
}

describe.each([2, 3, 7, 12, 20])("at order %i", (order) => {
  const random = seededRandom(order);
  const [rotated, dense] = ["rotation", "dense"].map((kind) => seriesValues(harmonicSeries(1, kind), order));
  const { regular, singular } = rotated;
  const charges = cluster(20, 3, random);
  const moments = sumOver(charges, regular);
  const directions = [pointAt(1, 3, random), [0, 0, 1], [0, 0, -1], [1, 0, 0], [1e-9, 0, 1]];

  test("the real expansion equals the complex one, on the axis and at the centre too", () => {
    for (const x of directions.map((direction) => direction.map((part) => 2 * part))) {
      for (const y of [...directions, [0, 0, 0]])
        expect(Math.abs(dot(regular(y), singular(x, 1)) - legendreSum(x, y, order))).toBeLessThan(1e-14);
    }
  });

  test.each([1.5, 2, 3])("M2P from a distance c = %d is within Σ|q|/(c − 1)/cᵖ", (c) => {
    const target = pointAt(c, 3, random);
    const error = Math.abs(dot(moments, singular(target, 1)) - potentialOf(charges, coulomb, target));
    expect(error).toBeLessThan(totalOf(charges) / (c - 1) / c ** order);
  });

  // L2L is the transpose of this shift, and so as exact.
  test("both M2Ms give what P2M gives about the new centre", () => {
    for (const by of [...directions, [0, 0, 0]]) {
      const exact = sumOver(charges, (point) => regular(plus(point, by)));
      for (const { shift } of [rotated, dense]) expect(relativeError(shift(moments, by), exact)).toBeLessThan(1e-12);
    }
  });

  test("both M2Ls converge, between boxes of unequal sizes", () => {
    for (const offset of directions.map((direction) => direction.map((part) => 4 * part))) {
      const target = pointAt(1, 3, random);
      const exact = potentialOf(charges, coulomb, plus(offset, target, 0.5));
      const values = [rotated, dense].map(({ convert }) => dot(convert(moments, offset, 1, 0.5), regular(target)));
      for (const value of values) expect(Math.abs(value - exact)).toBeLessThan(totalOf(charges) / 3 ** order);
    }
  });
});

describe("the largest error of an M2L is from 0.1 to 3 times the predicted one", () => {
  const HIGHEST = 16;
  const values = Array.from({ length: HIGHEST + 1 }, (_, order) => seriesValues(harmonicSeries(), order));
  const schedule = new Schedule();
  const [moments, offset, [sourceSize, targetSize]] = [HIGHEST ** 2, 3, 2].map((count) => schedule.given(count));
  const squares = squaredNorms(schedule, moments, HIGHEST);
  const predictions = predictedErrors(schedule, squares, { offset, sourceSize, targetSize })(0);
  const dipolesOf = (charges, random) =>
    charges.flatMap(({ charge, point }) => [
      { charge, point },
      { charge: -charge, point: plus(point, pointAt(1e-4, 3, random)) },
    ]);

  test.each([
    ["charges", 1, (charges) => charges],
    ["charges of one sign", 1, (charges) => charges.map(({ point }) => ({ charge: 1, point }))],
    ["dipoles", 1, dipolesOf],
    ["a small target box", 0.2, (charges) => charges],
    ["a large target box", 4, (charges) => charges],
  ])("for %s", (_, size, change) => {
    const random = seededRandom(1);
    const ratios = [3, 6, 9, 12].flatMap((order) =>
      Array.from({ length: 8 }, () => {
        const charges = change(cluster(10, 3, random), random);
        const to = pointAt(2 * (1 + size), 3, random);
        const all = sumOver(charges, values[HIGHEST].regular);
        const local = values[order].convert(all.slice(0, order ** 2), to, 1, size);
        const errors = Array.from({ length: 60 }, () => pointAt(1, 3, random)).map((target) =>
          Math.abs(dot(local, values[order].regular(target)) - potentialOf(charges, coulomb, plus(to, target, size))),
        );
        return Math.max(...errors) / schedule.values([...all, ...to, 1, size], predictions)[order];
      }),
    );
    expect(Math.max(...ratios)).toBeGreaterThan(0.1);
    expect(Math.max(...ratios)).toBeLessThan(3);
  });
});

test.each([
  [{ order: 41 }, "order is 41"],
  [{ order: 25, m2l: "dense" }, "order is 25"],
  [{ order: 5, m2l: "toString" }, 'm2l is "toString"'],
])("the options %o are refused", (options, message) => {
  expect(() => harmonicScheme(options)).toThrow(message);
});
