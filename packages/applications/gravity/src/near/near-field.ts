import { MAX_LANES } from "@farfield/codegen";
import { type Batch, type BoxLists, copyInts, copyReals, IntList, type Setting } from "@farfield/core";
import type { Shape } from "@farfield/series";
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
export function nearBatches(setting: Setting, { first, boxes }: BoxLists, own: NearBoxes, rule: NearRule): Batch[] {
  const { workspace, tree, strengths, results } = setting;
  const { sources, targets } = tree;
  const tasks = new IntList();
  let pairs = 0;
  for (let box = 0; box < tree.boxCount; box++) {
    let near = 0;
    for (let entry = first[box]; entry < first[box + 1]; entry++) near += sources.counts[boxes[entry]];
    const [step, end] = [Math.ceil(TASK_PAIRS / near), targets.first[box] + targets.counts[box]];
    for (let start = targets.first[box]; near > 0 && start < end; start += step)
      for (const field of [box, start, Math.min(end, start + step)]) tasks.push(field);
    pairs += near * targets.counts[box];
  }
  if (pairs === 0) return [];
  const { kind, shape, snap } = own;
  const atStations = kind === "adjoint" ? setting.inputs : setting.outputs;
  const nodes = boxRule(rule.nodes, kind === "rectangles");
  const values = {
    tasks: copyInts(workspace, tasks.view()),
    ...{ first: copyInts(workspace, first), boxes: copyInts(workspace, boxes) },
    ...{ starts: copyInts(workspace, sources.first), counts: copyInts(workspace, sources.counts) },
    ...{ sources: sources.coordinates, sourceStride: sources.stride, strengths: strengths.values },
    ...{ targets: targets.coordinates, targetStride: targets.stride, results: results.values },
    ...{ strengthStride: strengths.stride, resultStride: results.stride },
    rows: copyInts(
      workspace,
      gravityOutputs.map((name) => atStations.indexOf(name)),
    ),
    tail: workspace.reals(2 * MAX_LANES).fill(1, MAX_LANES),
    ...{ ...rule, rule: copyReals(workspace, nodes), nodes: nodes.length / 4, snap },
    ...{ halfWidths: shape.lengths, halfWidthStride: shape.stride, halfWidthStep: shape.step },
  };
  return [workspace.batch(nearRoutines[kind], values, { tasks: tasks.length / 3, cost: PAIR_COST * pairs })];
}
