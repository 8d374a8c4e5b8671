// Sums that measure their error at a sample of the stations, and are repeated with a finer far field on a miss.
import { judgeSample, spreadOver, type Work, within } from "@farfield/core";
import type { Layout } from "./body-sum.js";
import {
  exactRule,
  FINEST,
  farFor,
  gaussRule,
  isCheapDirectly,
  REFERENCE_MARGIN,
  SAFETY,
  SAMPLE_SIZE,
  type Settings,
} from "./heuristics.js";
import { Operator, type Place } from "./operator.js";
import { axesOf, type Fields, type GravityOutput } from "./outputs.js";
import type { GravityMethod, SumMethod } from "./types.js";

export interface Problem extends Layout {
  readonly masses: Float64Array;
  readonly tolerance: number;
  /** Rising numbers of the stations at which the tensor has no value. */
  readonly onEdge: readonly number[];
  /** True for a plan, which has an adjoint. */
  readonly isPlanned?: boolean;
  /** Where the bodies' fields are cancelled for the most part by that of one more body. */
  readonly counterweight?: {
    /** The distance from which the fields are larger than what is left, and how much is left of the nearest. */
    readonly reach: number;
    readonly share: number;
    addTo(fields: Fields, stations: Float64Array): Work;
  };
}

/** The worst output at the sample. */
export interface Verdict {
  readonly error: number;
  readonly output: GravityOutput;
}

function settingsFor(
  problem: Problem,
  method: SumMethod,
  accuracy: number,
  isSample: boolean,
  order?: number,
): Settings {
  const { outputs, bodies, counterweight } = problem;
  if (method === "gauss1" || method === "gauss2")
    return { hasExtent: true, near: gaussRule(method === "gauss1" ? 1 : 2) };
  const own = Math.max(FINEST, accuracy * (counterweight?.share ?? 1));
  const near = method === "fmm-points" ? gaussRule(1) : exactRule(own);
  const derivatives = Math.max(...outputs.map((name) => axesOf(name).length));
  const situation = {
    accuracy: own,
    derivatives,
    isSample,
    isTransposed: !isSample && problem.isPlanned === true,
    isFlat: bodies.isFlat,
    reach: counterweight?.reach ?? Infinity,
    order,
  };
  return { hasExtent: method !== "fmm-points", near, far: method === "prism" ? undefined : farFor(situation) };
}

/** Applies a new operator, which is the caller's to dispose of unless this fails. */
function* applied(place: Place, problem: Problem, settings: Settings): Work<{ fields: Fields; operator: Operator }> {
  let unclaimed: Operator | undefined = new Operator(place, problem, settings);
  try {
    const [operator, fields] = [unclaimed, yield* unclaimed.apply(problem.masses)];
    if (problem.counterweight) yield* within(1, 1, problem.counterweight.addTo(fields, problem.stations), "base");
    unclaimed = undefined;
    return { fields, operator };
  } finally {
    unclaimed?.dispose();
  }
}

/** The outputs of one sum. */
export function* summed(place: Place, problem: Problem, settings: Settings): Work<Fields> {
  const { fields, operator } = yield* applied(place, problem, settings);
  operator.dispose();
  return fields;
}

/**
 * Sums the prisms, or for "fmm-points" the point masses, far more accurately at a sample of the stations: pair by pair where that is
 * cheap, and else with expansions between boxes that lie far apart. Returns the judge of fields at all stations.
 */
export function* referenceFor(
  place: Place,
  problem: Problem,
  method: GravityMethod,
  accuracy: number,
): Work<(fields: Fields) => Verdict> {
  const { outputs, masses } = problem;
  const count = problem.stations.length / 3;
  // The prism sum has only rounding to look for. A few stations show that, but not to a sum that rounds alike.
  const sample = spreadOver(count, Math.min(SAMPLE_SIZE, method === "prism" ? Math.ceil(count / 32) : count));
  const stations = Float64Array.from(
    sample.flatMap((station) => [...problem.stations.subarray(3 * station, 3 * station + 3)]),
  );
  const settings = settingsFor(problem, method === "fmm-points" ? method : "fmm", accuracy / REFERENCE_MARGIN, true);
  const far = method !== "prism" && isCheapDirectly(masses.length, sample.length, count) ? undefined : settings.far;
  const exact = yield* summed(place, { ...problem, stations }, { ...settings, far });
  // This many derivatives are infinite on an edge.
  const [onEdge, singular] = [new Set(problem.onEdge), problem.bodies.isFlat ? 1 : 2];
  return (fields) => {
    const verdicts = outputs.map((output) => {
      const pairs = sample.flatMap((station, index) => {
        const [found, value] = [fields[output][station], exact[output][index]];
        return axesOf(output).length === singular && onEdge.has(station)
          ? []
          : [{ size: Math.abs(value), error: Math.abs(found - value) }];
      });
      return { output, error: judgeSample(pairs).relative };
    });
    return verdicts.reduce((worst, verdict) => (verdict.error > worst.error ? verdict : worst));
  };
}

/** What a method found. The operator is the caller's to dispose of. */
export interface Outcome {
  readonly fields: Fields;
  readonly operator: Operator;
  /** Against the exact sum over the bodies. */
  readonly verdict: Verdict;
}

const MOST_TRIES = 3;

/** Sums by a method. A far field whose `order` is not fixed is refined until it meets the tolerance, or rounding. */
export function* checkedSum(place: Place, problem: Problem, method: SumMethod, order?: number): Work<Outcome> {
  const { tolerance } = problem;
  const isRefined = (method === "fmm" || method === "fmm-points") && order === undefined;
  const check = (of: SumMethod, accuracy: number) =>
    within(0, 0.1, referenceFor(place, problem, of, accuracy), "check");
  const ofPrisms =
    isRefined && method === "fmm" ? undefined : yield* check(method === "prism" ? method : "fmm", tolerance);
  for (let [tries, accuracy] = [1, tolerance]; ; tries++) {
    const judge = isRefined ? yield* check(method, accuracy) : undefined;
    const settings = settingsFor(problem, method, accuracy, false, order);
    const { fields, operator } = yield* within(0.1, 1, applied(place, problem, settings));
    const [own, verdict] = [judge, ofPrisms ?? judge].map((of) => of?.(fields) as Verdict);
    if (!own || own.error <= SAFETY * tolerance || accuracy <= FINEST || tries === MOST_TRIES)
      return { fields, operator, verdict };
    operator.dispose();
    accuracy = Math.max(FINEST, (accuracy * SAFETY * tolerance) / own.error / 5);
  }
}
