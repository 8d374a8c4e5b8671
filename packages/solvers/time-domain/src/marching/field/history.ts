import { MAX_LANES } from "@farfield/codegen";
import type { Workspace } from "@farfield/core";

/**
 * The last steps of some signals. Each has a ring that is stored twice in a row, so that any stretch of its past is one
 * run of memory.
 */
export class History {
  readonly values: Float64Array;
  readonly rows: number;
  /** The steps that a ring holds, the present included. */
  readonly length: number;
  /** The present step, whose values are zeros until they are `put`. */
  step = 0;
  /** How often it has been cleared. */
  era = 0;

  constructor(workspace: Workspace, rows: number, length: number) {
    [this.rows, this.length, this.values] = [rows, length, workspace.reals(2 * rows * length + MAX_LANES)];
  }

  startOf(row: number): number {
    return 2 * this.length * row;
  }

  /** Where the present lies in a row. The step k before lies k places lower. */
  get now(): number {
    return this.length + (this.step % this.length);
  }

  /** Ends the present step with these values. */
  put(signals: Float64Array): void {
    const { values, length, rows } = this;
    const [own, next] = [this.step % length, (this.step + 1) % length];
    for (let row = 0, start = 0; row < rows; row++, start += 2 * length) {
      values[start + own] = values[start + own + length] = signals[row];
      values[start + next] = values[start + next + length] = 0;
    }
    this.step++;
  }

  /** Forgets all, and moves to a step. */
  clear(step: number): void {
    this.values.fill(0);
    this.step = step;
    this.era++;
  }
}
