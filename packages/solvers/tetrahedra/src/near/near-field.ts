// The batches of the near field. Nothing is stored for a pair: every product integrates it again.
import { MAX_LANES } from "@farfield/codegen";
import { type Batch, type BoxLists, copyReals, roundUp, type Setting, type Workspace } from "@farfield/core";
import { nearTasks } from "@farfield/tree/internal";
import { spheresOf } from "../grid/spheres.js";
import { triangleRulesFor } from "../heuristics.js";
import type { Side } from "../sum/sides.js";
import { cellsToFaces, cellsToPoints, facesToCells } from "./routines.js";

/** The multiplications of a cell's closed form at one point, and the most points of a task, which are whole elements. */
const [CLOSED_FORM_COST, TASK_POINTS] = [600, 48];

function rulesIn(workspace: Workspace, tolerance: number) {
  const { rules: ranked, clearances } = triangleRulesFor(tolerance);
  const ruleStride = ranked.reduce((sum, rule) => sum + roundUp(rule.weights.length, MAX_LANES), 0);
  const [rules, ruleRanges] = [workspace.reals(5 * ruleStride), workspace.ints(2 * ranked.length)];
  let start = 0;
  for (const [rank, rule] of ranked.entries()) {
    for (const [node, [u, v]] of rule.nodes.entries()) {
      const fields = [u, v, ...[1 - u - v, u, v].map((share) => 3 * share * rule.weights[node])];
      for (const [run, field] of fields.entries()) rules[run * ruleStride + start + node] = field;
    }
    ruleRanges.set([start, start + rule.weights.length], 2 * rank);
    start += roundUp(rule.weights.length, MAX_LANES);
  }
  return {
    rules,
    ruleStride,
    ruleRanges,
    clearances: copyReals(workspace, clearances),
    clearanceCount: clearances.length,
  };
}

export function nearBatches(setting: Setting, lists: BoxLists, from: Side, to: Side, tolerance: number): Batch[] {
  const [{ workspace }, { sources, targets }] = [setting, setting.tree];
  const { listed, tasks, pairs } = nearTasks(setting, lists, () => TASK_POINTS);
  if (pairs === 0) return [];

  function spheresFor(kind: Side["kind"]): Float64Array {
    if (to.kind === "points") return workspace.reals(1);
    const [{ width }, { count, coordinates, stride }] = from.kind === kind ? [from, sources] : [to, targets];
    return copyReals(
      workspace,
      spheresOf(count, width, (point, axis) => coordinates[axis * stride + point]),
    );
  }
  const values = {
    ...{ ...listed, spill: workspace.reals(workspace.threads * MAX_LANES) },
    ...{ cellSpheres: spheresFor("cells"), faceSpheres: spheresFor("faces"), ...rulesIn(workspace, tolerance) },
  };
  const routine = { points: cellsToPoints, faces: cellsToFaces, cells: facesToCells }[to.kind];
  const cost = CLOSED_FORM_COST * pairs * (to.kind === "points" ? 0.25 : 1);
  return [workspace.batch(routine, values, { tasks, cost })];
}
