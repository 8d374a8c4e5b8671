import { ENTRY_LENGTH, MAX_LANES, pairScratch, ROW_LENGTH } from "@farfield/codegen";
import { IntList } from "../int-list.js";
import type { PairRoutine } from "../kernel/pair-routines.js";
import { copyInts, copyReals, roundUp, type Workspace } from "../plugs/backend.js";
import type { PointSet } from "../plugs/tree.js";
import type { Batch } from "../work/work.js";

/** The arrays that a table of pairs indexes. Points and values lie in the workspace. */
export interface PairData {
  readonly targets: PointSet;
  readonly sources: PointSet;
  readonly strengths: Float64Array;
  readonly results: Float64Array;
  /** More than one needs a loop for many. */
  readonly densities?: number;
  readonly parameters: readonly number[];
  /** For pairs at zero distance; see `pairSignature`. Without them, such a pair adds nothing. */
  readonly limits?: readonly number[] | undefined;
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

  /**
   * Adds a range of sources to the open row, whose strengths have their components `stride` apart.
   * `centre` is the index of its first coordinate in `centres`.
   */
  addSources(first: number, count: number, stride: number, firstStrength = first, centre = 0): void {
    const { entries } = this;
    const { items } = entries;
    const last = entries.length - ENTRY_LENGTH;
    this.rowSources += count;
    if (last >= this.rowStart && items[last + 3] === stride && items[last + 4] === centre) {
      if (items[last] + items[last + 1] === first && items[last + 2] + items[last + 1] === firstStrength) {
        items[last + 1] += count;
        return;
      }
    }
    entries.push(first);
    entries.push(count);
    entries.push(firstStrength);
    entries.push(stride);
    entries.push(centre);
  }

  /** Closes the row by naming its targets and the `stride` of their results. A row without sources is left out. */
  endRow(first: number, count: number, stride: number, firstResult = first): void {
    const { rows, rowSources } = this;
    const step = roundUp(TASK_PAIRS / rowSources, MAX_LANES);
    for (let done = 0; done < count && rowSources > 0; done += step) {
      if (this.taskPairs >= TASK_PAIRS) {
        this.tasks.push(rows.length / ROW_LENGTH);
        this.taskPairs = 0;
      }
      const part = Math.min(step, count - done);
      rows.push(first + done);
      rows.push(part);
      rows.push(firstResult + done);
      rows.push(stride);
      rows.push(this.rowStart / ENTRY_LENGTH);
      rows.push(this.entries.length / ENTRY_LENGTH);
      this.taskPairs += part * rowSources;
    }
    this.pairs += count * rowSources;
    this.rowStart = this.entries.length;
    this.rowSources = 0;
  }

  /** The batch that adds the table's sums to the results, or none if the table is empty. */
  batches(workspace: Workspace, { routine, formula, cost }: PairRoutine, data: PairData): Batch[] {
    if (this.pairs === 0) return [];
    const { targets, sources, strengths, results, limits, densities = 1 } = data;
    const scratchStride = pairScratch(formula, densities);
    const tasks = workspace.ints(this.tasks.length + 1);
    tasks.set(this.tasks.view());
    tasks[this.tasks.length] = this.rows.length / ROW_LENGTH;
    const values = {
      tasks,
      rows: copyInts(workspace, this.rows.view()),
      entries: copyInts(workspace, this.entries.view()),
      targets: targets.coordinates,
      targetStride: targets.stride,
      sources: sources.coordinates,
      sourceStride: sources.stride,
      strengths,
      results,
      densities,
      limits: copyReals(workspace, limits ?? []),
      hasLimits: Number(limits !== undefined),
      scratchStride,
      centres: data.centres ?? workspace.reals(3),
      parameters: copyReals(workspace, data.parameters),
      scratch: workspace.reals(workspace.threads * scratchStride),
      shared: Number(targets === sources),
      diameter: data.diameter,
    };
    return [
      workspace.batch(routine, values, {
        tasks: this.tasks.length,
        cost: this.pairs * (cost + (densities - 1) * formula.results.length),
      }),
    ];
  }
}
