// The near field. The three integrals over a cell are in closed form, which removes the singularity. A triangle adds a
// Gauss rule, with a node in each lane.
import {
  addLanes,
  type Code,
  defineRoutine,
  type Int,
  int,
  MAX_LANES,
  type ParametersOf,
  type Reals,
  type Vector,
  vector,
} from "@farfield/codegen";
import { dotOf } from "@farfield/numerics";
import { Simplex, total, View } from "@farfield/numerics/internal";
import { NEAR_SIGNATURE } from "@farfield/tree/internal";
import { ASPECTS } from "../heuristics.js";
import { home } from "../home.js";

const signature = {
  ...NEAR_SIGNATURE,
  /** The centre and the radius of each cell, and of each triangle. */
  cellSpheres: "reals",
  faceSpheres: "reals",
  /** The rules on triangles: a run each for u and v, and for each corner's weights. Their ends are padded with no weight. */
  rules: "reals",
  ruleStride: "int",
  /** For each rule the first and the end of its nodes, and for those of triangles that lie apart their clearances. */
  ruleRanges: "ints",
  clearances: "reals",
  clearanceCount: "int",
  spill: "reals",
} as const;

type Given = ParametersOf<typeof signature>;
type Triple = readonly Vector[];

const FACTOR = 1 / (4 * Math.PI);

/** The corners of a cell or a triangle, in all lanes. */
const cornersAt = (code: Code, points: Reals, stride: Int, first: Int, count: number): Triple[] =>
  Array.from({ length: count }, (_, corner) =>
    [0, 1, 2].map((axis) => code.let(vector(points.get(stride.times(axis).plus(first).plus(corner))))),
  );

const strengthsAt = (code: Code, { strengths }: Given, first: Int, count: number): Vector[] =>
  Array.from({ length: count }, (_, corner) => code.let(vector(strengths.get(first.plus(corner))).times(FACTOR)));

const weighted = (factors: readonly Vector[], values: readonly Vector[]) =>
  total(factors.map((factor, at) => factor.times(values[at])));

const zeros = (code: Code, count: number) => Array.from({ length: count }, () => code.let(vector(0)));

function addSums(code: Code, { results }: Given, first: Int, sums: readonly Vector[]): void {
  for (const [corner, sum] of sums.entries())
    code.store(results.at(first.plus(corner)), results.get(first.plus(corner)).plus(sum.sum()));
}

/** A task's targets, and a loop over its near elements of `width` corners, which gives the first of those. */
function taskOf(code: Code, given: Given, width: number) {
  const [box, from, to] = [0, 1, 2].map((field) => code.let(given.tasks.get(code.task.times(3).plus(field))));
  const forSources = (body: (first: Int) => void) =>
    code.for(given.first.get(box), given.first.get(box.plus(1)), 1, (entry) => {
      const source = code.let(given.boxes.get(entry));
      const first = code.let(given.starts.get(source));
      code.for(first, first.plus(given.counts.get(source)), width, body);
    });
  return { from, to, forSources };
}

/** The cheapest rule that clears a cell. A triangle's centroid is at least as far from that as from its sphere or any face. */
function chooseRule(code: Code, given: Given, cell: Simplex, cellFirst: Int, faceFirst: Int): Int {
  const [around, own] = [given.cellSpheres.at(cellFirst), given.faceSpheres.at(faceFirst.over(3).times(4))].map(
    (sphere) => [0, 1, 2, 3].map((field) => code.let(vector(sphere.get(field)))),
  );
  const wayFrom = (point: Triple) => [0, 1, 2].map((axis) => own[axis].minus(point[axis]));
  const gaps = cell.faces.map(({ normal, corners }) => dotOf(normal, wayFrom(cell.corners[corners[0]])));
  const gap = gaps.reduce(
    (most, height) => code.let(most.below(height).choose(height, most)),
    code.let(dotOf(wayFrom(around), wayFrom(around)).sqrt().minus(around[3])),
  );
  const rank = code.let(int(0));
  code.for(0, given.clearanceCount, 1, (rule) =>
    code.if(gap.allBelow(own[3].times(given.clearances.get(rule))), () => code.set(rank, rule.plus(1))),
  );
  code.if(rank.equals(given.clearanceCount), () => {
    const least = code.let(
      cell.faces.map(({ doubleArea }) => cell.size.times(6).over(doubleArea)).reduce((a, b) => a.min(b)),
    );
    for (const aspect of ASPECTS.slice(0, -1))
      code.set(rank, rank.plus(least.times(aspect).allBelow(own[3]).choose(1, 0)));
  });
  return rank;
}

