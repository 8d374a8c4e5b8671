import type { Grid } from "@farfield/plot";
import type { Cell } from "../boundary-options.js";

/** A plane x, y or z = constant. Without `at`, it goes through the middle of the sources. */
export interface Plane {
  readonly normal: number;
  readonly at?: number | undefined;
}

/** The left, right, bottom and top edges of a picture. */
export type Window = readonly [number, number, number, number];

/** A grid of cells in a plane of the sources' space. */
export interface Slice {
  /** The axes that run across and up the picture. */
  readonly axes: readonly number[];
  /** Only in three dimensions. */
  readonly plane: { readonly normal: number; readonly at: number } | undefined;
  readonly grid: Grid;
}

/** Enough sources to place a picture, and few enough to sort at once. */
const SAMPLE_SIZE = 10_000;

/** Where the sources lie along one axis: their median, and their range without the outermost hundredth on each side. */
function spreadOf(positions: Float64Array, dimension: number, axis: number) {
  const count = positions.length / dimension;
  const length = Math.min(count, SAMPLE_SIZE);
  const sample = Float64Array.from(
    { length },
    (_, n) => positions[Math.floor((n * count) / length) * dimension + axis],
  );
  sample.sort();
  const tail = Math.floor(length / 100);
  const [low = 0, high = 0] = [sample[tail], sample[length - 1 - tail]];
  const median = length === 0 ? 0 : sample[(length - 1) >> 1] / 2 + sample[length >> 1] / 2;
  return { median, middle: low / 2 + high / 2, half: high / 2 - low / 2 };
}

/** Unless told otherwise, the slice cuts across the axis along which the sources are thinnest, and has a margin or shows the cell. */
export function sliceOf(
  positions: Float64Array,
  dimension: number,
  choice: {
    readonly plane: Plane | undefined;
    readonly window: Window | undefined;
    readonly cells: number;
    readonly boundary?: Cell | undefined;
  },
): Slice {
  const all = Array.from({ length: dimension }, (_, axis) => axis);
  const spreads = all.map((axis) => spreadOf(positions, dimension, axis));
  // z wins unless another axis is clearly thinner, so that a round cloud is not turned by chance.
  const thinnest = () =>
    [1, 0].reduce((best, axis) => (spreads[axis].half < 0.8 * spreads[best].half ? axis : best), 2);
  const normal = dimension === 3 ? (choice.plane?.normal ?? thinnest()) : undefined;
  const axes = all.filter((axis) => axis !== normal);

  const [across, up] = axes.map((axis) => spreads[axis]);
  const size =
    Math.max(...spreads.map(({ half }) => half)) || Math.max(1, Math.abs(across.middle), Math.abs(up.middle));
  const { boundary } = choice;
  const edges = (axis: number) =>
    boundary && boundary.axes[axis] !== "open"
      ? [boundary.origin[axis], boundary.origin[axis] + boundary.cell[axis]]
      : [-1, 1].map((side) => spreads[axis].middle + side * (spreads[axis].half + 0.6 * size));
  const [left, right, bottom, top] = choice.window ?? axes.flatMap(edges);
  const cellsAlong = (side: number) =>
    Math.max(1, Math.round((choice.cells * side) / Math.max(right - left, top - bottom)));
  return {
    axes,
    plane: normal === undefined ? undefined : { normal, at: choice.plane?.at ?? spreads[normal].median },
    grid: { x: [left, right], y: [bottom, top], columns: cellsAlong(right - left), rows: cellsAlong(top - bottom) },
  };
}
