// Trees whose boxes shrink to their points, and are cut across their longest side.
import { checkWhole, type TreeBuilder } from "@farfield/core";
import { type Bounds, extentOf } from "./bounds.js";
import { PAUSE_AFTER } from "./draft.js";
import { Pool } from "./pool.js";

/** The options of the trees with tight boxes. */
export interface TightTreeOptions {
  /** A box is split while it has more points than this. Separate targets count too. */
  readonly leafSize: number;
}

interface Range {
  readonly first: number;
  readonly end: number;
}

interface Box extends Range {
  readonly parent: number;
  readonly level: number;
}

/** The children's ranges; none for a leaf. */
type Splitter = (pool: Pool, box: Box, bounds: Bounds) => Range[];

/** A box of one point still needs a size to scale its series by: this share of its parent's. */
export const LEAST_RADIUS = 2 ** -30;

const longestAxis = (bounds: Bounds) => bounds.high.map((x, axis) => x - bounds.low[axis]).indexOf(extentOf(bounds));

export const sidesOf = (cut: number, { first, end }: Range) => [
  { first, end: cut },
  { first: cut, end },
];

const halves = (pool: Pool, range: Range, bounds = pool.boundsOf(range.first, range.end)) =>
  range.end - range.first > 1 ? sidesOf(pool.halve(longestAxis(bounds), range.first, range.end), range) : [range];

/** A box's radius reaches its farthest point or, with `toCorners`, its farthest corner. */
export function tightTree(
  { leafSize, toCorners }: TightTreeOptions & { toCorners?: boolean },
  split: Splitter,
): TreeBuilder {
  checkWhole("leafSize", leafSize, 1);
  return function* (dimension, sourcePoints, targetPoints) {
    const isSeparate = targetPoints !== sourcePoints;
    const pool = new Pool(dimension, isSeparate ? [sourcePoints, targetPoints] : [sourcePoints]);
    const boxes: Box[] = [{ first: 0, end: pool.count, parent: -1, level: 0 }];
    const [levelFirst, childFirst, centres, radii]: number[][] = [[], [], [], []];
    for (let index = 0, handled = 0; index < boxes.length; index++) {
      const box = boxes[index];
      const bounds = pool.boundsOf(box.first, box.end);
      const centre = bounds.low.map((low, axis) => low / 2 + bounds.high[axis] / 2 || 0);
      centres.push(...centre);
      const reach =
        toCorners && box.end > box.first
          ? Math.hypot(...centre.map((x, axis) => Math.max(x - bounds.low[axis], bounds.high[axis] - x)))
          : pool.reachFrom(centre, box.first, box.end);
      radii.push(Math.max(reach, LEAST_RADIUS * (radii[box.parent] ?? 0)) || 1);
      levelFirst[box.level] ??= index;
      childFirst.push(boxes.length);
      for (const range of split(pool, box, bounds)) boxes.push({ ...range, parent: index, level: box.level + 1 });
      handled += box.end - box.first;
      if (handled < PAUSE_AFTER) continue;
      handled = 0;
      yield;
    }
    const sources = pool.unload(sourcePoints, 0, boxes);
    return {
      dimension,
      boxCount: boxes.length,
      levelFirst: Int32Array.from([...levelFirst, boxes.length]),
      parents: Int32Array.from(boxes, ({ parent }) => parent),
      childFirst: Int32Array.from([...childFirst, boxes.length]),
      centres: Float64Array.from(centres),
      radii: Float64Array.from(radii),
      sources,
      targets: isSeparate ? pool.unload(targetPoints, sourcePoints.count, boxes) : sources,
    };
  };
}

export const acrossMiddle: Splitter = (pool, box, bounds) => {
  if (extentOf(bounds) === 0) return [];
  const axis = longestAxis(bounds);
  const [low, high] = [bounds.low[axis], bounds.high[axis]];
  // Between two neighbouring doubles, the middle may round to the lower.
  const middle = low / 2 + high / 2;
  return sidesOf(pool.cutAt(middle > low ? middle : high, axis, box.first, box.end), box);
};

/** A binary tree that cuts each box in the middle of its longest side, which keeps boxes round. */
export const kdTree = ({ leafSize }: TightTreeOptions): TreeBuilder =>
  tightTree({ leafSize }, (pool, box, bounds) =>
    box.end - box.first > leafSize ? acrossMiddle(pool, box, bounds) : [],
  );

/** A binary tree that cuts each box at the median along its longest side, which keeps it balanced. */
export const medianTree = ({ leafSize }: TightTreeOptions): TreeBuilder =>
  tightTree({ leafSize }, (pool, box, bounds) => (box.end - box.first > leafSize ? halves(pool, box, bounds) : []));

/**
 * The tree of Wang ("Variable order revised binary treecode"). A level is as many median cuts as there are axes, so a
 * box in space has eight children. All leaves lie on one level, and the boxes of a level differ by at most one point.
 * A radius is half the diagonal, as his rule for the order assumes.
 */
export const revisedBinaryTree = ({ leafSize }: TightTreeOptions): TreeBuilder =>
  tightTree({ leafSize, toCorners: true }, (pool, box, bounds) => {
    const { length: dimension } = bounds.low;
    if (pool.count / 2 ** (dimension * box.level) <= leafSize) return [];
    let ranges: Range[] = halves(pool, box, bounds);
    for (let cut = 1; cut < dimension; cut++) ranges = ranges.flatMap((range) => halves(pool, range));
    return ranges;
  });
