import type { ElevationGrid } from "@farfield/mesh";
import type { ReadRequest } from "../request.js";

/** A grid as a file has it, with the value that it marks missing data by. @internal */
export interface Raster extends ElevationGrid {
  readonly elevations: Float64Array;
  readonly noData?: number | undefined;
  /** What turns the values that are not missing into metres. */
  readonly scale?: number;
  readonly offset?: number;
}

export const MOST_CELLS = 1e8;

export function checkCells(columns: number, rows: number, request: ReadRequest): void {
  if (columns * rows <= MOST_CELLS) return;
  throw request.error(
    `${columns} × ${rows} cells are more than the limit of ${MOST_CELLS}`,
    undefined,
    "LIMIT_EXCEEDED",
  );
}
