// The singular diagonals of the single layer L and the double layer M. Off the diagonal, both are their kernels times the
// source's weight w. Green's identity inside the bubbles, for the functions 1 and nᵢ·(x − xᵢ), gives what is left:
//   Mᵢᵢ = −½ − Σⱼ Mᵢⱼ,   Lᵢᵢ = Σⱼ Mᵢⱼ nᵢ·(xⱼ − xᵢ) − Lᵢⱼ nᵢ·nⱼ.
// It holds for each bubble by itself. So a vertex sums over its own bubble, and over those so near that the rule fails on
// them too. That is one short loop in place of four sums over the cloud, whose terms would cancel.
import { defineRoutine, inverseRoot, MAX_LANES, real, vector } from "@farfield/codegen";
import { type Backend, copyInts, copyReals, roundUp, type Work } from "@farfield/core";
import { dotOf } from "@farfield/numerics";
import { SphereSearch } from "@farfield/tree/internal";
import { home } from "../home.js";
import type { Layout } from "../layout.js";
import { type Surface, spacingOf } from "../surface/surface.js";

/** Per vertex. */
export interface Diagonals {
  readonly single: Float64Array;
  /** Mᵢᵢ − ½. */
  readonly double: Float64Array;
  /** The nearest vertex on a wall that faces the other way, or −1 if none can be near. */
  readonly opposite: Float64Array;
}

/** Normals face opposite ways if their product is below this. */
const OPPOSITE = -0.5;

/** Another bubble counts from a gap of so many edges, and in full from one edge less. */
const NEAR_EDGES = 3;

/** It counts less if its edges are over so many times as long, since its rule's error would then swamp the diagonal. */
const COARSER = 1.5;

/** A bubble whose tangent planes all stay this share of its reach from its centre has no walls that could meet. */
const ROUND = 0.85;

const [TASK_TARGETS, TASK_LENGTH, SOURCE_LENGTH] = [128, 6, 7];

export const identityRoutine = defineRoutine(
  {
    name: "bubbleIdentities",
    home,
    signature: {
      /**
       * For each task: its first target, their number, where its results go, its entries' first and end, and whether it
       * looks for opposite walls.
       */
      tasks: "ints",
      /** For each entry: the first and the end of a bubble's vertices; and how much it counts. */
      ranges: "ints",
      shares: "reals",
      /** A run each for x, y, z, the normal's three parts and the weight. */
      vertices: "reals",
      stride: "int",
      /** A run each for the two sums and for the opposite vertex. */
      results: "reals",
      resultStride: "int",
      indices: "reals",
    },
  },
  (code, { tasks, ranges, shares, vertices, stride, results, resultStride, indices }) => {
    const [first, count, place, firstEntry, endEntry, looks] = Array.from({ length: TASK_LENGTH }, (_, field) =>
      code.let(tasks.get(code.task.times(TASK_LENGTH).plus(field))),
    );
    const runs = Array.from({ length: SOURCE_LENGTH }, (_, run) => code.let(vertices.at(stride.times(run))));
    const sumAll = (isLooking: boolean) => () =>
      code.for(0, count, code.machine.lanes, (item) => {
        const own = runs.slice(0, 6).map((run) => code.let(run.vector(first.plus(item))));
        const [single, double, opposite, nearest] = [0, 0, -1, 1e300].map((start) => code.let(vector(start)));
        code.for(firstEntry, endEntry, 1, (entry) => {
          const share = code.let(real(shares.get(entry)));
          code.for(ranges.get(entry.times(2)), ranges.get(entry.times(2).plus(1)), 1, (source) => {
            const other = runs.slice(0, 6).map((run) => code.let(vector(run.get(source))));
            const offset = [0, 1, 2].map((axis) => code.let(own[axis].minus(other[axis])));
            const [square, facing] = [dotOf(offset, offset), dotOf(own.slice(3), other.slice(3))].map((x) =>
              code.let(x),
            );
            const inverse = code.let(square.equals(0).choose(0, inverseRoot(code, square, 1e-13)));
            const charge = code.let(inverse.times(runs[6].get(source).times(share)));
            const dipole = code.let(
              charge
                .times(inverse)
                .times(inverse)
                .times(dotOf(other.slice(3), offset)),
            );
            code.set(double, double.plus(dipole));
            code.set(single, single.plusProduct(dipole, dotOf(own.slice(3), offset)).plusProduct(charge, facing));
            if (!isLooking) return;
            const isNearer = code.let(facing.below(OPPOSITE).and(square.below(nearest)));
            code.set(opposite, isNearer.choose(indices.get(source), opposite));
            code.set(nearest, isNearer.choose(square, nearest));
          });
        });
        for (const [run, result] of [single, double, opposite].entries())
          code.store(results.at(resultStride.times(run).plus(place).plus(item)), result);
      });
    code.if(looks, sumAll(true), sumAll(false));
  },
);

