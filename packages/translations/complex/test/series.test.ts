import { seriesValues } from "@farfield/series";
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
import { complexScheme, complexSeries } from "../dist/index.js";

describe.each([2, 5, 10, 20])("at order %i", (order) => {
  const random = seededRandom(order);
  const { regular, singular, shift, convert } = seriesValues(complexSeries(), order);
  const charges = cluster(20, 2, random);
  const moments = sumOver(charges, regular);

  test("M2M gives what P2M gives about the new centre", () => {
    const by = pointAt(0.7, 2, random);
    const exact = sumOver(charges, (point) => regular(plus(point, by)));
    expect(relativeError(shift(moments, by), exact)).toBeLessThan(1e-13);
  });

  // The bounds are those of Greengard and Rokhlin, for charges within a radius of 1.
  test.each([1.5, 2, 3])("M2P from a distance c = %d is within Σ|q|/(c − 1)/cᵖ", (c) => {
    const target = pointAt(c, 2, random);
    const error = Math.abs(dot(moments, singular(target, 1)) - potentialOf(charges, Math.log, target));
    expect(error).toBeLessThan(totalOf(charges) / (c - 1) / c ** order);
  });

  test.each([2, 3])("M2L over c + 1 with c = %d is within Σ|q|/(c − 1)/cᵖ too, which is below their bound", (c) => {
    const [offset, target] = [pointAt(c + 1, 2, random), pointAt(1, 2, random)];
    const value = dot(convert(moments, offset, 1, 1), regular(target));
    const error = Math.abs(value - potentialOf(charges, Math.log, plus(offset, target)));
    expect(error).toBeLessThan(totalOf(charges) / (c - 1) / c ** order);
  });
});

test.each([0, 61, 2.5])("the order %d is refused", (order) => {
  expect(() => complexScheme({ order })).toThrow(`order is ${order}`);
});
