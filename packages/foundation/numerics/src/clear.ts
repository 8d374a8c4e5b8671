import { defineRoutine, real, vector } from "@farfield/codegen";
import type { Batch, Workspace } from "@farfield/core";
import { home } from "./home.js";

const TASK_LENGTH = 2 ** 16;

export const clearRoutine = defineRoutine(
  { name: "clear", home, signature: { values: "reals", count: "int" } },
  (code, { values, count }) => {
    const { lanes } = code.machine;
    const first = code.let(code.task.times(TASK_LENGTH));
    const end = code.let(count.min(first.plus(TASK_LENGTH)));
    const whole = code.let(end.minus(end.modulo(lanes)));
    code.for(first, whole, lanes, (index) => code.store(values.at(index), vector(0)));
    code.for(whole, end, 1, (index) => code.store(values.at(index), real(0)));
  },
);

/** The batch that fills an array of the workspace with zeros. */
export const clear = (workspace: Workspace, values: Float64Array): Batch =>
  workspace.batch(
    clearRoutine,
    { values, count: values.length },
    { tasks: Math.ceil(values.length / TASK_LENGTH), cost: 4 * values.length },
  );