/** Goes through the nodes on a triangle, with the weights of its three corners and the potentials of the cell's four. */
function forNodes(
  code: Code,
  given: Given,
  cell: Simplex,
  [a, b, c]: readonly Triple[],
  rank: Int,
  body: (weights: Vector[], potentials: Vector[]) => void,
): void {
  const range = code.let(given.ruleRanges.at(rank.times(2)));
  code.for(range.get(0), range.get(1), code.machine.lanes, (node) => {
    const [u, v, ...weights] = [0, 1, 2, 3, 4].map((run) =>
      code.let(given.rules.vector(given.ruleStride.times(run).plus(node))),
    );
    const point = a.map((x, axis) => code.let(x.plusProduct(u, b[axis].minus(x)).plusProduct(v, c[axis].minus(x))));
    body(weights, new View(code, cell, point).cornerPotentials());
  });
}

export const cellsToPoints = defineRoutine({ name: "cells-to-points", home, signature }, (code, given) => {
  const [{ from, to, forSources }, { lanes }] = [taskOf(code, given, 4), code.machine];
  const spill = code.let(given.spill.at(code.thread.times(MAX_LANES)));
  forSources((first) => {
    const cell = new Simplex(code, cornersAt(code, given.sources, given.sourceStride, first, 4));
    const strengths = strengthsAt(code, given, first, 4);
    code.for(from, to, lanes, (target) => {
      const point = [0, 1, 2].map((axis) =>
        code.let(given.targets.vector(given.targetStride.times(axis).plus(target))),
      );
      const potential = weighted(strengths, new View(code, cell, point).cornerPotentials());
      addLanes(code, given.results.at(target), potential, code.let(to.minus(target).min(lanes)), spill);
    });
  });
});

export const cellsToFaces = defineRoutine({ name: "cells-to-faces", home, signature }, (code, given) => {
  const { from, to, forSources } = taskOf(code, given, 4);
  forSources((first) => {
    const cell = new Simplex(code, cornersAt(code, given.sources, given.sourceStride, first, 4));
    const strengths = strengthsAt(code, given, first, 4);
    code.for(from, to, 3, (target) => {
      const [face, sums] = [cornersAt(code, given.targets, given.targetStride, target, 3), zeros(code, 3)];
      forNodes(code, given, cell, face, chooseRule(code, given, cell, first, target), (weights, potentials) => {
        const potential = code.let(weighted(strengths, potentials));
        for (const [corner, sum] of sums.entries()) code.set(sum, sum.plusProduct(weights[corner], potential));
      });
      addSums(code, given, target, sums);
    });
  });
});

export const facesToCells = defineRoutine({ name: "faces-to-cells", home, signature }, (code, given) => {
  const { from, to, forSources } = taskOf(code, given, 3);
  code.for(from, to, 4, (target) => {
    const [cell, sums] = [
      new Simplex(code, cornersAt(code, given.targets, given.targetStride, target, 4)),
      zeros(code, 4),
    ];
    forSources((first) => {
      const face = cornersAt(code, given.sources, given.sourceStride, first, 3);
      const strengths = strengthsAt(code, given, first, 3);
      forNodes(code, given, cell, face, chooseRule(code, given, cell, target, first), (weights, potentials) => {
        const charge = code.let(weighted(strengths, weights));
        for (const [corner, sum] of sums.entries()) code.set(sum, sum.plusProduct(charge, potentials[corner]));
      });
    });
    addSums(code, given, target, sums);
  });
});
