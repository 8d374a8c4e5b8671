// A sum to be done, and how each method goes about it.
import { type Work, within } from "@farfield/core";
import type { Bodies, Layout } from "./body-sum.js";
import { exactRule, FINEST, farFor, gaussRule, type Settings } from "./heuristics.js";
import { Operator, type Place } from "./operator.js";
import { axesOf, type Fields } from "./outputs.js";
import type { SumMethod } from "./types.js";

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

function cubeOf({ halfWidths }: Bodies): number | undefined {
  if (halfWidths.length !== 3 || Math.max(...halfWidths) > 2 * Math.min(...halfWidths)) return undefined;
  return 2 * halfWidths.reduce((all, half) => all * Math.cbrt(half), 1);
}

export function settingsFor(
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
    cube: cubeOf(bodies),
    cells: problem.masses.length,
    isSample,
    isTransposed: !isSample && problem.isPlanned === true,
    isFlat: bodies.isFlat,
    reach: counterweight?.reach ?? Infinity,
    order,
  };
  return { hasExtent: method !== "fmm-points", near, far: method === "prism" ? undefined : farFor(situation) };
}

/** The outputs of an operator for the problem's masses. */
export function* fieldsOf(operator: Operator, { masses, counterweight, stations }: Problem): Work<Fields> {
  const fields = yield* operator.apply(masses);
  if (counterweight) yield* within(1, 1, counterweight.addTo(fields, stations), "base");
  return fields;
}

/** The outputs of one sum. */
export function* summed(place: Place, problem: Problem, settings: Settings): Work<Fields> {
  const operator = new Operator(place, problem, settings);
  try {
    return yield* fieldsOf(operator, problem);
  } finally {
    operator.dispose();
  }
}
