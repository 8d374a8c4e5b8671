import { levelsOf, runSync } from "@farfield/core";
import { clouds, seededRandom } from "@farfield/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { adaptiveLists, cubeTree } from "../dist/index.js";
import { treeCases } from "./arbitrary.js";
import { pointSet, workspace } from "./points.js";

function build({ dimension, sources, targets, leafSize, balanced }) {
  const from = pointSet(sources, dimension);
  const to = targets ? pointSet(targets, dimension) : from;
  const tree = runSync(cubeTree({ leafSize, balanced })(dimension, from, to, 1, workspace));
  const levels = levelsOf(tree);
  const axes = [0, 1, 2].slice(0, dimension);
  const halfWidth = (box) => tree.halfWidths[levels[box]];
  const centre = (box, axis) => tree.centres[box * dimension + axis];
  const face = (box, axis, sign) => centre(box, axis) + sign * halfWidth(box);
  const gap = (a, b) =>
    Math.max(...axes.flatMap((k) => [face(a, k, -1) - face(b, k, 1), face(b, k, -1) - face(a, k, 1)]));
  const leaves = [...levels.keys()].filter((box) => tree.childFirst[box] === tree.childFirst[box + 1]);
  return { tree, levels, axes, halfWidth, face, gap, leaves };
}

const check = (numRuns, body) => fc.assert(fc.property(treeCases, body), { seed: 2, numRuns });

test("every point keeps its coordinates and lies inside its leaf", () => {
  check(150, (given) => {
    const { tree, axes, face, leaves } = build(given);
    for (const [side, points] of [
      [tree.sources, given.sources],
      [tree.targets, given.targets ?? given.sources],
    ]) {
      const at = (place, axis) => side.coordinates[axis * side.stride + place];
      expect([...side.places].flatMap((place) => axes.map((axis) => at(place, axis)))).toEqual([...points]);
      const inside = leaves.flatMap((box) =>
        Array.from({ length: side.counts[box] }, (_, index) => side.first[box] + index).filter((place) =>
          axes.every((axis) => face(box, axis, -1) <= at(place, axis) && at(place, axis) <= face(box, axis, 1)),
        ),
      );
      expect(inside.sort((a, b) => a - b)).toEqual([...Array(side.count).keys()]);
    }
  });
});

test("far boxes are at least the smaller one's width apart", () => {
  check(100, (given) => {
    const { tree, halfWidth, gap } = build(given);
    const { m2l, p2l, m2p } = runSync(adaptiveLists(given)(tree, 1, workspace));
    const tooClose = [m2l, p2l, m2p].flatMap(({ first, boxes }) =>
      [...tree.parents.keys()].flatMap((target) =>
        [...boxes.subarray(first[target], first[target + 1])].filter(
          (source) => gap(target, source) < 2 * halfWidth(boxes === m2p.boxes ? source : target),
        ),
      ),
    );
    expect(tooClose).toEqual([]);
  });
});

test("where the targets are the sources, near pairs are listed in both directions", () => {
  check(100, (given) => {
    const { tree } = build({ ...given, targets: undefined });
    const { p2p, mutual } = runSync(adaptiveLists(given)(tree, 1, workspace));
    const { first, counts, count } = tree.sources;
    const pairs = new Uint8Array(count * count);
    for (const box of tree.parents.keys()) {
      for (const source of p2p.boxes.subarray(p2p.first[box], p2p.first[box + 1])) {
        for (let target = first[box]; target < first[box] + counts[box]; target++)
          pairs.fill(1, target * count + first[source], target * count + first[source] + counts[source]);
      }
    }
    expect(mutual).toBe(true);
    expect(pairs.findIndex((listed, pair) => listed !== pairs[(pair % count) * count + Math.floor(pair / count)])).toBe(
      -1,
    );
  });
});

test.each([2, 3])(
  "in %iD, leaves keep to their size, and those that touch differ by one level if balanced",
  (dimension) => {
    const sources = clouds.plummer(600, seededRandom(3), dimension);
    const largestStep = (balanced) => {
      const { tree, levels, gap, leaves } = build({ dimension, sources, leafSize: 4, balanced });
      expect(Math.max(...leaves.map((box) => tree.sources.counts[box]))).toBe(4);
      return Math.max(...leaves.flatMap((a) => leaves.filter((b) => gap(a, b) <= 0).map((b) => levels[a] - levels[b])));
    };
    expect(largestStep(false)).toBeGreaterThan(1);
    expect(largestStep(true)).toBe(1);
  },
);

test.each([30_000, 60_000, 120_000])(
  "the leaves of %i even points are neither nearly empty nor nearly full",
  (count) => {
    const { leaves } = build({ dimension: 3, sources: clouds.cube(count, seededRandom(4), 3), leafSize: 160 });
    expect(count / leaves.length).toBeGreaterThan(30);
    expect(count / leaves.length).toBeLessThan(90);
  },
);

test.each([
  [2, 1, 27],
  [3, 1, 189],
  [3, 2, 875],
])("in %iD with a separation of %i, an inner box has %i far ones", (dimension, separation, count) => {
  const cell = (index) => (Math.floor(index / dimension) >> (4 * (index % dimension))) & 15;
  const sources = Array.from({ length: dimension * 16 ** dimension }, (_, index) => cell(index));
  const { tree } = build({ dimension, sources, leafSize: 1 });
  const { first } = runSync(adaptiveLists({ separation })(tree, 1, workspace)).m2l;
  expect(Math.max(...first.slice(1).map((end, box) => end - first[box]))).toBe(count);
});

test("an earlier root is kept while the points fit it", () => {
  const rootFor = (scale, halfWidth) => {
    const points = pointSet([0, 0, scale, scale], 2);
    return runSync(cubeTree({ leafSize: 1, halfWidth })(2, points, points, 4, workspace)).halfWidths[0];
  };
  const first = rootFor(1);
  expect([rootFor(0.9, 4 * first), rootFor(1.003, 4 * first)]).toEqual([first, first]);
  expect(rootFor(1.1, 4 * first)).toBeGreaterThan(0.55);
});

test("a leaf size that is no positive whole number is refused", () => {
  expect(() => cubeTree({ leafSize: 0 })).toThrow(/^leafSize is 0/);
});
