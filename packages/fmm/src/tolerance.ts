import { type Work, within } from "@farfield/core";
import { suitsSurfaces } from "@farfield/translation-surface";
import { type Choice, hasCode } from "./backend-choice.js";
import { fallbackSettings, firstSettings, isRough, MARGIN, nextSettings, type Settings } from "./heuristics.js";
import { type Job, withJob } from "./job.js";
import { expect, type Request } from "./request.js";
import type { Strengths } from "./types.js";

/** What a check of the results found. */
export interface Verdict {
  readonly estimatedError: number;
  readonly warnings: readonly string[];
}

/** Checks the last results of a job against the tolerance. `causeOf` says what a miss by that error means. */
export function* judge({ sum, recipe, description }: Job, causeOf: (error: number) => string): Work<Verdict> {
  const { tolerance } = recipe.request;
  const errors = Object.entries(yield* sum.measure());
  const misses = errors
    .filter(([, error]) => error > tolerance)
    .map(([name, error]) => {
      const measured = Number.isFinite(error) ? `a relative error of ${error.toExponential(1)}` : "no correct digit";
      return `The ${name} has ${measured}, against a tolerance of ${tolerance.toExponential()}: ${causeOf(error)}.`;
    });
  return {
    estimatedError: Math.max(...errors.map(([, error]) => error)),
    warnings: [...description.warnings, ...misses],
  };
}

/**
 * Computes a sum, measures its error, and starts again at a higher order until the tolerance is met or out of reach.
 * `finish` gets the last job, and owns its workspace once it returns.
 */
export function* meetTolerance<Result>(
  request: Request,
  strengths: () => Strengths<string>,
  choice: Choice,
  finish: (job: Job, verdict: Verdict) => Work<Result>,
): Work<Result> {
  const fits = request.scheme !== "surface" || suitsSurfaces(request.kernel);
  expect(
    fits,
    "scheme",
    request.scheme,
    'this kernel solves no equation that surfaces stand for, so give "chebyshev"',
    "UNSUPPORTED",
  );
  const situation = { ...request, lanes: choice.backend.machine.lanes };
  let [settings, errorBefore]: [Settings, number] = [firstSettings(situation), Infinity];
  const causeOf = (error: number) =>
    isRough(settings, error)
      ? "the kernel cannot be compressed so far; allow a direct sum"
      : "its terms cancel so far that rounding errors are of that size";

  function* attempt(job: Job): Work<{ result: Result } | undefined> {
    yield* within(0, 0.86, job.sum.compute(strengths()));
    const verdict = yield* within(0.86, 0.88, judge(job, causeOf));
    const error = verdict.estimatedError;
    // A result that is not finite at full precision is refused here, and not chased through higher orders.
    if (error === Infinity && settings.precision === "full") yield* within(0.88, 0.88, job.sum.results());
    const next = error > MARGIN * request.tolerance && nextSettings(situation, settings, error, errorBefore);
    if (!next) return { result: yield* within(0.88, 1, finish(job, verdict)) };
    job.workspace.dispose();
    [settings, errorBefore] = [next, error];
    return undefined;
  }

  for (let remaining = 1; ; remaining /= 10) {
    try {
      const outcome = yield* within(1 - remaining, 1, withJob({ request, settings, choice }, attempt));
      if (outcome) return outcome.result;
    } catch (error) {
      if (!(hasCode(error, "UNSUPPORTED") && settings.scheme === "chebyshev" && request.allowDirect)) throw error;
      settings = fallbackSettings(request);
    }
  }
}
