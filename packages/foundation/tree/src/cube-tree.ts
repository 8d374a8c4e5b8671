import { type CubeTree, checkWhole, inStretches, type SortedPoints, type TreeBuilder, type Work } from "@farfield/core";
import { balance } from "./balance.js";
import { emptyBounds, include } from "./bounds.js";
import { Draft } from "./draft.js";
import { type Merge, mergePiles } from "./piles.js";
import { rootCube } from "./root.js";
import { Sorter } from "./sorter.js";

/** The options of {@link cubeTree}. */
export interface CubeTreeOptions {
  /** A box is split while it has more sources, or more targets, than this. */
  readonly leafSize: number;
  /** Splits further, until leaves that touch differ by at most one level. */
  readonly balanced?: boolean;
  /** Whether the root may be up to twice as wide as the points, so that leaves hold the best count. True by default. */
  readonly stretch?: boolean;
  /** The root's half-width in an earlier tree, in the caller's units. It is kept if it still fits, so that operators are too. */
  readonly halfWidth?: number | undefined;
}

function invert(order: Int32Array, merged: Merge | undefined, start: number, end: number, places: Int32Array): void {
  for (let place = start; place < end; place++) places[order[place]] = merged ? merged[place] : place;
}

function* sortedPoints(draft: Draft, side: number, leafSize: number, boxes: Int32Array): Work<SortedPoints> {
  const merged = yield* mergePiles(draft, side, leafSize);
  const { sorter, first, counts } = draft.sides[side];
  const { order, points } = sorter;
  yield* inStretches(points.count, (start, end) => invert(order, merged, start, end, points.places));
  return {
    ...points,
    count: counts[0],
    first: boxes.map((box) => first[box]),
    counts: boxes.map((box) => counts[box]),
  };
}

/** Numbers the boxes level by level. */
export function* finish(draft: Draft, leafSize: number): Work<CubeTree> {
  const { dimension } = draft;
  const boxCount = draft.levels.length;
  const boxes = new Int32Array(boxCount);
  const parents = new Int32Array(boxCount).fill(-1);
  const childFirst = new Int32Array(boxCount + 1).fill(boxCount);
  const centres = new Float64Array(boxCount * dimension);
  const levelFirst: number[] = [];
  for (let box = 0, next = 1; box < boxCount; box++) {
    const old = boxes[box];
    if (draft.levels[old] === levelFirst.length) levelFirst.push(box);
    for (let axis = 0; axis < dimension; axis++)
      centres[box * dimension + axis] = draft.centres[old * dimension + axis];
    childFirst[box] = next;
    for (let child = 0; child < draft.childCounts[old]; child++) {
      boxes[next] = draft.childFirst[old] + child;
      parents[next++] = box;
    }
  }
  const halfWidths = Float64Array.from(levelFirst, (box) => draft.halfWidth(boxes[box]));
  const sources = yield* sortedPoints(draft, 0, leafSize, boxes);
  const targets = draft.sides.length > 1 ? yield* sortedPoints(draft, 1, leafSize, boxes) : sources;
  const shape = { dimension, boxCount, levelFirst: Int32Array.of(...levelFirst, boxCount), parents, childFirst };
  const radii = new Float64Array(boxCount);
  for (const [level, first] of levelFirst.entries())
    radii.fill(Math.sqrt(dimension) * halfWidths[level], first, levelFirst[level + 1]);
  return { ...shape, centres, radii, halfWidths, sources, targets };
}

/** An adaptive octree in three dimensions, a quadtree in two and a binary tree in one. Empty boxes are left out. */
export function cubeTree({
  leafSize,
  balanced = false,
  stretch = true,
  halfWidth,
}: CubeTreeOptions): TreeBuilder<CubeTree> {
  checkWhole("leafSize", leafSize, 1);
  return function* (dimension, sources, targets, unit, scratch) {
    const sets = targets === sources ? [sources] : [sources, targets];
    const bounds = emptyBounds(dimension);
    for (const points of sets) yield* include(scratch, bounds, points, 0, points.count);
    const root = rootCube(bounds, sets, stretch ? leafSize : Infinity, halfWidth && (2 * halfWidth) / unit);
    yield;
    const draft = new Draft(
      scratch,
      root,
      sets.map((points) => new Sorter(scratch, dimension, points)),
    );
    yield* draft.refine(leafSize);
    if (balanced) yield* balance(draft);
    return yield* finish(draft, leafSize);
  };
}
