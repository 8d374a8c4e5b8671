import { type PairRequest, pairRoutine } from "../kernel/pair-routines.js";
import { widthOf } from "../plugs/kernel.js";
import type { Setting } from "../plugs/scheme.js";
import type { BoxLists } from "../plugs/tree.js";
import type { Batch } from "../work/work.js";
import { type PairData, PairTable } from "./pair-table.js";

/** The sum's own points, strengths and results, for a table of pairs. */
export function pairDataOf({ tree, strengths, results, parameters, diameter, densities }: Setting): PairData {
  const { sources, targets } = tree;
  return { sources, targets, strengths: strengths.values, results: results.values, diameter, parameters, densities };
}

/** The table of what pairs at zero distance add, unless that is nothing. */
function limitsOf({ kernel, inputs, outputs, parameters }: Setting): number[] | undefined {
  const limits = inputs.flatMap((input) => {
    const blocks = outputs.map((output) => kernel.atZero?.(input, output, parameters));
    return kernel.inputs[input].components.flatMap((_, row) =>
      outputs.flatMap((output, index) => {
        const width = widthOf(kernel.outputs, [output]);
        return Array.from({ length: width }, (_, column) => blocks[index]?.[row * width + column] ?? 0);
      }),
    );
  });
  return limits.some((limit) => limit !== 0) ? limits : undefined;
}

/** The batches that sum a table of the setting's sources, at its own targets unless `data` has others. */
export function sumPoints(
  setting: Setting,
  table: PairTable,
  precision: PairRequest["precision"],
  data?: Partial<PairData>,
): Batch[] {
  const { workspace, kernel, inputs, outputs, densities } = setting;
  const routine = pairRoutine(kernel, { inputs, outputs, precision, many: densities > 1 });
  return table.batches(workspace, routine, { ...pairDataOf(setting), limits: limitsOf(setting), ...data });
}

/** Sums the listed pairs of boxes point by point. */
export function pointsToPoints(setting: Setting, lists: BoxLists, precision: PairRequest["precision"]): Batch[] {
  const { boxCount, sources, targets } = setting.tree;
  const table = new PairTable();
  for (let box = 0; box < boxCount; box++) {
    for (let entry = lists.first[box]; entry < lists.first[box + 1]; entry++) {
      const source = lists.boxes[entry];
      table.addSources(sources.first[source], sources.counts[source], setting.strengths.stride);
    }
    table.endRow(targets.first[box], targets.counts[box], setting.results.stride);
  }
  return sumPoints(setting, table, precision);
}
