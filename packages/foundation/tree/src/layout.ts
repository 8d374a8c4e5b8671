// How a tree of cubes is laid on points, apart from growing it, so that many ranks can grow one together.
import {
  type CubeTree,
  copyReals,
  type GivenPoints,
  inStretches,
  type PointSet,
  type TreeBuilder,
  type Work,
  type Workspace,
} from "@farfield/core";
import { balance } from "./balance.js";
import { type Bounds, emptyBounds, include } from "./bounds.js";
import { Draft } from "./draft.js";
import { finish } from "./finish.js";
import type { Cube } from "./root.js";
import { Sorter } from "./sorter.js";

/** Where a tree's boxes lie, in coordinates in which they are exact cubes. */
export interface Placement<T> {
  readonly root: Cube;
  /** The least and the greatest level of a leaf. */
  readonly depths: readonly number[];
  /** For each axis, or 0 if it is open. */
  readonly periods: readonly number[];
  /** Moves points into those coordinates, unless they are the frame's. */
  toGrid?(points: PointSet): Work;
  /** The tree that the cubes stand for. Each of its boxes has the ranges of the cube that it comes from. */
  complete(cubes: CubeTree): T;
}

/** The points that a tree is placed on: the sources and, if they are separate, the targets, with their bounds. */
export interface Cloud {
  readonly sets: readonly PointSet[];
  readonly bounds: Bounds;
  readonly unit: number;
  readonly scratch: Workspace;
}

export interface Layout<T> {
  readonly leafSize: number;
  readonly balanced: boolean;
  readonly remoteLeafSize?: number | undefined;
  place(cloud: Cloud): Work<Placement<T>>;
}

/** The layouts behind the builders that have one. */
export const layouts = new WeakMap<object, Layout<CubeTree>>();

function putBack(from: Float64Array, to: Float64Array, places: Int32Array, first: number, end: number): void {
  for (let point = first; point < end; point++) to[places[point]] = from[point];
}

/** A root on some points. `restore` gives them their own coordinates back, once their places are known. */
export function* plant(scratch: Workspace, { root, depths, toGrid }: Placement<unknown>, sets: readonly GivenPoints[]) {
  const dimension = root.centre.length;
  const kept = toGrid ? sets.map(({ coordinates }) => copyReals(scratch, coordinates)) : [];
  if (toGrid) for (const points of sets) yield* toGrid(points);
  function* restore(): Work {
    for (const [index, own] of kept.entries()) {
      const { coordinates, stride, count, places } = sets[index];
      for (let axis = 0; axis < dimension; axis++) {
        const [from, to] = [own, coordinates].map((array) => array.subarray(axis * stride));
        yield* inStretches(count, (first, end) => putBack(from, to, places, first, end));
      }
    }
  }
  const sorters = sets.map((points) => new Sorter(scratch, dimension, points));
  return { draft: new Draft(scratch, root, sorters, depths), restore };
}

/** Whether a box lies three of its widths outside the bounds of the sources, or of the targets. */
function isRemote(draft: Draft, box: number, sides: readonly Bounds[]): boolean {
  const reach = 7 * draft.halfWidth(box);
  const centre = draft.centres.slice(box * draft.dimension, (box + 1) * draft.dimension);
  return sides.some(({ low, high }) => centre.some((x, axis) => x + reach < low[axis] || x - reach > high[axis]));
}

export function builderOf<T extends CubeTree>(layout: Layout<T>): TreeBuilder<T> {
  const builder: TreeBuilder<T> = function* (dimension, sources, targets, unit, scratch) {
    const sets = targets === sources ? [sources] : [sources, targets];
    const each = sets.map(() => emptyBounds(dimension));
    for (const [side, points] of sets.entries()) yield* include(scratch, each[side], points, 0, points.count);
    const bounds = {
      low: each[0].low.map((_, axis) => Math.min(...each.map(({ low }) => low[axis]))),
      high: each[0].high.map((_, axis) => Math.max(...each.map(({ high }) => high[axis]))),
    };
    const placement = yield* layout.place({ sets, bounds, unit, scratch });
    const { draft, restore } = yield* plant(scratch, placement, sets);
    const { remoteLeafSize = 0 } = layout;
    yield* draft.refine(layout.leafSize, [0], (box) => draft.size(box) <= remoteLeafSize && isRemote(draft, box, each));
    if (layout.balanced) yield* balance(draft);
    const { cubes } = yield* finish(draft, Math.max(layout.leafSize, remoteLeafSize));
    yield* restore();
    return placement.complete(cubes);
  };
  layouts.set(builder, layout);
  return builder;
}
