import { defineRoutine } from "@farfield/codegen";
import { type Batch, copyInts, type Setting, widthOf } from "@farfield/core";
import { home } from "./home.js";
import type { Expansions } from "./translator.js";

const TASK_ROWS = 256;

/** A row is three integers: the first result, the end of the results, and the slot whose constant they get. */
export const constantsRoutine = defineRoutine(
  {
    name: "constants",
    home,
    signature: { rows: "ints", rowCount: "int", constants: "reals", stride: "int", scale: "real", results: "reals" },
  },
  (code, { rows, rowCount, constants, stride, scale, results }) => {
    const first = code.let(code.task.times(TASK_ROWS));
    code.for(first, rowCount.min(first.plus(TASK_ROWS)), 1, (index) => {
      const row = code.let(rows.at(index.times(3)));
      const constant = code.let(constants.get(row.get(2).times(stride)).times(scale));
      code.for(row.get(0), row.get(1), 1, (place) => code.store(results.at(place), results.get(place).plus(constant)));
    });
  },
);

/** Adds the constant at `place` in each box's local expansion to the potentials of its targets. */
export function addConstants(
  setting: Setting,
  locals: Expansions,
  boxes: Int32Array,
  place: number,
  scale: number,
): Batch[] {
  const { workspace, kernel, outputs, results, tree } = setting;
  const position = outputs.indexOf(kernel.plain.output);
  if (position < 0 || boxes.length === 0) return [];
  const { first, counts } = tree.targets;
  const rows = new Int32Array(3 * boxes.length);
  let cost = 0;
  boxes.forEach((box, index) => {
    rows.set([first[box], first[box] + counts[box], locals.slots[box]], 3 * index);
    cost += 8 * counts[box];
  });
  const values = {
    rows: copyInts(workspace, rows),
    rowCount: boxes.length,
    constants: locals.values.subarray(place),
    stride: locals.stride,
    scale,
    results: results.values.subarray(widthOf(kernel.outputs, outputs.slice(0, position)) * results.stride),
  };
  return [workspace.batch(constantsRoutine, values, { tasks: Math.ceil(boxes.length / TASK_ROWS), cost })];
}
