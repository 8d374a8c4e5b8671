import { clouds, seededRandom } from "@farfield/testing";
import fc from "fast-check";

const layouts = {
  ...clouds,
  lattice: (count, random, dimension) => clouds.cube(count, random, dimension).map((x) => Math.floor(5 * x) / 4),
  graded: (count, random, dimension) => clouds.cube(count, random, dimension).map((x) => 2 ** (-60 * x)),
  crowded: (count, random, dimension) =>
    clouds.cube(count, random, dimension).map((x) => (x < 0.1 ? -1 : 1 + x * 2 ** -49)),
};

const cloud = fc.record({
  layout: fc.constantFrom(...Object.keys(layouts)),
  count: fc.oneof(fc.nat(5), fc.integer({ min: 50, max: 400 })),
  seed: fc.nat(),
});

/** Points of many kinds, with separate targets or none, and the options of a tree and its lists. */
export const treeCases = fc
  .record({
    dimension: fc.constantFrom(2, 3),
    sources: cloud,
    targets: fc.option(cloud, { nil: undefined, freq: 2 }),
    leafSize: fc.integer({ min: 1, max: 20 }),
    balanced: fc.boolean(),
    largestFar: fc.constantFrom(Infinity, Infinity, 0.05),
    directBelow: fc.constantFrom(0, 0, 3, 30),
  })
  .map(({ sources, targets, ...rest }) => {
    const draw = ({ layout, count, seed }) => layouts[layout](count, seededRandom(seed), rest.dimension);
    return { ...rest, sources: draw(sources), targets: targets && draw(targets) };
  });