/** For each bubble, itself and those near it, with how much each counts. */
export function neighboursOf(layout: Layout, surface: Surface): { bubble: number; share: number }[][] {
  const { centers, reaches } = surface;
  const spacings = reaches.map((_, bubble) => spacingOf(surface, layout, bubble));
  const wider = reaches.map((reach, bubble) => reach + NEAR_EDGES * spacings[bubble]);
  const search = new SphereSearch(
    centers,
    wider.map((reach) => 2 * reach),
  );
  return Array.from(wider, (reach, own) => {
    const found: { bubble: number; share: number }[] = [];
    search.within(centers[3 * own], centers[3 * own + 1], centers[3 * own + 2], 2 * reach, (bubble, distance) => {
      const edges = (distance - reaches[own] - reaches[bubble]) / Math.max(spacings[own], spacings[bubble]);
      const fineness = Math.min(1, (COARSER * spacings[own]) / spacings[bubble]);
      if (edges < NEAR_EDGES) found.push({ bubble, share: Math.min(1, NEAR_EDGES - edges) * fineness ** 2 });
    });
    return found.sort((a, b) => a.bubble - b.bubble);
  });
}

function isRound({ parts }: Layout, { positions, normals, centers, reaches }: Surface, bubble: number): boolean {
  const { first, count } = parts[bubble];
  for (let at = 3 * first; at < 3 * (first + count); at += 3) {
    let height = 0;
    for (let axis = 0; axis < 3; axis++)
      height += (positions[at + axis] - centers[3 * bubble + axis]) * normals[at + axis];
    if (!(height > ROUND * reaches[bubble])) return false;
  }
  return true;
}

/** Those of the bubbles in a range. The others are left at zero. */
export function* diagonalsOf(
  { backend, threads }: { backend: Backend; threads: number },
  layout: Layout,
  surface: Surface,
  [firstBubble, endBubble]: readonly number[],
): Work<Diagonals> {
  const { parts, vertexCount } = layout;
  const [tasks, ranges, shares]: number[][] = [[], [], []];
  let [resultStride, cost] = [0, 0];
  for (const [offset, neighbours] of neighboursOf(layout, surface).slice(firstBubble, endBubble).entries()) {
    const [{ first, count }, firstEntry] = [parts[firstBubble + offset], shares.length];
    for (const { bubble, share } of neighbours) {
      ranges.push(parts[bubble].first, parts[bubble].first + parts[bubble].count);
      shares.push(share);
      cost += 30 * count * parts[bubble].count;
    }
    const looks = Number(neighbours.length > 1 || !isRound(layout, surface, firstBubble + offset));
    for (let done = 0; done < count; done += TASK_TARGETS) {
      const targets = Math.min(TASK_TARGETS, count - done);
      tasks.push(first + done, targets, resultStride, firstEntry, shares.length, looks);
      resultStride += roundUp(targets, MAX_LANES);
    }
  }

  const [single, double, opposite] = [0, 1, 2].map(() => new Float64Array(vertexCount));
  // The estimate of an inverse root has the range of floats.
  const unit = 2 ** Math.round(Math.log2(surface.reaches[0]));
  const workspace = backend.open(cost > 1e8 ? threads : 1);
  try {
    const [vertices, indices] = [SOURCE_LENGTH, 1].map((runs) => workspace.reals(runs * vertexCount));
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      for (let axis = 0; axis < 3; axis++) {
        vertices[axis * vertexCount + vertex] = surface.positions[3 * vertex + axis] / unit;
        vertices[(3 + axis) * vertexCount + vertex] = surface.normals[3 * vertex + axis];
      }
      vertices[6 * vertexCount + vertex] = surface.weights[vertex] / (4 * Math.PI * unit * unit);
      indices[vertex] = vertex;
    }
    const results = workspace.reals(3 * resultStride);
    const lists = { tasks: copyInts(workspace, tasks), ranges: copyInts(workspace, ranges) };
    const arrays = {
      shares: copyReals(workspace, shares),
      vertices,
      stride: vertexCount,
      results,
      resultStride,
      indices,
    };
    yield workspace.batch(identityRoutine, { ...lists, ...arrays }, { tasks: tasks.length / TASK_LENGTH, cost });
    for (let task = 0; task < tasks.length; task += TASK_LENGTH) {
      for (let item = 0, vertex = tasks[task], at = tasks[task + 2]; item < tasks[task + 1]; item++, vertex++, at++) {
        single[vertex] = -unit * results[at];
        double[vertex] = -1 - results[resultStride + at];
        opposite[vertex] = results[2 * resultStride + at];
      }
    }
    return { single, double, opposite };
  } finally {
    workspace.dispose();
  }
}
