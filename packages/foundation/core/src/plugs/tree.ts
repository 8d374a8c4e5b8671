import type { Work } from "../work/work.js";
import type { Workspace } from "./backend.js";
import type { Images } from "./cell.js";

/** Points with one run of `stride` coordinates for each axis. */
export interface PointSet {
  readonly count: number;
  readonly stride: number;
  readonly coordinates: Float64Array;
}

/** The points that a tree is built on. */
export interface GivenPoints extends PointSet {
  /** For the tree to fill: the place of each of the caller's points. Points that coincide may share one. */
  readonly places: Int32Array;
}

/** Points in the order of a tree, in which every box holds one range of them. */
export interface SortedPoints extends GivenPoints {
  /** The start and the length of each box's range. */
  readonly first: Int32Array;
  readonly counts: Int32Array;
}

/** Nested boxes around sources and targets. Boxes are numbered level by level, with siblings side by side. */
export interface Tree {
  readonly dimension: number;
  readonly boxCount: number;
  /** The first box of each level, and then `boxCount`. The root is box 0. */
  readonly levelFirst: Int32Array;
  /** The root's parent is −1. */
  readonly parents: Int32Array;
  /** The children of box b are `childFirst[b]` up to `childFirst[b + 1]`. */
  readonly childFirst: Int32Array;
  /** `dimension` coordinates for each box. */
  readonly centres: Float64Array;
  /** For each box, a positive bound on the distance of its points from its centre. */
  readonly radii: Float64Array;
  /** If sources have cores: for each box, how far beyond its radius they reach. No expansion is used there. @internal */
  readonly margins?: Float64Array | undefined;
  /** The same, if targets have a near radius. @internal */
  readonly targetMargins?: Float64Array | undefined;
  readonly sources: SortedPoints;
  /** The same object as `sources` where the targets are the sources. */
  readonly targets: SortedPoints;
  /** Only in a periodic cell. */
  readonly images?: Images | undefined;
}

/** A tree of cubes, each half as wide as its parent. */
export interface CubeTree extends Tree {
  /** Half the side of the boxes of each level. */
  readonly halfWidths: Float64Array;
  /** If boxes only lie inside such cubes: for each axis, their side as a share of the cube's. */
  readonly aspects?: readonly number[] | undefined;
}

/**
 * Sorts the points in place and builds a tree on them. `targets` is `sources` where the two are the same.
 * `unit` is the length, in the caller's units, that they are measured in. `scratch` ends when the tree is built.
 */
export type TreeBuilder<T extends Tree = Tree> = (
  dimension: number,
  sources: GivenPoints,
  targets: GivenPoints,
  unit: number,
  scratch: Workspace,
) => Work<T>;

/** For each target box b, the source boxes `boxes[first[b]]` up to `boxes[first[b + 1]]`. */
export interface BoxLists {
  readonly first: Int32Array;
  readonly boxes: Int32Array;
  /** The order that each pair needs, if they differ. A scheme may use a higher one, and never exceeds its own. */
  readonly orders?: Int32Array | undefined;
}

/** Every pair of a target and a source that is not negligible lies in exactly one pair of boxes of these four lists. */
export interface Interactions {
  /** Far on both sides: the source's multipole expansion becomes a local one. The V list. */
  readonly m2l: BoxLists;
  /** The source's points go into the target's local expansion. The X list. */
  readonly p2l: BoxLists;
  /** The source's multipole expansion is evaluated at the points of a target leaf. The W list. */
  readonly m2p: BoxLists;
  /** Summed pair by pair for a target leaf. The U list. */
  readonly p2p: BoxLists;
  /** True if, where the targets are the sources, `p2p` holds each of its pairs of points in both directions. */
  readonly mutual?: boolean | undefined;
}

/** Who is near and who is far. The lists may lie in `scratch`, which ends when the sum is planned. */
export type Traversal<T extends Tree = Tree> = (tree: T, unit: number, scratch: Workspace) => Work<Interactions>;

/** The level of each box. */
export function levelsOf({ boxCount, levelFirst }: Tree): Int32Array {
  const levels = new Int32Array(boxCount);
  for (let level = 1; level + 1 < levelFirst.length; level++) {
    levels.fill(level, levelFirst[level], levelFirst[level + 1]);
  }
  return levels;
}
