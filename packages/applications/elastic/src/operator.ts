import { FarfieldError, type RunOptions, run, type Work } from "@farfield/core";
import { Line, RUN_OPTIONS, readObject, readRunOptions, schema } from "@farfield/fmm/internal";
import { Planners } from "./layers/planners.js";
import { PLACE_OPTIONS, problemOf, problemReaders } from "./settings.js";
import { planSystem } from "./system.js";
import type { InterfaceOperator, OperatorOptions } from "./types.js";

/** Prepares the matrix of an interface, for use with any solver or any incident field. */
export async function createInterfaceOperator(options: OperatorOptions): Promise<InterfaceOperator> {
  const problem = problemOf(schema.fields(problemReaders(1e-5), PLACE_OPTIONS)("", options), options);
  const planners = new Planners(problem);
  const line = new Line(planners, "This operator has been disposed; make another with createInterfaceOperator.");
  const { system, info } = await run(planSystem(problem, planners), options).catch((error) => {
    line.close();
    throw error;
  });
  const product =
    (name: string, multiply: (vector: Float64Array) => Work<Float64Array>) =>
    (given: ArrayLike<number>, own: RunOptions = {}) =>
      line.join(() => {
        const vector = schema.points(1)(name, given);
        if (vector.length !== 2 * info.unknowns) {
          const message = `${name} has length ${vector.length}; give ${2 * info.unknowns} numbers, eight for each segment.`;
          throw new FarfieldError("LENGTH_MISMATCH", message);
        }
        const watch = readRunOptions(readObject("options", own, RUN_OPTIONS));
        return () => run(multiply(vector), watch);
      });
  return {
    info,
    tractionScale: problem.tractionScale,
    apply: product("unknowns", (vector) => system.apply(vector)),
    applyAdjoint: product("values", (vector) => system.applyAdjoint(vector)),
    dispose: () => line.close(),
  };
}
