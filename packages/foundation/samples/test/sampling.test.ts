import { describe, expect, test } from "vitest";
import { clouds, pickRows, randomStrengths, relativeError, sampleIndices, seededRandom } from "../dist/index.js";

const COUNT = 20_000;
const share = (values, holds) => values.filter(holds).length / values.length;

test("a seed fixes the stream, and another seed changes it", () => {
  const draw = (seed) => randomStrengths(8, seededRandom(seed));
  expect(draw(0)).toEqual(draw(0));
  expect(new Set([0, 1, -1, 2 ** 32].flatMap((seed) => [...draw(seed)])).size).toBe(32);
  expect(() => seededRandom(0.5)).toThrow("0.5");
});

test("strengths fill (−½, ½) evenly", () => {
  const strengths = randomStrengths(COUNT, seededRandom(1));
  expect(share(strengths, (value) => Math.abs(value) < 0.5)).toBe(1);
  for (const bound of [-0.4, 0, 0.3]) expect(share(strengths, (value) => value < bound)).toBeCloseTo(bound + 0.5, 1);
});

describe.each([2, 3])("in %iD", (dimension) => {
  const draw = (cloud) => {
    const flat = cloud(COUNT, seededRandom(7), dimension);
    return Array.from({ length: COUNT }, (_, i) => [...pickRows(flat, [i], dimension)]);
  };

  test("the cube has an equal share in each corner", () => {
    const inCorner = share(draw(clouds.cube), (point) => point.every((x) => x > 0 && x < 0.5));
    expect(Math.abs(inCorner - 2 ** -dimension)).toBeLessThan(0.01);
  });

  test("the sphere has diameter 1 and an even density", () => {
    const points = draw(clouds.sphere);
    expect(share(points, (point) => Math.abs(Math.hypot(...point) - 0.5) < 1e-15)).toBe(1);
    const capShare = dimension === 3 ? 1 / 4 : 1 / 3;
    for (let axis = 0; axis < dimension; axis++) {
      expect(Math.abs(share(points, (point) => point[axis] > 0.25) - capShare)).toBeLessThan(0.01);
    }
  });

  test("the Plummer model has the right mass within its scale radius, and ends at 100", () => {
    const radii = draw(clouds.plummer).map((point) => Math.hypot(...point));
    expect(Math.abs(share(radii, (radius) => radius < 1) - 0.5 ** (dimension / 2))).toBeLessThan(0.01);
    expect(Math.max(...radii)).toBeGreaterThan(30);
    expect(Math.max(...radii)).toBeLessThanOrEqual(100);
  });

  test("the line is straight and oblique", () => {
    const [start, second, ...rest] = draw(clouds.line);
    const step = second.map((x, axis) => x - start[axis]);
    const offLine = ([x, ...others]) =>
      others.some((y, i) => Math.abs((x - start[0]) * step[i + 1] - (y - start[i + 1]) * step[0]) > 1e-15);
    expect(share(rest, offLine)).toBe(0);
    expect(new Set([0, ...step].map((x) => Math.abs(x / step[0]).toFixed(3))).size).toBe(dimension + 1);
  });
});

test("a sample has distinct ascending indices from the whole range", () => {
  const sample = sampleIndices(1000, 600, seededRandom(3));
  expect(sample).toHaveLength(600);
  expect(sample.every((index, i) => index < 1000 && index > (sample[i - 1] ?? -1))).toBe(true);
  expect(share(sample, (index) => index < 500)).toBeCloseTo(0.5, 1);
  expect(sampleIndices(3, 10, seededRandom(3))).toEqual([0, 1, 2]);
});

test("pickRows takes whole rows, and refuses one that is not there", () => {
  expect([...pickRows([0, 1, 10, 11, 20, 21], [2, 0], 2)]).toEqual([20, 21, 0, 1]);
  expect(() => pickRows([0, 1], [1], 2)).toThrow("Row 1");
});

test("the relative error is the same in any units, and never hides a NaN or a missing value", () => {
  for (const unit of [1e-200, 1, 1e200]) {
    expect(relativeError([3 * unit, 5 * unit], [3 * unit, 4 * unit])).toBeCloseTo(0.2, 14);
  }
  expect(relativeError([0], [0])).toBe(0);
  expect(relativeError([1], [0])).toBe(Number.POSITIVE_INFINITY);
  expect(relativeError([Number.NaN], [1])).toBe(Number.POSITIVE_INFINITY);
  expect(() => relativeError([1], [1, 2])).toThrow("1 values");
});
