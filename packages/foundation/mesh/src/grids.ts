// Cells along the axes, as geophysics has them.

/**
 * A box cut into cells along each axis. Lengths are in metres. Cell (i, j, k) has the number i + nx·(j + ny·k): from west
 * to east, then from south to north, then from the top down.
 */
export interface TensorMesh {
  /** The top south-west corner: east, north and up. */
  readonly corner: ArrayLike<number>;
  /** The widths of the cells from west to east. */
  readonly x: ArrayLike<number>;
  /** From south to north. */
  readonly y: ArrayLike<number>;
  /** From the top down. */
  readonly z: ArrayLike<number>;
}

/** Elevations in the equal cells of a rectangle. Elevations are in metres. */
export interface ElevationGrid {
  /** The outer edges of the first cell. */
  readonly west: number;
  readonly south: number;
  /** The sides of a cell, to the east and to the north. */
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly columns: number;
  readonly rows: number;
  /** Row after row from the south, each from west to east. NaN stands for no data. */
  readonly elevations: ArrayLike<number>;
  /** What the positions are measured in, if that is known. */
  readonly unit?: "metre" | "degree" | "foot" | undefined;
}
