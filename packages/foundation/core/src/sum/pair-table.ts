import { ENTRY_LENGTH, pairScratch, ROW_LENGTH } from "@farfield/codegen";
import { IntList } from "../int-list.js";
import type { PairRoutine } from "../kernel/pair-routines.js";
import { copyReals, roundUp, type Workspace } from "../plugs/backend.js";
import type { Device } from "../plugs/device.js";
import type { PointSet } from "../plugs/tree.js";
import type { Batch } from "../work/work.js";

/** The arrays that a table of pairs indexes. Points and values lie in the workspace. */
export interface PairData {
  readonly targets: PointSet;
  readonly sources: PointSet;
  readonly strengths: Float64Array;
  readonly results: Float64Array;
  /** For a mutual loop, how far apart the components of strengths and of results lie. */
  readonly strengthStride?: number;
  readonly resultStride?: number;
  /** More than one needs a loop for many. */
  readonly densities?: number;
  readonly parameters: readonly number[];
  /** For pairs at zero distance; see `pairSignature`. Without them, such a pair adds nothing. */
  readonly limits?: readonly number[] | undefined;
  /** A bound on the distance of any pair. */
  readonly diameter: number;
  /** See `pairSignature`. */
  readonly rough?: boolean;
  /** The centres that entries refer to. Without them, every entry is centred on the origin. */
  readonly centres?: Float64Array | undefined;
  /** Gets the table if it can take it. The loop must then be one in one direction. @internal */
  readonly device?: Device | undefined;
}

/** Tasks of this many pairs are long enough to hide their start, and short enough to balance and to abort. */
const TASK_PAIRS = 400_000;

/** A row is cut into parts of no fewer targets, which share the cost of staging its sources. */
const LEAST_TARGETS = 32;

/**
 * Lists pairs as rows: a range of targets, and the ranges of sources that act on it. Rows run side by side, and so must
 * not share results, unless they lie in one task or in different rounds.
 */
export class PairTable {
  private readonly tasks = new IntList();
  private readonly rows: IntList;
  private readonly entries: IntList;
  private rowStart = 0;
  private rowSources = 0;
  private taskPairs = Infinity;
  private pairs = 0;
  private isJoining = false;
  /** The tasks and the pairs before the end of each round. */
  private readonly rounds = [{ tasks: 0, pairs: 0 }];

  /** A long table is quicker to make in `room`: a workspace that lasts until `batches`, and a guess at the entries. */
  constructor(room?: { readonly scratch: Workspace; readonly entries: number }) {
    this.rows = new IntList(room?.scratch.ints(ROW_LENGTH * Math.ceil(room.entries / 2)));
    this.entries = new IntList(room?.scratch.ints(ENTRY_LENGTH * room.entries));
  }

  /** Makes one task of the rows that `addRows` adds. */
  inOneTask(addRows: () => void): void {
    this.tasks.push(this.rows.length / ROW_LENGTH);
    this.isJoining = true;
    addRows();
    [this.isJoining, this.taskPairs] = [false, Infinity];
  }

  /** Makes the rows from here on wait for those so far. */
  endRound(): void {
    if (this.pairs > this.rounds[this.rounds.length - 1].pairs)
      this.rounds.push({ tasks: this.tasks.length, pairs: this.pairs });
    this.taskPairs = Infinity;
  }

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
    const step = this.isJoining ? count : roundUp(TASK_PAIRS / rowSources, LEAST_TARGETS);
    for (let done = 0; done < count && rowSources > 0; done += step) {
      if (this.taskPairs >= TASK_PAIRS && !this.isJoining) {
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

  /** The batches that add the table's sums to the results: one for each round. */
  batches(workspace: Workspace, loop: PairRoutine, data: PairData): Batch[] {
    if (this.pairs === 0) return [];
    const elsewhere = data.device?.plan({ rows: this.rows.view(), entries: this.entries.view(), routine: loop, data });
    if (elsewhere) return [elsewhere];
    const { routine, formula, cost } = loop;
    const { targets, sources, strengths, results, limits, densities = 1, strengthStride = 0, resultStride = 0 } = data;
    this.endRound();
    const scratchStride = pairScratch(formula, densities);
    const tasks = workspace.ints(this.tasks.length + 1);
    this.tasks.copyTo(tasks);
    tasks[this.tasks.length] = this.rows.length / ROW_LENGTH;
    const values = {
      rows: this.rows.copyTo(workspace.ints(this.rows.length)),
      entries: this.entries.copyTo(workspace.ints(this.entries.length)),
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
      strengthStride,
      resultStride,
      diameter: data.diameter,
      rough: Number(data.rough ?? false),
    };
    const perPair = (formula.sharing === "mutual" ? 2 : 1) * cost + (densities - 1) * formula.results.length;
    return this.rounds.slice(1).map((end, round) => {
      const start = this.rounds[round];
      const extent = { tasks: end.tasks - start.tasks, cost: (end.pairs - start.pairs) * perPair };
      return workspace.batch(routine, { ...values, tasks: tasks.subarray(start.tasks) }, extent);
    });
  }
}
