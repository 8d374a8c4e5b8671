// Turns schedules and lists of boxes into batches.
import { MAX_LANES } from "@farfield/codegen";
import {
  type Batch,
  cached,
  copyInts,
  copyReals,
  FarfieldError,
  IntList,
  type Pass,
  roundUp,
  type Setting,
  widthOf,
} from "@farfield/core";
import { forPairs, type PairFormula } from "./operators.js";
import { MOST_ITEMS } from "./routines/interpreter.js";
import { chooseRoutine, PAIR_SCRATCH, translateRoutine } from "./routines/pair-routines.js";
import { evaluateRoutine, POINT_ROW, spreadRoutine } from "./routines/point-routines.js";
import { type Library, loadLibrary, type Packed } from "./schedule/pack.js";
import type { Shape } from "./series.js";
import type { LoadedLists } from "./series-field.js";

/** Numbers for each box of a pass: from its offset on, `copies` runs of `stride`. Any other box has zeros, at offset 0. */
export interface Coefficients {
  readonly pass: Pass;
  readonly values: Float64Array;
  readonly offsets: Int32Array;
  readonly stride: number;
  /** One for each field of each density. */
  readonly copies: number;
}

/** Room for `count` numbers in each copy. By default, each of the kernel's channels has its own. */
export function coefficientsFor(
  { workspace, kernel, tree, densities }: Setting,
  pass: Pass,
  count: number,
  channels = kernel.channels,
): Coefficients {
  const [stride, copies] = [roundUp(count, MAX_LANES), channels * densities];
  const offsets = workspace.ints(tree.boxCount);
  let length = stride * copies;
  for (const boxes of pass.boxes) {
    for (const box of boxes) {
      offsets[box] = length;
      length += stride * copies;
    }
  }
  if (length >= 2 ** 31)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      "The expansions need more than 16 GB; use fewer points or a larger tolerance.",
    );
  return { pass, values: workspace.reals(length), offsets, stride, copies };
}

/** The points of one box meet the expansion of another, or of the same. */
export interface PointLink {
  readonly points: number;
  readonly expansion: number;
  readonly order: number;
}

/** A formula over pairs of boxes. */
export interface PairJob {
  /** Tells the formula from the series' others. */
  readonly name: string;
  formula(order: number): PairFormula;
  readonly targets: Int32Array;
  readonly lists: LoadedLists;
  readonly from: Coefficients;
  /** What the formula looks up, and where each pair's part of it starts, if they differ. */
  readonly table?: Float64Array;
  readonly tableRows?: Int32Array;
}

/** A schedule for each order, and all that they depend on besides the series. */
interface Family {
  readonly key: readonly unknown[];
  build(order: number): Packed;
}

/** Tasks of this cost are long enough to fill their blocks, and short enough to balance and to abort. */
const TASK_COST = 1e7;

/** The targets of one expansion are cut into rows of this many, which may run side by side. */
const ROW_POINTS = 2048;

/** Makes the batches of one series in one sum. */
export class Runner {
  private readonly setting: Setting;
  private readonly key: readonly unknown[];
  private readonly geometry: { dimension: number; centres: Float64Array; radii: Float64Array };
  private readonly libraries = new Map<string, Library & { scratch: Float64Array; scratchStride: number }>();

  /** @internal */
  constructor(setting: Setting, key: readonly unknown[]) {
    const { workspace, tree } = setting;
    this.setting = setting;
    this.key = key;
    this.geometry = {
      dimension: tree.dimension,
      centres: copyReals(workspace, tree.centres),
      radii: copyReals(workspace, tree.radii),
    };
  }

  /** Adds what a formula makes of each source's numbers to its target's. */
  translate(job: PairJob, into: Coefficients): Batch[] {
    if (job.targets.length === 0) return [];
    const { values, extent } = this.forPairs(job, job.from.copies);
    return [
      this.setting.workspace.batch(
        translateRoutine,
        { ...values, into: into.values, intoOffsets: into.offsets },
        extent,
      ),
    ];
  }

  /** Gives each pair the place of the formula's first result that is below 1, or else `ceiling`, in `chosen`. */
  choose(job: PairJob, chosen: Int32Array, ceiling: number): Batch[] {
    if (job.targets.length === 0) return [];
    const { values, extent } = this.forPairs(job, 1);
    return [this.setting.workspace.batch(chooseRoutine, { ...values, chosen, ceiling }, extent)];
  }

