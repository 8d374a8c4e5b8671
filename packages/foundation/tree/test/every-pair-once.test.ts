// With K = 1 every translation is an addition of whole numbers, so the lists and the driver are tested without error.
import { planSum, runSync, scalarKernel, TOO_NEAR } from "@farfield/core";
import { seededRandom } from "@farfield/testing";
import { everyBackend } from "@farfield/testing/backends";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  adaptiveLists,
  cellTree,
  cubeTree,
  dualTree,
  elementTree,
  grouping,
  kdTree,
  medianTree,
  openingAngle,
  revisedBinaryTree,
  separatedSpheres,
  singleLevel,
  treecode,
  variableOrder,
} from "../dist/index.js";
import { mixedTree, withMargins } from "../dist/internal.js";
import { treeCases } from "./arbitrary.js";

const one = (dimension) => scalarKernel({ name: "one", dimension, basis: 1, parameters: [], atZero: () => [1] });

/** The scheme whose expansion is one number. It adds the names of the operations that had pairs to `used`. */
const counting = (used) => ({
  name: "counting",
  *prepare({ tree, strengths, results }, upward, downward) {
    const [multipoles, locals] = [upward, downward].map(
      ({ boxes }) => new Map(boxes.flatMap((level) => [...level].map((box) => [box, 0]))),
    );
    const range = (side, box) => Array.from({ length: side.counts[box] }, (_, index) => side.first[box] + index);
    const points = (box) => range(tree.sources, box).reduce((sum, place) => sum + strengths.values[place], 0);
    const multipole = (box) => multipoles.get(box);
    const local = (box) => locals.get(box);
    const toMultipole = (box, value) => multipoles.set(box, multipole(box) + value);
    const toLocal = (box, value) => locals.set(box, local(box) + value);
    const toPoints = (box, value) => {
      for (const place of range(tree.targets, box)) results.values[place] += value;
    };
    const step = (name, pairs, read, write) => {
      if (pairs.length > 0) used.add(name);
      const runSync = () => {
        for (const [target, source] of pairs) write(target, read(source));
      };
      return [{ cost: 1, runSync }];
    };
    const listed = ({ first, boxes }, targets = tree.parents.keys()) =>
      [...targets].flatMap((box) => [...boxes.subarray(first[box], first[box + 1])].map((source) => [box, source]));
    const own = (boxes) => [...boxes].map((box) => [box, box]);
    const withParents = (boxes) => [...boxes].map((box) => [box, tree.parents[box]]);
    yield;
    return {
      clear: () => [],
      p2m: (level) => step("P2M", own(upward.atPoints[level]), points, toMultipole),
      m2m: (level) =>
        step(
          "M2M",
          withParents(upward.linked[level]).map((pair) => pair.reverse()),
          multipole,
          toMultipole,
        ),
      images(level) {
        const pairs = [...upward.boxes[level]].map((box) => [box, tree.images?.originals[box] ?? box]);
        return step(
          "images",
          pairs.filter(([box, original]) => box !== original),
          multipole,
          toMultipole,
        );
      },
      *m2l(level, lists) {
        yield;
        return step("M2L", listed(lists, downward.boxes[level]), multipole, toLocal);
      },
      p2l: (lists) => step("P2L", listed(lists), points, toLocal),
      l2l: (level) => step("L2L", withParents(downward.linked[level]), local, toLocal),
      l2p: (level) => step("L2P", own(downward.atPoints[level]), local, toPoints),
      m2p: (lists) => step("M2P", listed(lists), multipole, toPoints),
    };
  },
});

const ALL = ["L2L", "L2P", "M2L", "M2M", "M2P", "P2L", "P2M"];
const [DUAL, SINGLE] = [ALL.filter((name) => !["M2P", "P2L"].includes(name)), ["M2M", "M2P", "P2M"]];
const by = (traversal, accept) => (options) => traversal({ ...options, accept });

/** Its verdict on two boxes depends on which is the source. */
const lopsided = ({ sources, targets }) => ((3 * sources + targets) % 5 < 2 ? TOO_NEAR : 1 + (sources % 4));

/** Makes elements of one to three points, and checks that each lies whole in one leaf, and within its radius. */
const ofElements = (tree) => (shape) =>
  function* (dimension, sources, targets, ...rest) {
    const [from, to] = [sources, targets].map(({ count }) => {
      const first = [...Array(count + 1).keys()].filter((point) => point === count || [0, 1, 3].includes(point % 6));
      return { first, radii: first.slice(1).map(() => 0) };
    });
    const built = yield* elementTree(tree(shape), from, to)(dimension, sources, targets, ...rest);
    const { first, counts, places, coordinates, stride } = built.sources;
    const starts = new Set([...from.first.map((point) => places[point] ?? point)]);
    expect([...first].filter((place, box) => counts[box] > 0 && !starts.has(place))).toEqual([]);
    const beyond = [...first].flatMap((start, box) =>
      Array.from({ length: counts[box] }, (_, index) => {
        const offset = Array.from(
          { length: dimension },
          (_, axis) => coordinates[axis * stride + start + index] - built.centres[box * dimension + axis],
        );
        return Math.hypot(...offset) > built.radii[box] * (1 + 1e-12);
      }),
    );
    expect(beyond).not.toContain(true);
    return built;
  };

