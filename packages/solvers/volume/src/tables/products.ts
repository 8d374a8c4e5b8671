// Products of parts of large arrays, where they lie. Tables are tensors contracted axis by axis, with one long free
// index, and packing that for `Multiplier` would cost more than the product.
import { defineRoutine, MAX_LANES, vector } from "@farfield/codegen";
import { type Batch, copyInts, IntList, roundUp, type Workspace } from "@farfield/core";
import { home } from "../home.js";

const TILE_ROWS = 4;

/** Rows of B and C hold a whole number of these. */
export const padded = (columns: number): number => roundUp(columns, 2 * MAX_LANES);

/** C = keep·C + scale·A·B, all row by row. A task is five integers: where its A, B and C start, its rows and its columns. */
export const productsRoutine = defineRoutine(
  {
    name: "stridedProducts",
    home,
    signature: {
      ...{ tasks: "ints", a: "reals", b: "reals", c: "reals", shared: "int" },
      ...{ aPitch: "int", bPitch: "int", cPitch: "int", keep: "real", scale: "real" },
    } as const,
  },
  (code, { tasks, shared, aPitch, bPitch, cPitch, keep, scale, ...arrays }) => {
    const { lanes } = code.machine;
    const task = code.let(tasks.at(code.task.times(5)));
    const [a, b, c] = [arrays.a, arrays.b, arrays.c].map((array, index) => code.let(array.at(task.get(index))));
    const last = code.let(task.get(3).minus(1));
    code.for(0, task.get(4), 2 * lanes, (column) => {
      code.for(0, task.get(3), TILE_ROWS, (top) => {
        // A tile that overhangs repeats the last row, and stores the same numbers there twice.
        const rows = Array.from({ length: TILE_ROWS }, (_, row) => code.let(top.plus(row).min(last)));
        const lefts = rows.map((row) => code.let(a.at(row.times(aPitch))));
        const sums = rows.map(() => [code.let(vector(0)), code.let(vector(0))]);
        const right = code.let(b.at(column));
        code.for(0, shared, 1, (k) => {
          const halves = [code.let(right.vector(0)), code.let(right.vector(lanes))];
          for (const [row, pair] of sums.entries()) {
            const factor = code.let(vector(lefts[row].get(k)));
            for (const [half, sum] of pair.entries()) code.set(sum, sum.plusProduct(halves[half], factor));
          }
          code.set(right, right.at(bPitch));
        });
        const places = rows.flatMap((row) =>
          [0, lanes].map((half) => code.let(c.at(row.times(cPitch).plus(column).plus(half)))),
        );
        for (const [index, sum] of sums.flat().entries())
          code.set(sum, sum.times(scale).plusProduct(places[index].vector(0), keep));
        for (const [index, sum] of sums.flat().entries()) code.store(places[index], sum);
      });
    });
  },
);

/** A matrix in the workspace, with the distance from one row to the next. */
export type Rows = readonly [values: Float64Array, pitch: number];

const [TASK_ROWS, TASK_COLUMNS] = [64, 256];

/** Products that share their three arrays and the length of their sums. */
export class Products {
  private readonly tasks = new IntList();
  private readonly matrices: readonly Rows[];
  private readonly shared: number;
  private cost = 0;

  constructor(a: Rows, b: Rows, c: Rows, shared: number) {
    [this.matrices, this.shared] = [[a, b, c], shared];
  }

  /** One product, whose A, B and C start at these places. */
  add(rows: number, columns: number, a = 0, b = 0, c = 0): this {
    const [[, aPitch], , [, cPitch]] = this.matrices;
    for (let row = 0; row < rows; row += TASK_ROWS) {
      for (let column = 0; column < columns; column += TASK_COLUMNS) {
        const shape = [Math.min(TASK_ROWS, rows - row), Math.min(TASK_COLUMNS, columns - column)];
        for (const number of [a + row * aPitch, b + column, c + row * cPitch + column, ...shape])
          this.tasks.push(number);
      }
    }
    this.cost += rows * columns * this.shared;
    return this;
  }

  batch(workspace: Workspace, mode: "replace" | "subtract" = "replace"): Batch {
    const [[[a, aPitch], [b, bPitch], [c, cPitch]], { shared, cost }] = [this.matrices, this];
    const [keep, scale] = mode === "replace" ? [0, 1] : [1, -1];
    const tasks = copyInts(workspace, this.tasks.view());
    const values = { tasks, a, b, c, shared, aPitch, bPitch, cPitch, keep, scale };
    return workspace.batch(productsRoutine, values, { tasks: tasks.length / 5, cost });
  }
}
