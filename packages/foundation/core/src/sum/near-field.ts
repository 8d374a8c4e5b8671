import { suitsSingle } from "@farfield/codegen";
import { type PairRequest, type PairRoutine, pairRoutine } from "../kernel/pair-routines.js";
import { copyReals, type Workspace } from "../plugs/backend.js";
import { widthOf } from "../plugs/kernel.js";
import type { Setting } from "../plugs/scheme.js";
import type { BoxLists, Interactions } from "../plugs/tree.js";
import type { Batch } from "../work/work.js";
import { mutualTable } from "./mutual-table.js";
import { type PairData, PairTable } from "./pair-table.js";

/** The sum's own points, strengths and results, for a table of pairs. */
export function pairDataOf({ tree, strengths, results, parameters, diameter, densities }: Setting): PairData {
  const { sources, targets } = tree;
  return { sources, targets, strengths: strengths.values, results: results.values, diameter, parameters, densities };
}

/** The table of what pairs at zero distance add, unless that is nothing. */
function limitsOf({ kernel, inputs, outputs, parameters }: Setting): number[] | undefined {
  if (!kernel.atZero) return undefined;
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
export function sumPoints(setting: Setting, table: PairTable, routine: PairRoutine, data?: Partial<PairData>): Batch[] {
  const { workspace, tree } = setting;
  const own = { limits: limitsOf(setting), centres: tree.images && copyReals(workspace, tree.images.shifts) };
  return table.batches(workspace, routine, Object.assign(pairDataOf(setting), own, data));
}

/** The table of all pairs of points in some lists of boxes, in one direction. */
export function oneWayTable({ tree, strengths, results }: Setting, lists: BoxLists, scratch?: Workspace): PairTable {
  const { boxCount, sources, targets, images } = tree;
  const table = new PairTable(scratch && { scratch, entries: lists.boxes.length });
  for (let box = 0; box < boxCount; box++) {
    for (let entry = lists.first[box]; entry < lists.first[box + 1]; entry++) {
      const source = lists.boxes[entry];
      const first = sources.first[source];
      if (sources.counts[source] > 0)
        table.addSources(first, sources.counts[source], strengths.stride, first, images?.shiftStarts[source]);
    }
    table.endRow(targets.first[box], targets.counts[box], results.stride);
  }
  return table;
}

/** Sums the near pairs of boxes point by point. */
export function pointsToPoints(
  setting: Setting,
  { p2p, mutual }: Pick<Interactions, "p2p" | "mutual">,
  precision: PairRequest["precision"],
  scratch: Workspace,
): Batch[] {
  const { kernel, inputs, outputs, tree, densities, parameters, diameter, strengths, results, device } = setting;
  if (device) {
    const routine = pairRoutine(kernel, { inputs, outputs, sharing: densities > 1 ? "many" : undefined });
    return sumPoints(setting, oneWayTable(setting, p2p, scratch), routine, { device });
  }
  const sharing = densities > 1 ? "many" : mutual && tree.targets === tree.sources ? "mutual" : undefined;
  let routine = pairRoutine(kernel, { inputs, outputs, precision, sharing });
  if (routine.formula.single && !suitsSingle(routine.formula, parameters, diameter))
    routine = pairRoutine(kernel, { inputs, outputs, sharing });
  const table = (routine.formula.sharing === "mutual" ? mutualTable : oneWayTable)(setting, p2p, scratch);
  return sumPoints(setting, table, routine, {
    rough: precision === "rough" && densities === 1,
    strengthStride: strengths.stride,
    resultStride: results.stride,
  });
}
