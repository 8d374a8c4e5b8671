import { checkLengths, countPoints, type PlainForm, type RunOptions, type Work } from "@farfield/core";
import { expect, readObject } from "./expect.js";
import { withGpu } from "./graphics.js";
import { describe, planJob } from "./job.js";
import { Line } from "./line.js";
import { type Judged, PlanState, planProbed } from "./plan-state.js";
import type { NewPoints, Plan, PlanOptions } from "./plan-types.js";
import { surveyed, together } from "./ranks.js";
import { RUN_OPTIONS, readRequest, readRunOptions } from "./request.js";
import { runTimed } from "./timed.js";
import type { Info, Result, Strengths } from "./types.js";

function readApplyOptions(given: unknown = {}): RunOptions & { measure: boolean } {
  const { measure = false, ...rest } = readObject("options", given, ["measure", ...RUN_OPTIONS]);
  expect(typeof measure === "boolean", "measure", measure, "give true or false");
  return { measure, ...readRunOptions(rest) };
}

function* described(work: Work<Judged>): Work<{ judged: Judged; info: object }> {
  const judged = yield* work;
  return { judged, info: { ...describe(judged.job), ...judged.verdict } };
}

function planOf({ judged, info }: { judged: Judged; info: object }): Plan<string, string, Info> {
  const state = new PlanState(judged);
  const { request } = judged.job.recipe;
  const [{ kernel, inputs, outputs, cluster }, { sourceCount, targetCount }] = [request, request.share ?? request];
  const line = new Line(state, "This plan has been disposed; make another with createPlan.", cluster);
  const inTurn = <Value extends { info: object }>(start: () => [work: Work<Value>, options: RunOptions]) =>
    line.join(() => {
      const call = start();
      return () => runTimed(...call);
    });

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

  function* replanning(given: NewPoints): Work<Judged> {
    const { job } = judged;
    const before = given.sources && (given.targets || !request.targets) ? request : state.request();
    const { sources = before.sources, targets = before.targets } = given;
    const sourceCount = countPoints("sources", sources, kernel.dimension);
    const targetCount = targets === undefined ? sourceCount : countPoints("targets", targets, kernel.dimension);
    const after = { ...before, sources, targets, sourceCount, targetCount };
    // A direct sum has no order to keep, and may no longer be the cheaper way.
    if (!job.recipe.settings.far) return yield* planProbed(after);
    const moved = yield* planJob({ ...job.recipe, request: yield* surveyed(after), halfWidth: job.halfWidth });
    return { job: moved, verdict: { warnings: judged.verdict.warnings } };
  }

  return {
    info: info as Info,
    apply: (strengths, given) =>
      inTurn(() => {
        const options = readApplyOptions(given);
        return [state.apply(readStrengths(strengths), options.measure), options];
      }) as Promise<Result<string>>,
    applyAdjoint: (values, given) =>
      inTurn(() => {
        const options = readApplyOptions(given);
        return [state.applyAdjoint(readStrengths(values, true), options.measure), options];
      }) as Promise<Result<string>>,
    async applyMany(list, given = {}) {
      const { results, notes, info } = await inTurn(() => {
        expect(Array.isArray(list), "strengths", list, `pass an array of objects such as { ${inputs.join(", ")} }`);
        const options = readRunOptions(readObject("options", given, RUN_OPTIONS));
        return [state.applyMany(Array.from(list, (strengths) => readStrengths(strengths))), options];
      });
      const { warnings } = info as Info;
      const infoOf = (own: readonly string[]) => (own.length ? { ...info, warnings: [...own, ...warnings] } : info);
      return results.map((arrays, index) => ({ ...arrays, info: infoOf(notes[index]) }) as Result<string>);
    },
    replan: (given) =>
      inTurn(() => {
        const points = readObject("the points to replan for", given, ["sources", "targets", ...RUN_OPTIONS]);
        return [described(replanning(given)), readRunOptions(points)];
      }).then(planOf),
    dispose: () => line.close(),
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
  const plan = await together(options, async () => {
    const request = readRequest(options, "named");
    return planOf(await runTimed(described(planProbed(await withGpu(request))), request));
  });
  return plan as Plan<Given, Chosen>;
}