  /** The links of a group all write to one place. @internal */
  atPoints(
    side: "inputs" | "outputs",
    family: Family,
    at: Coefficients,
    groups: Iterable<PointLink[]>,
    shape?: Shape,
  ): Batch[] {
    const { workspace, kernel, tree, densities, strengths, results } = this.setting;
    const [points, own] = side === "inputs" ? [tree.sources, strengths] : [tree.targets, results];
    const [rows, tasks, orders] = [new IntList(), new IntList(), new Set<number>()];
    const length = (at.stride * at.copies) / densities;
    let [visits, visitsBefore] = [0, -Infinity];
    for (const group of groups) {
      const [step, total] = side === "inputs" ? [2 ** 30, 1] : [ROW_POINTS, points.counts[group[0].points]];
      for (let done = 0; done < total; done += step) {
        if (20 * length * (visits - visitsBefore) >= TASK_COST) {
          tasks.push(rows.length / POINT_ROW);
          visitsBefore = visits;
        }
        for (const link of group) {
          const count = Math.min(step, points.counts[link.points] - done);
          for (const field of [points.first[link.points] + done, count, link.expansion, link.order]) rows.push(field);
          orders.add(link.order);
          visits += roundUp(count, MOST_ITEMS);
        }
      }
    }
    if (rows.length === 0) return [];
    tasks.push(rows.length / POINT_ROW);
    const library = this.library(family, [...orders], MAX_LANES * length);
    const values = {
      ...{ ...library, ...this.geometry, densities, length, expansions: at.values, offsets: at.offsets },
      ...{ tasks: copyInts(workspace, tasks.view()), rows: copyInts(workspace, rows.view()) },
      ...{ points: points.coordinates, pointStride: points.stride, values: own.values, valueStride: own.stride },
      ...{ lengths: shape?.lengths ?? points.coordinates, lengthCount: shape?.count ?? 0 },
      ...{ lengthStride: shape?.stride ?? 0, lengthStep: shape?.step ?? 0 },
      components: widthOf(kernel[side], this.setting[side]),
    };
    const extent = { tasks: tasks.length - 1, cost: densities * visits * Math.max(...library.costs) };
    return [workspace.batch(side === "inputs" ? spreadRoutine : evaluateRoutine, values, extent)];
  }

  private forPairs({ name, formula, targets, lists, from, table, tableRows }: PairJob, copies: number) {
    const { workspace, tree } = this.setting;
    const { first, boxes, orders = first, levels } = lists;
    const library = this.library(
      { key: [name], build: (order) => forPairs(tree.dimension, formula(order)) },
      levels,
      PAIR_SCRATCH,
    );
    const each = copies * library.costs[levels[levels.length >> 1]];
    const least = Math.max(4 * MOST_ITEMS * levels.length, TASK_COST / each);
    const tasks: number[] = [];
    let [pairs, pairsBefore] = [0, -Infinity];
    for (const [row, box] of targets.entries()) {
      if (pairs - pairsBefore >= least) {
        tasks.push(row);
        pairsBefore = pairs;
      }
      pairs += first[box + 1] - first[box];
    }
    const values = {
      ...{ ...library, ...this.geometry, first, boxes, orders, lowest: levels[0], highest: levels[levels.length - 1] },
      ...{ tasks: copyInts(workspace, [...tasks, targets.length]), targets: copyInts(workspace, targets) },
      ...{ from: from.values, offsets: from.offsets, stride: from.stride, copies },
      ...{ table: table ?? from.values, tableRows: tableRows ?? first, hasRows: Number(tableRows !== undefined) },
    };
    return { values, extent: { tasks: tasks.length, cost: pairs * each } };
  }

  /** The schedules of some orders, with scratch for their cells and `more` doubles. */
  private library({ key, build }: Family, orders: readonly number[], more: number) {
    const { workspace, tree } = this.setting;
    const name = JSON.stringify([key, orders]);
    const known = this.libraries.get(name);
    if (known) return known;
    const schedules: Packed[] = [];
    for (const order of orders) schedules[order] = cached([this.key, tree.dimension, key, order], () => build(order));
    const library = loadLibrary(workspace, schedules);
    const scratchStride = library.cells * MOST_ITEMS + more;
    const ready = { ...library, scratchStride, scratch: workspace.reals(workspace.threads * scratchStride) };
    this.libraries.set(name, ready);
    return ready;
  }
}
