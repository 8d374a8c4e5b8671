// Where the two loops of a field run.
import { MAX_LANES } from "@farfield/codegen";
import { type Batch, copyInts, copyReals, type Workspace } from "@farfield/core";
import type { Stencils } from "../../temporal/schemes.js";
import type { Entries } from "./far.js";
import type { History } from "./history.js";
import { farRoutine, farScratch, NEAR_TARGETS, nearRoutine } from "./routines.js";
import { NODE_LENGTH, type Sources } from "./sources.js";

/** The near pairs of some targets, as `nearRoutine` has them. */
export interface NearTable {
  readonly firsts: Int32Array;
  readonly pairs: Int32Array;
  readonly weights: Float64Array;
  readonly results: Float64Array;
}

/** Each method returns what makes the batch for the history's present step. */
export interface Engine {
  near(table: NearTable): () => Batch;
  /** It adds a block to `results` for each of the targets' `rows`. */
  far(entries: Entries, rows: Float64Array, results: Float64Array): () => Batch;
}

export type EngineMaker = (workspace: Workspace, history: History, sources: Sources, stencils: Stencils) => Engine;

export const processorEngine: EngineMaker = (workspace, history, { nodes, nodeRows, rowCount, panels }, stencils) => {
  const [routine, stride] = [farRoutine(stencils, rowCount > panels.count), nodeRows.length + MAX_LANES];
  const runs = workspace.reals(NODE_LENGTH * stride);
  for (let at = 0; at < nodes.length; at++)
    runs[(at % NODE_LENGTH) * stride + Math.floor(at / NODE_LENGTH)] = nodes[at];
  const rows = copyInts(
    workspace,
    nodeRows.map((row) => history.startOf(row)),
  );
  const shared = { nodes: runs, stride, rows, scratch: workspace.reals(workspace.threads * farScratch(stencils)) };
  const present = () => ({ history: history.values, now: history.now });
  return {
    near(table) {
      const count = table.results.length;
      const extent = { tasks: Math.ceil(count / NEAR_TARGETS), cost: 4 * table.weights.length };
      return () => workspace.batch(nearRoutine, { ...table, count, ...present() }, extent);
    },
    far({ tasks, list, pairs }, targetRows, results) {
      const lists = { tasks: copyInts(workspace, tasks), entries: copyInts(workspace, list.view()) };
      const values = { ...shared, ...lists, targets: copyReals(workspace, targetRows), results };
      return () =>
        workspace.batch(routine, { ...values, ...present() }, { tasks: tasks.length - 1, cost: 200 * pairs });
    },
  };
};
