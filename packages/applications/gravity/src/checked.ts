// Sums that measure their error, and are repeated with a finer far field on a miss.
import { type Work, within } from "@farfield/core";
import { canRecheck, FINEST, SAFETY } from "./heuristics.js";
import { Operator, type Place } from "./operator.js";
import type { Fields } from "./outputs.js";
import { fieldsOf, type Problem, settingsFor } from "./problem.js";
import { recheckingJudge, sampleOf, separateJudge, type Verdict } from "./sample.js";
import type { SumMethod } from "./types.js";

/** What a method found. The operator is the caller's to dispose of. */
export interface Outcome {
  readonly fields: Fields;
  readonly operator: Operator;
  readonly verdict: Verdict;
}

const MOST_TRIES = 3;

/** One sum, with its error against what its method stands for: the prisms, or for "fmm-points" the point masses. */
function* attempt(
  place: Place,
  problem: Problem,
  method: SumMethod,
  accuracy: number,
  order: number | undefined,
): Work<Outcome> {
  const [settings, sample] = [settingsFor(problem, method, accuracy, false, order), sampleOf(problem, method)];
  const isRechecked =
    settings.far &&
    order === undefined &&
    canRecheck(problem.masses.length, sample.length, accuracy * (problem.counterweight?.share ?? 1));
  // A sum of its own comes first, so that the two never hold their memory together.
  const separate = isRechecked
    ? undefined
    : yield* within(0, 0.05, separateJudge(place, problem, method, accuracy), "check");
  const operator = new Operator(place, { ...problem, sample: isRechecked ? sample : undefined }, settings);
  let outcome: Outcome | undefined;
  try {
    const fields = yield* within(0.05, 0.95, fieldsOf(operator, problem));
    const judge = separate ?? (yield* within(0.95, 1, recheckingJudge(operator, problem, sample), "check"));
    outcome = { fields, operator, verdict: judge(fields) };
    return outcome;
  } finally {
    if (!outcome) operator.dispose();
  }
}

/**
 * Sums by a method, with the error against the prisms. A far field whose `order` is not fixed is refined until it meets
 * the tolerance, or rounding.
 */
export function* checkedSum(place: Place, problem: Problem, method: SumMethod, order?: number): Work<Outcome> {
  const { tolerance } = problem;
  const isRefined = (method === "fmm" || method === "fmm-points") && order === undefined;
  const ofPrisms =
    method === "fmm-points" ? yield* within(0, 0, separateJudge(place, problem, "fmm", tolerance), "check") : undefined;
  for (let [tries, accuracy] = [1, tolerance]; ; tries++) {
    const outcome = yield* attempt(place, problem, method, accuracy, order);
    const { error } = outcome.verdict;
    if (!isRefined || error <= SAFETY * tolerance || accuracy <= FINEST || tries === MOST_TRIES)
      return { ...outcome, verdict: ofPrisms?.(outcome.fields) ?? outcome.verdict };
    outcome.operator.dispose();
    accuracy = Math.max(FINEST, (accuracy * SAFETY * tolerance) / error / 5);
  }
}
