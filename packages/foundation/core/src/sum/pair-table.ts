import { MAX_LANES, PAIR_SCRATCH } from "@farfield/codegen";
import { IntList } from "../int-list.js";
import { copyInts, copyReals, roundUp, type Workspace } from "../plugs/backend.js";
import type { PairRoutine } from "../plugs/kernel.js";
import type { PointValues } from "../plugs/scheme.js";
import type { PointSet } from "../plugs/tree.js";
import type { Batch } from "../work/work.js";

/** The arrays that a table of pairs indexes. Points and values lie in the workspace. */
export interface PairData {
  readonly targets: PointSet;
  readonly sources: PointSet;
  readonly strengths: PointValues;
  readonly results: PointValues;
  readonly parameters: readonly number[];
  /** A bound on the distance of any pair. */
  readonly diameter: number;
  /** The centres that entries refer to. Without them, every entry is centred on the origin. */
  readonly centres?: Float64Array;
}

/** Tasks of this many pairs are long enough to hide their start, and short enough to balance and to abort. */
const TASK_PAIRS = 200_000;

/** Lists pairs as rows: a range of targets, and the ranges of sources that act on it. Rows must not share results. */
export class PairTable {
  private readonly tasks = new IntList();
  private readonly rows = new IntList();
  private readonly entries = new IntList();
  private rowStart = 0;
  private rowSources = 0;
  private taskPairs = Infinity;
  private pairs = 0;

  /** Adds a range of sources to the open row. `centre` is the index of its first coordinate in `centres`. */
  addSources(first: number, count: number, firstStrength = first, centre = 0): void {
    const { entries } = this;
    const { items, length } = entries;
    this.rowSources += count;
    const before = length > this.rowStart && items[length - 1] === centre ? items[length - 3] : NaN;
    if (items[length - 4] + before === first && items[length - 2] + before === firstStrength) {
      items[length - 3] += count;
      return;
    }
    entries.push(first);
    entries.push(count);
    entries.push(firstStrength);
    entries.push(centre);
  }

  /** Closes the row by naming its targets. A row without sources is left out. */
  endRow(first: number, count: number, firstResult = first): void {
    const { rows, rowSources } = this;
    const step = roundUp(TASK_PAIRS / rowSources, MAX_LANES);
    for (let done = 0; done < count && rowSources > 0; done += step) {
      if (this.taskPairs >= TASK_PAIRS) {
        this.tasks.push(rows.length / 5);
        this.taskPairs = 0;
      }
      const part = Math.min(step, count - done);
      rows.push(first + done);
      rows.push(part);
      rows.push(firstResult + done);
      rows.push(this.rowStart / 4);
      rows.push(this.entries.length / 4);
      this.taskPairs += part * rowSources;
    }
    this.pairs += count * rowSources;
    this.rowStart = this.entries.length;
    this.rowSources = 0;
  }

  /** The batch that adds the table's sums to the results, or none if the table is empty. */
  batches(workspace: Workspace, { routine, cost }: PairRoutine, data: PairData): Batch[] {
    if (this.pairs === 0) return [];
    const { targets, sources, strengths, results } = data;
    const tasks = workspace.ints(this.tasks.length + 1);
    tasks.set(this.tasks.view());
    tasks[this.tasks.length] = this.rows.length / 5;
    const values = {
      tasks,
      rows: copyInts(workspace, this.rows.view()),
      entries: copyInts(workspace, this.entries.view()),
      targets: targets.coordinates,
      targetStride: targets.stride,
      sources: sources.coordinates,
      sourceStride: sources.stride,
      strengths: strengths.values,
      strengthStride: strengths.stride,
      results: results.values,
      resultStride: results.stride,
      centres: data.centres ?? workspace.reals(3),
      parameters: copyReals(workspace, data.parameters),
      scratch: workspace.reals(workspace.threads * PAIR_SCRATCH),
      shared: Number(targets === sources),
      diameter: data.diameter,
    };
    return [workspace.batch(routine, values, { tasks: this.tasks.length, cost: this.pairs * cost })];
  }
}
