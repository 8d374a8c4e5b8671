import { derivativeTensor } from "@farfield/kernel-cartesian";
import { Monomials, seriesValues } from "@farfield/series";
import { cluster, dot, plus, pointAt, potentialOf, relativeError, seededRandom, sumOver } from "@farfield/testing";
import { harmonicSeries } from "@farfield/translation-harmonic";
import { expect, test } from "vitest";
import { CanonicalTensors, taylorScheme, taylorSeries } from "../dist/index.js";

const seriesOf = (exponent, traceless = false, dimension = 3) =>
  taylorSeries({ dimension, exponent, factor: 1, traceless });

test.each([
  [4, 25, 35],
  [6, 49, 84],
  [10, 121, 286],
])("at rank %i, the traceless variant computes %i of %i entries", (rank, traceless, full) => {
  expect([true, false].map((variant) => seriesOf(1, variant).degrees(rank).length)).toEqual([traceless, full]);
});

test.each([1, 2.5, 6])("for ν = %d, 16 tensors give those of all 316 offsets, on any level", (exponent) => {
  const [tensors, { indices, degrees }] = [new CanonicalTensors(seriesOf(exponent), 3, 6), new Monomials(3, 6)];
  const offsets = Array.from({ length: 343 }, (_, index) =>
    [1, 7, 49].map((step) => (Math.floor(index / step) % 7) - 3),
  );
  const far = offsets.filter((offset) => offset.some((part) => Math.abs(part) > 1));
  for (const offset of far) {
    const halved = offset.map((part) => part / 2);
    const closed = [0, 1, 2, 3, 4, 5, 6].map((rank) => derivativeTensor(exponent, rank, halved));
    const scaled = tensors.at(offset).map((entry, place) => entry * 2 ** (degrees[place] + exponent));
    const exact = indices.map((index, place) => closed[degrees[place]].at(index));
    expect(relativeError(scaled, exact)).toBeLessThan(1e-11);
  }
  expect([far.length, tensors.count]).toEqual([316, 16]);
});

test.each([2, 5, 10])("at rank %i, M2P equals the spherical harmonics through that degree", (rank) => {
  const random = seededRandom(rank);
  const [charges, target] = [cluster(20, 3, random), pointAt(1.5, 3, random)];
  const potentialBy = ({ regular, singular }) => dot(sumOver(charges, regular), singular(target, 1));
  const exact = potentialBy(seriesValues(harmonicSeries(), rank + 1));
  for (const traceless of [false, true])
    expect(Math.abs(potentialBy(seriesValues(seriesOf(1, traceless), rank)) - exact)).toBeLessThan(1e-12);
});

test.each([
  [1, 3],
  [0.5, 3],
  [6, 3],
  [2, 2],
  [-1, 2],
  [0, 1],
  [0, 3],
])("for ν = %d in %iD, M2M is exact, and M2L and M2P converge", (exponent, dimension) => {
  const random = seededRandom(1);
  const { regular, singular, shift, convert } = seriesValues(seriesOf(exponent, false, dimension), 14);
  const charges = cluster(20, dimension, random);
  const [by, offset, target] = [0.5, 12, 1].map((length) => pointAt(length, dimension, random));
  const moments = sumOver(charges, regular);
  const shifted = sumOver(charges, (point) => regular(plus(point, by)));
  expect(relativeError(shift(moments, by), shifted)).toBeLessThan(1e-13);
  const kernel = (r) => (exponent ? r ** -exponent : Math.log(r));
  expect(
    relativeError([dot(moments, singular(offset, 3))], [potentialOf(charges, (r) => kernel(3 * r), offset)]),
  ).toBeLessThan(1e-9);
  const exact = potentialOf(charges, kernel, plus(offset, target, 0.5));
  expect(relativeError([dot(convert(moments, offset, 1, 0.5), regular(target))], [exact])).toBeLessThan(1e-9);
});

test("a rank above 24 is refused", () => {
  expect(() => taylorScheme({ order: 25 })).toThrow("order is 25");
});
