import {
  checkLengths,
  FarfieldError,
  type PlainForm,
  type RunOptions,
  type Work,
  type Workspace,
  within,
} from "@farfield/core";
import { type Job, judge, meetTolerance, onBackend } from "./job.js";
import { expect, type Request, RUN_OPTIONS, readObject, readRequest, readRunOptions } from "./request.js";
import { runTimed } from "./timed.js";
import type { MeasuredInfo, ProblemOptions, Result, Strengths } from "./types.js";

/** The options of {@link Plan.apply}. */
export interface ApplyOptions extends RunOptions {
  /** Checks the result at a sample of targets, and reports `info.estimatedError` and any warning. */
  readonly measure?: boolean | undefined;
}

/** The options of {@link createPlan}. */
export interface PlanOptions<
  Input extends string,
  Output extends string,
  Plain extends PlainForm<Input, Output>,
  Chosen extends Output,
  Given extends Input,
> extends ProblemOptions<Input, Output, Plain, Chosen> {
  /** The inputs that every apply will get. By default the kernel's first, such as `"charges"`. */
  readonly inputs?: readonly Given[] | undefined;
}

/** A sum over fixed points: one linear operator, which never changes between applies. */
export interface Plan<Input extends string = string, Output extends string = string> {
  /** How the plan was made. The error is that for random strengths. */
  readonly info: MeasuredInfo;
  /** The sum for these strengths. Calls that overlap run one after another; leave the arrays alone until yours ends. */
  apply(strengths: Strengths<Input>, options?: ApplyOptions): Promise<Result<Output>>;
  /** Frees the plan's memory, once the applies that were already asked for have ended. */
  dispose(): void;
}

/** WebAssembly memory is not collected with the objects that use it. */
const forgotten = new FinalizationRegistry<Workspace>((workspace) => workspace.dispose());

/** Strengths of both signs, always the same ones. They cancel more than most, which makes them a hard test. */
function probeStrengths({ kernel, inputs, sourceCount }: Request): Strengths<string> {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  const array = (name: string) => new Float64Array(sourceCount * kernel.inputs[name].components.length).map(random);
  return Object.fromEntries(inputs.map((name) => [name, array(name)]));
}

function planOf(job: Job, info: MeasuredInfo, { kernel, inputs, sourceCount, tolerance }: Request): Plan {
  const { sum, workspace, description } = job;
  let queue: Promise<unknown> = Promise.resolve();
  let disposed = false;

  function* applying(strengths: Strengths<string>, measure: boolean): Work<{ info: object }> {
    const cause = "these strengths cancel more than random ones; make a plan with a smaller tolerance";
    yield* within(0, 0.94, sum.compute(strengths));
    const verdict = measure ? yield* within(0.94, 0.97, judge(sum, tolerance, cause)) : { warnings: info.warnings };
    return { ...(yield* within(0.97, 1, sum.results())), info: { ...description, ...verdict } };
  }

  // A pending apply keeps the sum alive, even if the caller has let go of the plan.
  forgotten.register(sum, workspace, sum);
  return {
    info,
    async apply(given, givenOptions = {}) {
      if (disposed)
        throw new FarfieldError("PLAN_DISPOSED", "This plan has been disposed; make another with createPlan.");
      const strengths = { ...readObject("the strengths of this plan", given, inputs) } as Strengths<string>;
      checkLengths(kernel, inputs, strengths, sourceCount);
      const { measure = false, ...rest } = readObject("options", givenOptions, ["measure", ...RUN_OPTIONS]);
      expect(typeof measure === "boolean", "measure", measure, "give true or false");
      const options = readRunOptions(rest);
      const turn = queue.then(() => runTimed(applying(strengths, measure), options));
      const ignore = () => {};
      queue = turn.then(ignore, ignore);
      return (await turn) as Result<string>;
    },
    dispose() {
      disposed = true;
      forgotten.unregister(sum);
      queue = queue.then(() => workspace.dispose());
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
  const work = onBackend(request, (choice) =>
    meetTolerance(
      request,
      () => probeStrengths(request),
      choice,
      function* (job, verdict) {
        yield;
        return { job, info: { ...job.description, ...verdict } };
      },
    ),
  );
  const { job, info } = await runTimed(work, request);
  return planOf(job, info, request) as Plan<Given, Chosen>;
}
