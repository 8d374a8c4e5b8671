import { defineRoutine, MAX_LANES, vector } from "@farfield/codegen";
import { roundUp, type Work, type Workspace } from "@farfield/core";
import { home } from "../home.js";

const signature = { entries: "reals", rows: "int", stride: "int", x: "reals", y: "reals" } as const;

/** The rows, or the columns, of one task. */
const [TASK_ROWS, TASK_COLUMNS] = [32, 512];

export const rowProductRoutine = defineRoutine(
  { name: "dense-rows", home, signature },
  (code, { entries, rows, stride, x, y }) => {
    const { lanes } = code.machine;
    code.for(code.task.times(TASK_ROWS), rows.min(code.task.plus(1).times(TASK_ROWS)), 1, (row) => {
      const [own, sums] = [code.let(entries.at(row.times(stride))), [code.let(vector(0)), code.let(vector(0))]];
      code.for(0, stride, 2 * lanes, (at) => {
        for (const [half, sum] of sums.entries())
          code.set(sum, sum.plusProduct(own.vector(at.plus(half * lanes)), x.vector(at.plus(half * lanes))));
      });
      code.store(y.at(row), sums[0].plus(sums[1]).sum());
    });
  },
);

export const columnProductRoutine = defineRoutine(
  { name: "dense-columns", home, signature },
  (code, { entries, rows, stride, x, y }) => {
    const [start, end] = [code.task.times(TASK_COLUMNS), stride.min(code.task.plus(1).times(TASK_COLUMNS))];
    code.for(0, rows, 1, (row) => {
      const [own, factor] = [code.let(entries.at(row.times(stride))), code.let(vector(x.get(row)))];
      code.for(start, end, code.machine.lanes, (at) =>
        code.store(y.at(at), y.vector(at).plusProduct(factor, own.vector(at))),
      );
    });
  },
);

/** Blocks of this side stay in the cache together with their mirror images. */
const TILE = 32;

/** A real matrix in a workspace, row after row. */
export class Dense {
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
  readonly entries: Float64Array;
  readonly workspace: Workspace;
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  constructor(workspace: Workspace, rows: number, columns: number) {
    [this.workspace, this.rows, this.columns, this.stride] = [
      workspace,
      rows,
      columns,
      roundUp(columns, 2 * MAX_LANES),
    ];
    this.entries = workspace.reals(rows * this.stride);
    [this.x, this.y] = [0, 1].map(() => workspace.reals(Math.max(rows, this.stride)));
  }

  /** Adds factor·Ax, or factor·Aᵀx, to y. */
  *multiply(isTransposed: boolean, x: Float64Array, y: Float64Array, factor = 1): Work {
    const { workspace, entries, rows, stride } = this;
    this.x.fill(0).set(x);
    const tasks = Math.ceil(isTransposed ? stride / TASK_COLUMNS : rows / TASK_ROWS);
    const values = { entries, rows, stride, x: this.x, y: this.y.fill(0) };
    yield workspace.batch(isTransposed ? columnProductRoutine : rowProductRoutine, values, {
      tasks,
      cost: 4 * entries.length,
    });
    for (let at = 0; at < y.length; at++) y[at] += factor * this.y[at];
  }

  /** Makes a square A into Aᵀ + kept·A. */
  *transpose(kept = 0): Work {
    const { entries, rows, stride } = this;
    for (let top = 0; top < rows; top += TILE) {
      for (let left = 0; left <= top; left += TILE) {
        for (let row = top; row < Math.min(rows, top + TILE); row++) {
          for (let column = left, end = Math.min(row + 1, left + TILE); column < end; column++) {
            const own = entries[row * stride + column];
            const mirrored = entries[column * stride + row];
            entries[row * stride + column] = mirrored + kept * own;
            entries[column * stride + row] = own + kept * mirrored;
          }
        }
      }
      yield;
    }
  }
}
