import { checkCount, checkNumbers, checkObject, checkRange, expect } from "./checks.js";
import { LARGEST_SIDE } from "./figure.js";

/** A rectangle cut into equal cells. Cells go row by row from the bottom, and from left to right within a row. */
export interface Grid {
  /** The left and right edges. */
  readonly x: readonly number[];
  /** The bottom and top edges. */
  readonly y: readonly number[];
  /** The number of cells across, up to 4096. */
  readonly columns: number;
  /** The number of cells upwards, up to 4096. */
  readonly rows: number;
}

export function checkGrid(grid: Grid): void {
  checkObject("grid", grid, ["x", "y", "columns", "rows"]);
  checkRange("grid.x", grid.x);
  checkRange("grid.y", grid.y);
  checkCount("grid.columns", grid.columns, 1, LARGEST_SIDE);
  checkCount("grid.rows", grid.rows, 1, LARGEST_SIDE);
}

/**
 * The centres of a grid's cells, point after point, as targets for a sum. `place` puts the plane in space:
 * `(x, z) => [x, 0, z]` is the slice y = 0.
 */
export function gridPoints(grid: Grid, place = (x: number, y: number): ArrayLike<number> => [x, y]): Float64Array {
  checkGrid(grid);
  expect(typeof place === "function", "place", place, "give a function from (x, y) to coordinates");
  const { x, y, columns, rows } = grid;
  const corner = place(x[0], y[0]);
  checkNumbers("the result of place", corner);
  const points = new Float64Array(corner.length * columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const point = place(
        x[0] + ((column + 0.5) / columns) * (x[1] - x[0]),
        y[0] + ((row + 0.5) / rows) * (y[1] - y[0]),
      );
      checkNumbers("the result of place", point, corner.length);
      points.set(point, corner.length * (row * columns + column));
    }
  }
  return points;
}
