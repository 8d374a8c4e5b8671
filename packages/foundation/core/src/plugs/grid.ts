import { FarfieldError } from "../errors.js";
import type { CubeTree, Tree } from "./tree.js";

/** Whether a tree's boxes are cubes. */
export const isCubeTree = (tree: Tree): tree is CubeTree => "halfWidths" in tree;

/** For each axis, the side of a tree's boxes as a share of their cubes'. */
export const aspectsOf = ({ aspects, dimension }: CubeTree): readonly number[] =>
  aspects ?? new Array<number>(dimension).fill(1);

/** The error for M2L pairs that a scheme on a grid cannot serve. */
export const offGrid = (): FarfieldError =>
  new FarfieldError(
    "UNSUPPORTED",
    "This scheme needs the two boxes of each M2L pair to be cubes of one level, a few boxes apart; use cubeTree and adaptiveLists.",
  );

/** Numbers the offsets target − source between the boxes of one level, up to `reach` boxes along each axis. */
export class GridOffsets {
  /** Each offset, in boxes. The last axis runs fastest. */
  readonly offsets: readonly (readonly number[])[];
  private readonly tree: CubeTree;
  private readonly reach: number;
  private readonly aspects: readonly number[];

  /** Refuses boxes that are no true cubes, unless the caller `heedsAspects`. */
  constructor(tree: CubeTree, reach: number, heedsAspects = false) {
    if (!heedsAspects && tree.aspects?.some((aspect) => aspect !== 1)) throw offGrid();
    const [{ dimension }, side] = [tree, 2 * reach + 1];
    this.tree = tree;
    this.reach = reach;
    this.aspects = aspectsOf(tree);
    this.offsets = Array.from({ length: side ** dimension }, (_, index) =>
      Array.from(
        { length: dimension },
        (_, axis) => (Math.floor(index / side ** (dimension - 1 - axis)) % side) - reach,
      ),
    );
  }

  /** The number of an offset. */
  indexOf(offset: readonly number[]): number {
    return offset.reduce((index, boxes) => index * (2 * this.reach + 1) + boxes + this.reach, 0);
  }

  /** The number of the offset between two boxes, or −1 unless the source is on the target's level and within reach. */
  between(level: number, target: number, source: number): number {
    const { reach, aspects } = this;
    const { centres, dimension, halfWidths, levelFirst } = this.tree;
    if (source < levelFirst[level] || source >= levelFirst[level + 1]) return -1;
    let index = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const offset = centres[target * dimension + axis] - centres[source * dimension + axis];
      const boxes = Math.round(offset / (2 * halfWidths[level] * aspects[axis]));
      if (Math.abs(boxes) > reach) return -1;
      index = index * (2 * reach + 1) + boxes + reach;
    }
    return index;
  }
}
