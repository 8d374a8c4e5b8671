import { MAX_LANES } from "@farfield/codegen";
import { type Batch, type BoxLists, copyInts, copyReals, type Setting } from "@farfield/core";
import type { Shape } from "@farfield/series";
import { nearTasks } from "@farfield/tree/internal";
import { gravityOutputs } from "../outputs.js";
import { boxRule } from "./quadrature.js";
import { nearRoutines } from "./routines.js";

/** How a near pair is integrated. See the routine's parameters. */
export interface NearRule {
  /** Gauss nodes along each axis. */
  readonly nodes: number;
  readonly clearance: number;
  readonly cancellation: number;
}

/** The boxes of a sum, in its order and its units. */
export interface NearBoxes {
  readonly kind: keyof typeof nearRoutines;
  readonly shape: Shape;
  readonly snap: number;
}

/** The pairs of one task, and roughly the multiplications of a pair. */
const [TASK_PAIRS, PAIR_COST] = [5e4, 400];

/** The batch that integrates over the boxes in the near lists. */
export function nearBatches(setting: Setting, lists: BoxLists, own: NearBoxes, rule: NearRule): Batch[] {
  const { workspace, strengths, results } = setting;
  const { listed, tasks, pairs } = nearTasks(setting, lists, (near) => Math.ceil(TASK_PAIRS / near));
  if (pairs === 0) return [];
  const { kind, shape, snap } = own;
  const atStations = kind === "adjoint" ? setting.inputs : setting.outputs;
  const nodes = boxRule(rule.nodes, kind === "rectangles");
  const values = {
    ...listed,
    ...{ strengthStride: strengths.stride, resultStride: results.stride },
    rows: copyInts(
      workspace,
      gravityOutputs.map((name) => atStations.indexOf(name)),
    ),
    tail: workspace.reals(2 * MAX_LANES).fill(1, MAX_LANES),
    ...{ ...rule, rule: copyReals(workspace, nodes), nodes: nodes.length / 4, snap },
    ...{ halfWidths: shape.lengths, halfWidthStride: shape.stride, halfWidthStep: shape.step },
  };
  return [workspace.batch(nearRoutines[kind], values, { tasks, cost: PAIR_COST * pairs })];
}
