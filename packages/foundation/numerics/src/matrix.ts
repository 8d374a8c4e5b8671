import { roundUp, type Workspace } from "@farfield/core";

/** A real matrix, column after column. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly entries: Float64Array;
}

/** A matrix in the order in which a product reads it: panels of two vectors' height, each column after column. */
export interface PackedMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly panels: Float64Array;
}

/** Packs a matrix, or its transpose, for products on one machine. The result outlives the workspace. */
export function packMatrix(workspace: Workspace, matrix: Matrix, transposed = false): PackedMatrix {
  const { entries } = matrix;
  const [rows, columns] = transposed ? [matrix.columns, matrix.rows] : [matrix.rows, matrix.columns];
  const [rowStep, columnStep] = transposed ? [columns, 1] : [1, rows];
  const height = 2 * workspace.machine.lanes;
  const panels = workspace.lasting(roundUp(rows, height) * columns);
  for (let top = 0; top < rows; top += height) {
    const used = Math.min(height, rows - top);
    for (let column = 0; column < columns; column++) {
      const from = top * rowStep + column * columnStep;
      const to = top * columns + column * height;
      for (let row = 0; row < used; row++) panels[to + row] = entries[from + row * rowStep];
    }
  }
  return { rows, columns, panels };
}