/** Gives the sources sizes, costs and cores over several decades. */
const mixed =
  ({ leafSize }) =>
  (dimension, sources, targets, unit, scratch) => {
    const random = seededRandom(2);
    const spread = (largest) => Array.from({ length: sources.count }, () => largest * 10 ** (-4 * random()));
    const builder = mixedTree({ leafSize, sizes: spread(unit), costs: spread(30).map(Math.ceil) });
    return withMargins(builder, spread(unit / 10))(dimension, sources, targets, unit, scratch);
  };

/** Every kind of level follows every other, with periods of two, three and five levels. */
function perLevel(halfWidth) {
  const level = Math.abs(Math.round(Math.log2(halfWidth))) || 0;
  return { separation: level % 3 === 0 ? 2 : 1, meetsPoints: level % 2 === 0, directPairs: level % 5 === 0 ? 6 : 0 };
}

const methods = [
  ["cubes and lists", cubeTree, adaptiveLists, ALL, 300],
  ["cubes and lists of separation 2", cubeTree, (options) => adaptiveLists({ ...options, separation: 2 }), ALL, 100],
  [
    "cubes and lists whose rules change with the level",
    cubeTree,
    (options) => adaptiveLists({ ...options, perLevel }),
    ALL,
    100,
  ],
  ...Object.entries({ cubeTree, kdTree, medianTree, revisedBinaryTree }).flatMap(([name, tree]) => [
    [`${name} and dualTree`, tree, by(dualTree, separatedSpheres({ threshold: 0.6, order: 8 })), DUAL, 40],
    [`${name} and treecode`, tree, by(treecode, openingAngle({ threshold: 0.6 })), SINGLE, 40],
  ]),
  ["a single level", cubeTree, by(singleLevel, separatedSpheres({ threshold: 0.6 })), ["L2P", "M2L", "P2M"], 20],
  ["grouping", cubeTree, by(grouping, lopsided), ["L2P", "P2L"], 20],
  ["elements in cubes", ofElements(cubeTree), by(dualTree, separatedSpheres({ threshold: 0.6 })), DUAL, 40],
  ["elements in a kd-tree", ofElements(kdTree), by(treecode, openingAngle({ threshold: 0.6 })), SINGLE, 40],
  ["mixed sources", mixed, by(dualTree, separatedSpheres({ threshold: 0.6 })), DUAL, 40],
  ["a lopsided rule", kdTree, by(dualTree, lopsided), DUAL, 60],
  ["a variable order", revisedBinaryTree, by(treecode, variableOrder({ order: 8 })), SINGLE, 40],
];

test.each(methods)("with %s, every source reaches every target exactly once", (_, tree, traversal, stages, numRuns) => {
  const used = new Set();
  const property = fc.property(treeCases, ({ dimension, sources, targets, directBelow, largestFar, ...shape }) => {
    const random = seededRandom(1);
    // Weights that differ keep a missed source from hiding behind one that is counted twice.
    const charges = Array.from({ length: sources.length / dimension }, () => Math.ceil(random() * 1e6));
    const workspace = everyBackend[0][1].open(1);
    const plugs = {
      kernel: one(dimension),
      tree: tree(shape),
      traversal: traversal({ directBelow, largestFar }),
      workspace,
    };
    const sum = runSync(
      planSum({ ...plugs, scheme: counting(used), sources, targets, inputs: ["charges"], outputs: ["potential"] }),
    );
    runSync(sum.compute({ charges }));
    const { potential } = runSync(sum.results());
    workspace.dispose();

    const total = charges.reduce((all, q) => all + q, 0);
    expect(potential).toEqual(new Float64Array((targets ?? sources).length / dimension).fill(total));
  });
  fc.assert(property, { seed: 1, numRuns });
  expect([...used].sort()).toEqual(stages);
});

test("in a cell, every source reaches every target once from each of its images in the neighbouring boxes", () => {
  const used = new Set();
  // One division makes three images of the cell its neighbours, and three make the whole cell the neighbours of a box.
  const grids = fc.array(fc.constantFrom(1, 3), { minLength: 3, maxLength: 3 });
  const property = fc.property(treeCases, grids, ({ dimension, leafSize, directBelow, ...points }, grid) => {
    const [divisions, periods] = [grid, [1, 1.1, 0.7]].map((list) => list.slice(0, dimension));
    const wrapped = (x, index) => ((x % 1) + (x < 0)) * periods[index % dimension];
    const [sources, targets] = [points.sources, points.targets].map((own) => own?.map(wrapped));
    const charges = Array.from({ length: sources.length / dimension }, (_, index) => 1 + ((index * 7919) % 1009));
    const workspace = everyBackend[0][1].open(1);
    const plugs = {
      tree: cellTree({ periods, divisions, leafSize }),
      traversal: adaptiveLists({ directBelow }),
      scheme: counting(used),
      lattice: { period: 1.1, plan: () => [] },
    };
    const problem = { kernel: one(dimension), sources, targets, inputs: ["charges"], outputs: ["potential"] };
    const sum = runSync(planSum({ ...plugs, ...problem, workspace }));
    runSync(sum.compute({ charges }));
    const { potential } = runSync(sum.results());
    workspace.dispose();

    const total = divisions.reduce(
      (all, count) => (all * 3) / count,
      charges.reduce((all, q) => all + q, 0),
    );
    expect(potential).toEqual(new Float64Array((targets ?? sources).length / dimension).fill(total));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
  expect([...used].sort()).toEqual([...ALL, "images"]);
});
