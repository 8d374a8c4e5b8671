import { type PairRequest, pairRoutine } from "../plugs/kernel.js";
import type { Setting } from "../plugs/scheme.js";
import type { BoxLists } from "../plugs/tree.js";
import type { Batch } from "../work/work.js";
import { type PairData, PairTable } from "./pair-table.js";

/** The sum's own points, strengths, results and kernel, for a table of pairs. */
export function pairDataOf({ tree, strengths, results, kernel, unit, diameter }: Setting): PairData {
  const { sources, targets } = tree;
  return { sources, targets, strengths, results, diameter, parameters: kernel.parametersAt(unit) };
}

/** Sums the listed pairs of boxes point by point. */
export function pointsToPoints(
  setting: Setting,
  lists: BoxLists,
  precision: PairRequest["precision"] = "full",
): Batch[] {
  const { workspace, kernel, inputs, outputs } = setting;
  const { boxCount, sources, targets } = setting.tree;
  const table = new PairTable();
  for (let box = 0; box < boxCount; box++) {
    for (let entry = lists.first[box]; entry < lists.first[box + 1]; entry++) {
      table.addSources(sources.first[lists.boxes[entry]], sources.counts[lists.boxes[entry]]);
    }
    table.endRow(targets.first[box], targets.counts[box]);
  }
  return table.batches(workspace, pairRoutine(kernel, { inputs, outputs, precision }), pairDataOf(setting));
}
