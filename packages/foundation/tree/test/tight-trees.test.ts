import { runSync, TOO_NEAR } from "@farfield/core";
import { clouds, seededRandom } from "@farfield/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dualTree, kdTree, medianTree, revisedBinaryTree, separatedSpheres, variableOrder } from "../dist/index.js";
import { mixedTree } from "../dist/internal.js";
import { treeCases } from "./arbitrary.js";
import { pointSet, workspace } from "./points.js";

function build(builder, { dimension = 3, sources, leafSize }) {
  const points = pointSet(sources, dimension);
  const tree = runSync(builder({ leafSize })(dimension, points, points, 1, workspace));
  const { first, counts, stride, coordinates } = tree.sources;
  const along = (box, axis) => [...coordinates.subarray(axis * stride + first[box]).subarray(0, counts[box])];
  return { tree, along };
}

test.each(Object.entries({ kdTree, medianTree, revisedBinaryTree }))(
  "in %s, each box's radius is the distance of its farthest point, or in the revised tree of its corner",
  (_, builder) => {
    const property = fc.property(treeCases, (given) => {
      const { tree, along } = build(builder, given);
      const axes = [0, 1, 2].slice(0, given.dimension);
      for (const box of tree.parents.keys()) {
        const offsets = axes.map((axis) => along(box, axis).map((x) => x - tree.centres[box * axes.length + axis]));
        const reach =
          builder === revisedBinaryTree
            ? Math.hypot(...offsets.map((all) => Math.max(0, ...all.map(Math.abs))))
            : Math.max(0, ...offsets[0].map((_, index) => Math.hypot(...offsets.map((all) => all[index]))));
        const least = 2 ** -30 * (tree.radii[tree.parents[box]] ?? 0);
        expect(tree.radii[box] / (Math.max(reach, least) || 1)).toBeCloseTo(1, 12);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  },
);

test.each([
  ["distinct points", (x) => x],
  ["equal coordinates", (x) => Math.floor(3 * x)],
])("with %s, the revised tree has eight children, one depth, and boxes that differ by one point", (_, change) => {
  const sources = clouds.cube(3001, seededRandom(1)).map(change);
  const { levelFirst, sources: sorted } = build(revisedBinaryTree, { sources, leafSize: 10 }).tree;
  expect([...levelFirst]).toEqual([0, 1, 9, 73, 585]);
  for (const level of [1, 2, 3]) {
    const counts = sorted.counts.subarray(levelFirst[level], levelFirst[level + 1]);
    expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
  }
});

test("the revised tree cuts a bar of 8:1:1 into eight slabs", () => {
  const sources = clouds.cube(4000, seededRandom(2)).map((x, index) => (index % 3 ? x : 8 * x));
  const { along } = build(revisedBinaryTree, { sources, leafSize: 500 });
  for (let box = 1; box < 8; box++) expect(Math.max(...along(box, 0))).toBeLessThan(Math.min(...along(box + 1, 0)));
});

test("the variable order falls by j at 0.75 + 0.2j + 0.05j² diameters, down to 4", () => {
  const meeting = (diameters) => ({ distance: 2 * diameters + 0.1, sourceRadius: 1, targetRadius: 0.1 });
  const rule = variableOrder({ order: 8 });
  const diameters = [0.74, 0.76, 0.99, 1.01, 1.34, 1.36, 1.81, 2.36, 100];
  expect(diameters.map(meeting).map(rule)).toEqual([TOO_NEAR, 8, 8, 7, 7, 6, 5, 4, 4]);
  expect(variableOrder({ order: 2 })(meeting(100))).toBe(2);
  expect([1.9, 2.1].map(meeting).map(variableOrder({ order: 8, nearRadius: 3 }))).toEqual([TOO_NEAR, 5]);
});

test("a mixed tree keeps large sources out of the leaves of the small ones", () => {
  const sizes = Array.from({ length: 2000 }, (_, source) => Number(source % 50 === 0));
  const builder = (options) => mixedTree({ ...options, sizes, costs: sizes.map(() => 1) });
  const { sources, childFirst } = build(builder, { sources: clouds.cube(2000, seededRandom(1)), leafSize: 16 }).tree;
  const large = new Set(sizes.flatMap((size, source) => (size ? sources.places[source] : [])));
  const shares = [...sources.counts].flatMap((count, box) => {
    const own = Array.from({ length: count }, (_, at) => sources.first[box] + at);
    return childFirst[box] === childFirst[box + 1] ? own.filter((place) => large.has(place)).length / count : [];
  });
  expect(new Set(shares)).toEqual(new Set([0, 1]));
});

test("a threshold or a verdict that makes no sense is refused", () => {
  expect(() => separatedSpheres({ threshold: 1 })).toThrow("threshold is 1");
  expect(() => dualTree({ accept: 0.5 })).toThrow("accept is 0.5");
  const { tree } = build(kdTree, { sources: [0, 0, 0, 1, 1, 1], leafSize: 1 });
  expect(() => runSync(dualTree({ accept: () => true })(tree, 1, workspace))).toThrow("accept returned true");
});
