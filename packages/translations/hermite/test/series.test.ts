import { NEGLIGIBLE, TOO_NEAR } from "@farfield/core";
import { gaussian } from "@farfield/kernel-gauss";
import { seriesValues } from "@farfield/series";
import { cluster, dot, plus, pointAt, potentialOf, seededRandom, sumOver, totalOf } from "@farfield/testing";
import { expect, test } from "vitest";
import { bandwidthOf, gaussianRule, hermiteError, hermiteSeries } from "../dist/index.js";

const bell = (r) => Math.exp(-r * r);

test.each([1, 2, 3].flatMap((dimension) => [4, 8, 14].map((order) => [dimension, order])))(
  "in %iD at order %i, expansions keep to the stated error, however near the target",
  (dimension, order) => {
    const [random, radius] = [seededRandom(order), 0.5];
    const { regular, singular, convert } = seriesValues(hermiteSeries(dimension), order);
    const charges = cluster(5, dimension, random);
    const moments = sumOver(charges, regular);
    const potentialAt = (x) => potentialOf(charges, (r) => bell(radius * r), x);
    const bound = totalOf(charges) * hermiteError(order, radius);
    for (const distance of [0, 0.5, 2, 5]) {
      const [centre, target] = [distance, 1].map((length) => pointAt(length, dimension, random));
      expect(Math.abs(dot(moments, singular(centre, radius)) - potentialAt(centre))).toBeLessThan(bound);
      const local = convert(moments, plus(centre, centre, radius - 1), radius, radius);
      expect(Math.abs(dot(local, regular(target)) - potentialAt(plus(centre, target)))).toBeLessThan(2 * bound);
    }
  },
);

test("the bandwidth is read from a kernel's form", () => {
  expect(bandwidthOf(gaussian({ dimension: 2, bandwidth: 0.3 }))).toBeCloseTo(0.3, 14);
});

test("the rule leaves out what is beyond reach, splits large boxes, and lowers the order for small or far ones", () => {
  const rule = gaussianRule({ bandwidth: 2, order: 12, accuracy: 1e-6 });
  const verdict = (distance, radius) =>
    rule({ distance, sourceRadius: radius, targetRadius: radius, sources: 10, targets: 10 });
  expect([verdict(10, 1), verdict(0, 2)]).toEqual([NEGLIGIBLE, TOO_NEAR]);
  expect(verdict(0, 0.2)).toBeLessThan(verdict(0, 0.8));
  expect(verdict(8, 0.8)).toBeLessThan(verdict(0, 0.8));
  expect(() => gaussianRule({ bandwidth: 0, order: 12, accuracy: 1e-6 })).toThrow("bandwidth is 0");
});
