import { valueAt } from "@farfield/codegen";
import { type Batch, type CellTree, copyReals, type Setting, type SortedPoints } from "@farfield/core";
import { clear, Runs } from "@farfield/numerics";
import { leafBatches } from "@farfield/translation-chebyshev";
import { Convolution } from "./convolution.js";
import { distantTerms } from "./gaussians.js";
import { Slabs } from "./slabs.js";

/** A box of the grid may hold most of the points, so it is cut into tasks of about this many. */
const TASK_POINTS = 8192;

/** The integral over time is cheap to refine, so it is kept a little ahead of the interpolation. */
const digitsFor = (order: number) => Math.min(15.5, 0.7 * order + 2);

/** The ranges of points that tasks take, each with its box in the tree and in the grid. */
function rangesOf({ boxes }: Slabs, { first, counts }: SortedPoints) {
  return boxes.flatMap(({ box, number }) => {
    if (counts[box] === 0) return [];
    const length = Math.ceil(counts[box] / Math.ceil(counts[box] / TASK_POINTS));
    return Array.from({ length: Math.ceil(counts[box] / length) }, (_, part) => ({
      ...{ box, number },
      first: first[box] + part * length,
      count: Math.min(length, counts[box] - part * length),
    }));
  });
}

/** The batches that add the distant images: sources onto Chebyshev nodes, from nodes to nodes, and on to the targets. */
export function distantField(setting: Setting<CellTree>, order: number, inRows: boolean): Batch[] {
  const { workspace, kernel, tree, unit, parameters, whole } = setting;
  const { dimension, divisions } = tree;
  const sources = new Slabs(tree, whole?.sourceCounts ?? tree.sources.counts);
  const targets = new Slabs(tree, tree.targets.counts);
  // All ranks need the same terms, whose constants cancel only over a neutral cell.
  const allTargets = whole ? new Slabs(tree, whole.targetCounts) : targets;
  if (sources.size === 0 || allTargets.size === 0) return [];
  const sides = tree.aspects.map((aspect) => 2 * aspect * tree.halfWidths[1]);
  const axes = sides.map((side, axis) => ({ side, divisions: divisions[axis], period: side * divisions[axis] }));
  const spans = sides.map((side, axis) => {
    const ends = [sources, allTargets].flatMap(({ places }) => [
      places[axis][0],
      places[axis][places[axis].length - 1],
    ]);
    return divisions[axis] ? 0 : side * (Math.max(...ends) - Math.min(...ends) + 1);
  });
  const geometry = {
    sides,
    periods: axes.map(({ period }) => period),
    openReach: Math.hypot(...spans),
    screening: (kernel.wavenumber?.im ?? 0) * unit,
  };
  const basisAt = (distance: number) => valueAt(kernel.basis[0][0], [distance, 0, 0], parameters);
  const terms = distantTerms(geometry, basisAt, digitsFor(order), inRows);
  if (terms.length === 0) return [];

  const convolution = new Convolution(setting, axes, [sources, targets], terms, order);
  const { charges, potentials, stride, pitch } = convolution;
  const leaves = {
    ...{ order, stride, parts: 1 },
    centres: copyReals(workspace, tree.centres.subarray(0, tree.levelFirst[2] * dimension)),
    halfWidths: sides.map((side) => side / 2),
    scratch: (perThread: number) => workspace.reals(workspace.threads * perThread),
  };
  const [from, to] = [rangesOf(sources, tree.sources), rangesOf(targets, tree.targets)];
  const [shares, sums] = [workspace.reals(from.length * pitch), new Runs()];
  for (const [task, { box, number }] of from.entries()) {
    sums.add(task * pitch, number * pitch);
    if (from[task + 1]?.box !== box) sums.endTask();
  }
  return [
    ...leafBatches(setting, "spread", {
      ...leaves,
      rows: from.flatMap(({ first, count, box }, task) => [first, count, task * pitch, box * dimension]),
      expansions: shares,
    }),
    clear(workspace, charges),
    ...sums.batches(workspace, shares, charges, pitch),
    ...(whole ? [whole.addUp(charges)] : []),
    ...(targets.size > 0 ? convolution.batches() : []),
    ...leafBatches(setting, "interpolate", {
      ...leaves,
      rows: to.flatMap(({ first, count, box, number }) => [first, count, number * pitch, box * dimension]),
      expansions: potentials,
    }),
  ];
}
