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

export function builderOf<T extends CubeTree>(layout: Layout<T>): TreeBuilder<T> {
  const builder: TreeBuilder<T> = function* (dimension, sources, targets, unit, scratch) {
    const sets = targets === sources ? [sources] : [sources, targets];
    const bounds = emptyBounds(dimension);
    for (const points of sets) yield* include(scratch, bounds, points, 0, points.count);
    const placement = yield* layout.place({ sets, bounds, unit, scratch });
    const { draft, restore } = yield* plant(scratch, placement, sets);
    yield* draft.refine(layout.leafSize);
    if (layout.balanced) yield* balance(draft);
    const { cubes } = yield* finish(draft, layout.leafSize);
    yield* restore();
    return placement.complete(cubes);
  };
  layouts.set(builder, layout);
  return builder;
}
