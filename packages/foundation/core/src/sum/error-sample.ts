import { pairRoutine } from "../kernel/pair-routines.js";
import { copyReals } from "../plugs/backend.js";
import { isCellTree, type Lattice } from "../plugs/cell.js";
import { placeAmong, reduced } from "../plugs/cluster.js";
import { widthOf } from "../plugs/kernel.js";
import type { PointValues, Setting } from "../plugs/scheme.js";
import type { SortedPoints, Tree } from "../plugs/tree.js";
import type { Work } from "../work/work.js";
import { strideFor } from "./frame.js";
import { oneWayTable, sumPoints } from "./near-field.js";
import { PairTable } from "./pair-table.js";

/**
 * The error that one interaction may add at a target: in the caller's units, for all outputs or for each, or as a
 * share of a typical result.
 */
export type Allowance =
  { readonly absolute: number | Readonly<Record<string, number>> } | { readonly relative: number };

/** What the sample shows of one output, in the sum's units. @internal */
interface Finding {
  /** The relative L2 error of the whole sample or, if larger, that without its largest values, which must not carry the norm. */
  readonly relative: number;
  readonly largest: number;
  /** The root mean square of the exact values, without the largest. */
  readonly typical: number;
}

/** Compares the last results with the sample's exact values, output by output. */
export type Check = () => Work<Finding[]>;

/** The share of the sample, with the largest values, that the second estimate leaves out. */
const TRIMMED = 0.1;

/** One place from each of `size` equal runs of the sorted targets, so that every region is sampled. @internal */
export function spreadOver(count: number, size: number): number[] {
  return new Array(size).fill(0).map((_, run) => {
    const [first, end] = [Math.floor((run * count) / size), Math.floor(((run + 1) * count) / size)];
    return first + Math.floor(((run * Math.SQRT2 + 0.5) % 1) * (end - first));
  });
}

/** √(a² + b²). The plain formula is much the quicker, where it stays in range. */
function lengthOf(a: number, b: number): number {
  const square = a * a + b * b;
  return square > 1e-200 && square < 1e200 ? Math.sqrt(square) : Math.hypot(a, b);
}

function relativeError(sample: readonly { size: number; error: number }[]): number {
  const error = sample.reduce((all, target) => lengthOf(all, target.error), 0);
  return error === 0 ? 0 : error / sample.reduce((all, target) => lengthOf(all, target.size), 0);
}

/** What the sizes of some exact values and of their errors show. @internal */
export function judgeSample(sample: { size: number; error: number }[]): Finding {
  const smaller = sample.sort((a, b) => a.size - b.size).slice(0, Math.ceil((1 - TRIMMED) * sample.length));
  const trimmed = smaller.some(({ size }) => size > 0) ? relativeError(smaller) : 0;
  const orInfinity = (error: number) => (Number.isNaN(error) ? Infinity : error);
  return {
    relative: orInfinity(Math.max(relativeError(sample), trimmed)),
    largest: orInfinity(Math.max(0, ...sample.map(({ error }) => error))),
    typical: smaller.reduce((all, { size }) => lengthOf(all, size), 0) / Math.sqrt(smaller.length || 1),
  };
}

/** Some rows of values at places among the sorted targets, each from the rank that owns it. */
function valuesAt({ workspace, tree }: Setting, places: readonly number[], from: PointValues, rows: number) {
  const stride = strideFor(places.length);
  const values = new Float64Array(rows * stride);
  for (const [index, place] of places.entries()) {
    if (place < 0 || place >= tree.targets.count) continue;
    for (let row = 0; row < rows; row++) values[row * stride + index] = from.values[row * from.stride + place];
  }
  return reduced(workspace.cluster, values, "sum");
}

/** The targets at some rising places. Only the boxes of a cell's grid get their ranges. */
function* sampleAt(setting: Setting, places: readonly number[]): Work<SortedPoints> {
  const { workspace, tree } = setting;
  const { dimension, levelFirst, boxCount, targets } = tree;
  const stride = strideFor(places.length);
  const points = { values: targets.coordinates, stride: targets.stride };
  const coordinates = copyReals(workspace, yield* valuesAt(setting, places, points, dimension));
  const before = (end: number) => places.reduce((count, place) => count + Number(place >= 0 && place < end), 0);
  const [first, counts] = [new Int32Array(boxCount), new Int32Array(boxCount)];
  if (isCellTree(tree)) {
    const starts = targets.first.subarray(0, levelFirst[2]);
    const inside = starts.map((start, box) => before(start + targets.counts[box]) - before(start));
    first.set(yield* reduced(workspace.cluster, starts.map(before), "sum"));
    counts.set(yield* reduced(workspace.cluster, inside, "sum"));
  }
  return { count: places.length, stride, coordinates, places: Int32Array.from(places.keys()), first, counts };
}

function tableOfAll({ tree, strengths, results }: Setting): PairTable {
  const table = new PairTable();
  // In another order than a direct sum's, so that the check of one shows its rounding errors.
  const third = Math.floor(tree.sources.count / 3);
  table.addSources(third, tree.sources.count - third, strengths.stride);
  table.addSources(0, third, strengths.stride);
  table.endRow(0, tree.targets.count, results.stride);
  return table;
}

/**
 * Prepares a check of each output against direct sums at `size` targets. In a periodic cell those cover the neighbours
 * of a box of the grid, and a finer lattice adds the rest.
 */
export function* planErrorSample<T extends Tree>(
  setting: Setting<T>,
  size: number,
  lattice: Lattice<T> | undefined,
): Work<Check> {
  const { workspace, kernel, inputs, outputs, tree, results } = setting;
  const { start, total } = yield* placeAmong(workspace.cluster, tree.targets.count);
  const places = spreadOver(total, Math.min(size, total)).map((place) => place - start);
  const targets = yield* sampleAt(setting, places);
  const [{ stride }, width] = [targets, widthOf(kernel.outputs, outputs)];
  const exact = workspace.reals(width * stride);
  const sample = { ...setting, densities: 1, tree: { ...tree, targets }, results: { stride, values: exact } };
  const table = isCellTree(tree) ? oneWayTable(sample, tree.neighbours) : tableOfAll(sample);
  const batches = [
    ...sumPoints(sample, table, pairRoutine(kernel, { inputs, outputs })),
    ...(setting.whole ? [setting.whole.addUp(exact)] : []),
    ...(lattice?.plan(sample, "check") ?? []),
  ];

  return function* () {
    yield { stage: "check", from: 0, to: 1, cost: batches.reduce((sum, { cost }) => sum + cost, 0) };
    exact.fill(0);
    yield* batches;
    const found = yield* valuesAt(setting, places, results, width);
    let firstRow = 0;
    return outputs.map((name) => {
      const rows = kernel.outputs[name].components.map(() => firstRow++);
      const sample = places.map((_, index) => {
        let [size, error] = [0, 0];
        for (const row of rows) {
          const value = exact[row * stride + index];
          size = lengthOf(size, value);
          error = lengthOf(error, value - found[row * stride + index]);
        }
        return { size, error };
      });
      return judgeSample(sample);
    });
  };
}
