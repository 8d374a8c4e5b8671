// The stored weights of all near pairs.
import { roundUp, type Work, type Workspace } from "@farfield/core";
import { pointAt } from "@farfield/mesh/internal";
import type { Stencils } from "../../temporal/schemes.js";
import type { NearTable } from "./engine.js";
import type { History } from "./history.js";
import { TARGET_LENGTH } from "./kernel.js";
import { NearWeights } from "./near-weights.js";
import type { Sources } from "./sources.js";

/** Rows of a sparse matrix: those of row r are `firsts[r]` up to `firsts[r + 1]`. */
export interface SparseRows {
  readonly firsts: number[];
  readonly columns: number[];
  readonly values: number[];
}

/** Where a field is wanted. */
export interface Targets {
  /** A row for each, as the kernel has them. */
  readonly rows: Float64Array;
  /** If they are the centres of panels: the panel of each. */
  readonly panels?: ArrayLike<number> | undefined;
}

export const rowOf = ({ rows }: Targets, target: number): Float64Array =>
  rows.subarray(TARGET_LENGTH * target, TARGET_LENGTH * (target + 1));

/** The bytes of one target's near pairs. */
export function nearBytes(sources: Sources, integrator: NearWeights, row: Float64Array, lanes: number): number {
  return sources.near(pointAt(row, 0)).reduce((bytes, panel) => {
    integrator.measure(row, panel);
    return (
      bytes +
      8 * (sources.fluxRows[panel] < 0 ? 1 : 2) * (1 + roundUp(integrator.count + integrator.value.taps - 1, lanes))
    );
  }, 0);
}

export interface Near extends NearTable {
  /** The weights of the present step, whose signals are zeros while the table is summed. */
  readonly present: SparseRows;
}

/** `lists` has the near panels of each target. */
export function* planNear(
  workspace: Workspace,
  history: History,
  sources: Sources,
  targets: Targets,
  lists: readonly Int32Array[],
  stencils: Stencils,
): Work<Near> {
  const [integrator, count, { fluxRows }] = [new NearWeights(sources.panels, stencils), lists.length, sources];
  const lengthOf = () => roundUp(integrator.count + integrator.value.taps - 1, workspace.machine.lanes);
  const firsts = workspace.ints(2 * count + 2);
  let [pairCount, weightCount] = [0, 0];
  for (const [target, list] of lists.entries()) {
    const row = rowOf(targets, target);
    for (const panel of list) {
      integrator.measure(row, panel);
      pairCount += fluxRows[panel] < 0 ? 1 : 2;
      weightCount += (fluxRows[panel] < 0 ? 1 : 2) * lengthOf();
    }
    firsts.set([pairCount, weightCount], 2 * target + 2);
    yield;
  }
  const [pairs, weights, results] = [
    workspace.ints(2 * pairCount),
    workspace.reals(weightCount),
    workspace.reals(count),
  ];
  const present: SparseRows = { firsts: [0], columns: [], values: [] };
  for (let target = 0, pair = 0, end = 0; target < count; target++) {
    if (target % 16 === 0) yield { stage: "near pairs", from: target / count, to: target / count };
    const row = rowOf(targets, target);
    for (const panel of lists[target]) {
      integrator.integrate(row, panel, targets.panels?.[target], fluxRows[panel] >= 0);
      for (let kind = 0, length = lengthOf(); kind < (fluxRows[panel] < 0 ? 1 : 2); kind++, pair++) {
        const signal = kind ? fluxRows[panel] : panel;
        end += length;
        pairs[2 * pair] = history.startOf(signal) - integrator.first - length + 1;
        pairs[2 * pair + 1] = length;
        (kind ? integrator.flux : integrator.value).addTo(weights, end - 1);
        if (integrator.first > 0) continue;
        present.columns.push(signal);
        present.values.push(weights[end - 1]);
      }
    }
    present.firsts.push(present.columns.length);
  }
  return { firsts, pairs, weights, results, present };
}
