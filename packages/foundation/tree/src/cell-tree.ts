// The points are sorted in coordinates in which the boxes of the cell's grid are unit cubes, so that all that decides
// between near and far is exact. Their own coordinates are then put back, so that no distance changes.
import { type CellTree, checkWhole, FarfieldError, inStretches, quote, type TreeBuilder } from "@farfield/core";
import type { Bounds } from "./bounds.js";
import { withImages } from "./cell-images.js";
import { builderOf } from "./layout.js";

/** The options of {@link cellTree}. */
export interface CellTreeOptions {
  /** For each axis, its period in the caller's units. That of an open axis is not read. The points lie within one period. */
  readonly periods: readonly number[];
  /** For each axis, the boxes of the grid in one period, or 0 if it is open. Schemes need boxes that are near-cubes. */
  readonly divisions: readonly number[];
  /** A box is split while it has more sources, or more targets, than this. With Infinity, the grid's boxes are the leaves. */
  readonly leafSize: number;
}

/** Smaller boxes than this share of the tree would be lost in the rounding of their centres. */
const DEEPEST = 46;

/** The most boxes that the points may span along an open axis. */
const MOST_SPAN = 2 ** 30;

/** Where a grid starts on one axis, and how many boxes it has there. */
function span({ low, high }: Bounds, axis: number, side: number, divisions: number) {
  const [start, extent] = high[axis] >= low[axis] ? [low[axis], high[axis] - low[axis]] : [0, 0];
  const count = divisions || Math.floor(extent / side) + 1;
  if (!(count <= MOST_SPAN)) {
    const problem = `The points span ${quote(count)} boxes of the cell along the open axis ${"xyz"[axis]}`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}, and the limit is ${MOST_SPAN}; leave out the farthest.`);
  }
  // Expansions are least accurate on the faces of a box, which a plane or a line a third of the way in never meets.
  const corner = start - Math.max(0, Math.min(side, count * side - extent)) / 3;
  // On whole steps of this grain, centres are exact wherever the sides have few enough bits.
  const grain = 2 ** (Math.ceil(Math.log2(Math.abs(corner) + count * side)) - 52);
  return { corner: Math.floor(corner / grain) * grain, count };
}

function toGrid(xs: Float64Array, first: number, end: number, corner: number, side: number, count: number): void {
  const last = count * (1 - 2 ** -53);
  for (let point = first; point < end; point++) xs[point] = Math.min(last, (xs[point] - corner) / side);
}

/** An adaptive tree in each box of a grid on a periodic cell, with the images of boxes that wrapped lists need. */
export function cellTree({ periods, divisions, leafSize }: CellTreeOptions): TreeBuilder<CellTree> {
  if (leafSize !== Infinity) checkWhole("leafSize", leafSize, 1);
  for (const count of divisions) checkWhole("divisions", count, 0, 1024);
  if (!divisions.some(Boolean) || divisions.some((count, axis) => count && !(periods[axis] > 0)))
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      "A cell needs an axis with divisions, and a period for each such axis.",
    );
  return builderOf({
    leafSize,
    balanced: false,
    *place({ bounds, unit }) {
      const dimension = bounds.low.length;
      if (divisions.length !== dimension)
        throw new FarfieldError(
          "LENGTH_MISMATCH",
          `The cell has ${divisions.length} axes; give it the kernel's ${dimension}.`,
        );
      yield;
      const lengths = divisions.map((count, axis) => (count ? periods[axis] / unit : 0));
      const widest = Math.max(...lengths.map((length, axis) => length / (divisions[axis] || 1)));
      const sides = lengths.map((length, axis) => length / (divisions[axis] || 1) || widest);
      const spans = sides.map((side, axis) => span(bounds, axis, side, divisions[axis]));
      const gridLevel = Math.ceil(Math.log2(Math.max(...spans.map(({ count }) => count))));
      const halfWidth = 2 ** (gridLevel - 1);
      const grid = { divisions, lengths, sides, corner: spans.map(({ corner }) => corner) };
      return {
        root: { centre: sides.map(() => halfWidth), halfWidth },
        depths: [gridLevel, DEEPEST],
        periods: divisions,
        *toGrid({ coordinates, stride, count }) {
          for (const [axis, own] of spans.entries()) {
            const xs = coordinates.subarray(axis * stride);
            yield* inStretches(count, (first, end) => toGrid(xs, first, end, own.corner, sides[axis], own.count));
          }
        },
        complete: (cubes) => withImages(cubes, gridLevel, grid),
      };
    },
  });
}
