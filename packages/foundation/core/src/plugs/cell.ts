// A periodic sum is wrapped lists plus an operator for the distant images.
import type { Batch } from "../work/work.js";
import type { Setting } from "./scheme.js";
import type { BoxLists, CubeTree, Tree } from "./tree.js";

/** The boxes of a tree that stand for others, moved by a period. Such an *image* has its original's ranges of points, and empty lists. */
export interface Images {
  /** For each box, the one that it is an image of, or itself. */
  readonly originals: Int32Array;
  /** For each box, where its shift starts in `shifts`. It is 0 for a box that is no image. */
  readonly shiftStarts: Int32Array;
  /** Vectors of `dimension` coordinates, the first of which is zero. */
  readonly shifts: Float64Array;
}

/**
 * The tree of a periodic cell. Cubes do not tile a cell of any shape, so its boxes are near-cubes, each inside a cube
 * of its level's half-width. The root only gathers level 1, which is the cell's *grid* and the images that touch it.
 */
export interface CellTree extends CubeTree {
  readonly aspects: readonly number[];
  readonly images: Images;
  /** For each axis, the boxes of the grid in one period, or 0 if it is open. */
  readonly divisions: readonly number[];
  /** The centres, with a box of the grid as the unit on each axis. These are exact, where `centres` are rounded. */
  readonly gridCentres: Float64Array;
  /** For each box of the grid that has targets, the boxes of its level that touch it and have sources. */
  readonly neighbours: BoxLists;
}

/** Whether a tree is that of a periodic cell. */
export const isCellTree = (tree: Tree): tree is CellTree => "neighbours" in tree;

/** The operator for the distant images: all that acts on a box of a cell's grid from beyond its neighbours. */
export interface Lattice<T extends Tree = Tree> {
  /** The longest period, in the caller's units. */
  readonly period: number;
  /** The batches that add that field to the results. Those for a check of the results have to be more accurate. */
  plan(setting: Setting<T>, purpose: "sum" | "check"): Batch[];
}
