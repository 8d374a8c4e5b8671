// Sums that measure their error against direct sums at a sample of targets, and are repeated more finely on a miss.
import { spreadOver, type Work, within } from "@farfield/core";
import { type FarSettings, type Place, type Problem, type Summed, sumElements } from "./element-sum.js";
import { marginsOf } from "./elements/cores.js";
import {
  CORE_SHARE,
  type Far,
  farFor,
  firstShare,
  isCheaperDirectly,
  LAST_RESORT_COST,
  type Picks,
  SAFETY,
  SAMPLE_SIZE,
  totalCost,
} from "./heuristics.js";
import { judgeAt, stretchingOf } from "./sample.js";
import type { VelocityOutput } from "./types.js";

/** What a sum has to meet, and what the caller has chosen. */
export interface Goal extends Picks {
  readonly outputs: readonly VelocityOutput[];
  readonly tolerance: number;
  readonly absoluteTolerance: number | undefined;
  readonly method: Far["method"] | "direct";
  readonly allowDirect: boolean;
}

export interface Outcome extends Summed {
  readonly far?: Far;
  readonly estimatedError?: number;
  readonly warnings: string[];
}

const [MOST_TRIES, FINEST] = [4, 1e-15];

function* summed(place: Place, problem: Problem, goal: Goal, far?: FarSettings): Work<Summed> {
  const sum = yield* sumElements(place, problem, far);
  if (goal.outputs.includes("stretching"))
    sum.fields.stretching = stretchingOf(sum.fields.gradient, problem.elements.strengths.vorticity);
  return sum;
}

export function* checkedSum(place: Place, problem: Problem, goal: Goal): Work<Outcome> {
  const { elements, hasGradient } = problem;
  const { method, outputs, tolerance, absoluteTolerance, order } = goal;
  const count = problem.targets.length / 3;
  const isPicked = method === "treecode" || [order, goal.leafSize, goal.acceptance].some((pick) => pick !== undefined);
  const mayBeDirect = goal.allowDirect && !isPicked;
  const farAt = (accuracy: number) =>
    farFor(
      method === "treecode" ? method : "fmm",
      accuracy,
      goal,
      mayBeDirect ? Infinity : Math.max(4, (elements.count + count) / 100),
    );
  if (method === "direct" || count === 0 || (mayBeDirect && isCheaperDirectly(elements, count, farAt(tolerance))))
    return { ...(yield* summed(place, problem, goal)), warnings: [] };

  const judge = yield* within(
    0,
    0.03,
    judgeAt(place, problem, spreadOver(count, Math.min(count, SAMPLE_SIZE))),
    "check",
  );
  const typicalOf = (output: VelocityOutput) => judge(output).typical;
  const controlled = outputs.map((output) => (output === "stretching" ? "gradient" : output));
  // The largest error is some tens of times the typical one.
  const relative = absoluteTolerance
    ? Math.min(1e-2, absoluteTolerance / Math.max(...outputs.map(typicalOf)) / 10)
    : tolerance;
  const bound = absoluteTolerance ?? tolerance;

  for (let [tries, share, last] = [1, firstShare(relative, Boolean(absoluteTolerance)), Infinity]; ; tries++) {
    const accuracy = Math.max(FINEST, share * relative);
    const allowedIn = (output: "velocity" | "gradient") =>
      controlled.includes(output) ? share * (absoluteTolerance ?? tolerance * typicalOf(output)) : Infinity;
    const absolute = { velocity: allowedIn("velocity"), gradient: allowedIn("gradient") };
    const far = farAt(accuracy);
    const margins = marginsOf(elements, CORE_SHARE * accuracy, hasGradient, absoluteTolerance ? absolute.velocity : 0);
    const allowance = order === undefined ? { absolute } : undefined;
    const settings = { ...far, margins, allowance, outermost: absoluteTolerance ? 2 * SAMPLE_SIZE : 0 };
    const end = 1 - 0.97 * 10 ** -tries;
    const sum = yield* within(
      1 - 0.97 * 10 ** (1 - tries),
      end,
      summed(place, { ...problem, accuracy }, goal, settings),
    );
    const atWorst = absoluteTolerance
      ? yield* within(end, end, judgeAt(place, problem, sum.outermost), "check")
      : judge;
    const findings = outputs.map((output) => {
      const { relative, largest } = judge(output, sum.fields);
      return { output, relative, largest: Math.max(largest, atWorst(output, sum.fields).largest) };
    });
    const errorOf = (finding: (typeof findings)[number]) => (absoluteTolerance ? finding.largest : finding.relative);
    const error = Math.max(...findings.map(errorOf));
    const isMet = order !== undefined || error <= SAFETY * bound;
    if (!isMet && tries < MOST_TRIES && accuracy > FINEST && error < last / 2) {
      [share, last] = [share * Math.max(1e-4, (SAFETY * bound) / error / 4), error];
      continue;
    }
    const misses = order === undefined ? findings.filter((finding) => errorOf(finding) > bound) : [];
    const warnings = misses.map((finding) => {
      const size = `${absoluteTolerance ? "an absolute" : "a relative"} error of ${errorOf(finding).toExponential(1)}`;
      const measured = Number.isFinite(errorOf(finding)) ? size : "no correct digit";
      return `The ${finding.output} has ${measured}, against a tolerance of ${bound.toExponential()}: its terms all but cancel.`;
    });
    if (misses.length > 0 && mayBeDirect && totalCost(elements) * count <= LAST_RESORT_COST) {
      const note =
        "The terms cancel too far for a far field, so every pair was summed; rounding may exceed the tolerance.";
      return { ...(yield* within(1, 1, summed(place, problem, goal))), warnings: [note] };
    }
    return { ...sum, far, warnings, estimatedError: Math.max(...findings.map(({ relative }) => relative)) };
  }
}
