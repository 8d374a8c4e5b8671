import { checkLengths, countPoints, FarfieldError, type PlainForm, type RunOptions, type Work } from "@farfield/core";
import { expect, readObject } from "./expect.js";
import { planJob } from "./job.js";
import { type Judged, PlanState, planProbed } from "./plan-state.js";
import type { Plan, PlanOptions } from "./plan-types.js";
import { RUN_OPTIONS, readRequest, readRunOptions } from "./request.js";
import { runTimed } from "./timed.js";
import type { Info, Result, Strengths } from "./types.js";

/** WebAssembly memory is not collected with the objects that use it. */
const forgotten = new FinalizationRegistry<PlanState>((state) => state.dispose());

function readApplyOptions(given: unknown = {}): RunOptions & { measure: boolean } {
  const { measure = false, ...rest } = readObject("options", given, ["measure", ...RUN_OPTIONS]);
  expect(typeof measure === "boolean", "measure", measure, "give true or false");
  return { measure, ...readRunOptions(rest) };
}

function* described(work: Work<Judged>): Work<{ judged: Judged; info: object }> {
  const judged = yield* work;
  return { judged, info: { ...judged.job.description, ...judged.verdict } };
}

function planOf({ judged, info }: { judged: Judged; info: object }): Plan<string, string, Info> {
  const state = new PlanState(judged);
  const { kernel, inputs, outputs, sourceCount, targetCount } = judged.job.recipe.request;
  // Pending calls keep the line alive, even if the caller has let go of the plan.
  const line = { last: Promise.resolve(), isOpen: true };
  forgotten.register(line, state, line);

  function inTurn<Value extends { info: object }>(work: Work<Value>, options: RunOptions) {
    if (!line.isOpen)
      throw new FarfieldError("PLAN_DISPOSED", "This plan has been disposed; make another with createPlan.");
    const turn = line.last.then(() => runTimed(work, options));
    const keepLine = () => void line;
    line.last = turn.then(keepLine, keepLine);
    return turn;
  }

  function readStrengths(given: unknown, adjoint = false): Strengths<string> {
    const [what, names] = adjoint
      ? ["the values of this plan's adjoint", outputs]
      : ["the strengths of this plan", inputs];
    // A result may be passed on as it is.
    const { info: _, ...arrays } = readObject(what, given, [...names, "info"]);
    checkLengths(
      adjoint ? kernel.outputs : kernel.inputs,
      names,
      arrays,
      adjoint ? targetCount : sourceCount,
      adjoint ? "targets" : "sources",
    );
    return arrays as Strengths<string>;
  }

  return {
    info: info as Info,
    async apply(strengths, given) {
      const options = readApplyOptions(given);
      return (await inTurn(state.apply(readStrengths(strengths), options.measure), options)) as Result<string>;
    },
    async applyAdjoint(values, given) {
      const options = readApplyOptions(given);
      return (await inTurn(
        state.applyAdjoint(readStrengths(values, true), options.measure),
        options,
      )) as Result<string>;
    },
    async applyMany(list, given = {}) {
      expect(Array.isArray(list), "strengths", list, `pass an array of objects such as { ${inputs.join(", ")} }`);
      const options = readRunOptions(readObject("options", given, RUN_OPTIONS));
      const { results, notes, info } = await inTurn(
        state.applyMany(Array.from(list, (strengths) => readStrengths(strengths))),
        options,
      );
      const { warnings } = info as Info;
      const infoOf = (own: readonly string[]) => (own.length ? { ...info, warnings: [...own, ...warnings] } : info);
      return results.map((arrays, index) => ({ ...arrays, info: infoOf(notes[index]) }) as Result<string>);
    },
    async replan(given) {
      const points = readObject("the points to replan for", given, ["sources", "targets", ...RUN_OPTIONS]);
      function* replanning(): Work<Judged> {
        const { job } = judged;
        const before =
          points.sources && (points.targets || !job.recipe.request.targets) ? job.recipe.request : state.request();
        const { sources = before.sources, targets = before.targets } = given;
        const sourceCount = countPoints("sources", sources, kernel.dimension);
        const targetCount = targets === undefined ? sourceCount : countPoints("targets", targets, kernel.dimension);
        const request = { ...before, sources, targets, sourceCount, targetCount };
        // A direct sum has no order to keep, and may no longer be the cheaper way.
        if (!job.recipe.settings.far) return yield* planProbed(request);
        const moved = yield* planJob({ ...job.recipe, request, halfWidth: job.halfWidth });
        return { job: moved, verdict: { warnings: judged.verdict.warnings } };
      }
      return planOf(await inTurn(described(replanning()), readRunOptions(points)));
    },
    dispose() {
      line.isOpen = false;
      forgotten.unregister(line);
      line.last = line.last.then(() => state.dispose());
    },
  };
}

/**
 * Prepares a sum over fixed points, for use with many sets of strengths. The order is checked once, with random
 * strengths, and then frozen.
 *
 * @example
 * ```ts
 * const plan = await createPlan({ kernel: laplace3d(), sources, inputs: ["charges"] });
 * const { potential } = await plan.apply({ charges });
 * plan.dispose();
 * ```
 */
export async function createPlan<
  Input extends string,
  Output extends string,
  Plain extends PlainForm<Input, Output>,
  const Chosen extends Output = Plain["output"],
  const Given extends Input = Plain["input"],
>(options: PlanOptions<Input, Output, Plain, Chosen, Given>): Promise<Plan<Given, Chosen>> {
  const request = readRequest(options, "named");
  return planOf(await runTimed(described(planProbed(request)), request)) as Plan<Given, Chosen>;
}
