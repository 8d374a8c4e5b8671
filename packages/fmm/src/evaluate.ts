import { checkLengths, type PlainForm, type Work, within } from "@farfield/core";
import { onBackend } from "./backend-choice.js";
import { checkNetStrengths } from "./boundary/net-strength.js";
import { plainSettings } from "./costs.js";
import { withGpu } from "./graphics.js";
import { describe, type Job, withJob } from "./job.js";
import { surveyed, together } from "./ranks.js";
import { type Request, readRequest } from "./request.js";
import { runTimed } from "./timed.js";
import { meetTolerance, type Verdict } from "./tolerance.js";
import type { EvaluateOptions, MeasuredInfo, Result, Strengths } from "./types.js";

function readCall(options: object) {
  const request = readRequest(options, "given");
  const strengths = { ...options } as Strengths<string>;
  checkLengths(request.kernel.inputs, request.inputs, strengths, request.sourceCount);
  return { request, strengths };
}

function* collect(job: Job, verdict: Pick<Verdict, "warnings">): Work<{ info: object }> {
  const [{ sum, workspace }, description] = [job, describe(job)];
  const results = yield* sum.results();
  const orders = sum.orders();
  workspace.dispose();
  return Object.assign(results, { info: Object.assign(description, orders && { orders }, verdict) });
}

function* toTolerance(own: Request, strengths: Strengths<string>): Work<{ info: object }> {
  const request = yield* surveyed(own);
  const notes = yield* checkNetStrengths(request, strengths);
  const finish = (job: Job, verdict: Verdict) =>
    collect(job, { ...verdict, warnings: [...notes, ...verdict.warnings] });
  return yield* onBackend(request, (choice) => meetTolerance(request, () => strengths, choice, finish));
}

function* inPairs(own: Request, strengths: Strengths<string>): Work<{ info: object }> {
  const request = yield* surveyed(own);
  return yield* onBackend(request, (choice) =>
    withJob({ request, settings: plainSettings(request), choice }, function* (job) {
      const warnings = yield* checkNetStrengths(request, strengths);
      yield* within(0, 0.99, job.sum.compute(strengths));
      return yield* within(0.99, 1, collect(job, { warnings }));
    }),
  );
}

type Evaluated<Output extends string> = Record<Output, Float64Array> & { info: Verdict };

/** {@link evaluate} as a job, for `runSync` or as a part of a larger one. @internal */
export function evaluation<Output extends string>(options: object): Work<Evaluated<Output>> {
  const { request, strengths } = readCall(options);
  return toTolerance(request, strengths) as Work<Evaluated<Output>>;
}

/**
 * Sums a kernel over all sources at each target, to the tolerance, in time proportional to the number of points.
 * The error is measured on a sample of targets, and the work is redone at a higher order if it is too large.
 *
 * @example
 * ```ts
 * const { potential, gradient, info } = await evaluate({
 *   kernel: laplace3d(),
 *   sources,
 *   charges,
 *   outputs: ["potential", "gradient"],
 *   tolerance: 1e-6,
 * });
 * ```
 */
export async function evaluate<
  Input extends string,
  Output extends string,
  Plain extends PlainForm<Input, Output>,
  const Chosen extends Output = Plain["output"],
>(options: EvaluateOptions<Input, Output, Plain, Chosen>): Promise<Result<Chosen, MeasuredInfo>> {
  const result = await together(options, async () => {
    const { request, strengths } = readCall(options);
    return runTimed(toTolerance(await withGpu(request), strengths), request);
  });
  return result as Result<Chosen, MeasuredInfo>;
}

/**
 * Takes the arguments of {@link evaluate} and sums every pair, to full precision on the processor, in quadratic time.
 * Distant periodic images come from the finest lattice.
 */
export async function direct<
  Input extends string,
  Output extends string,
  Plain extends PlainForm<Input, Output>,
  const Chosen extends Output = Plain["output"],
>(options: EvaluateOptions<Input, Output, Plain, Chosen>): Promise<Result<Chosen>> {
  const result = await together(options, async () => {
    const { request, strengths } = readCall(options);
    return runTimed(inPairs(request, strengths), request);
  });
  return result as Result<Chosen>;
}
