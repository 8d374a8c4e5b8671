// Explicit Runge-Kutta and Adams-Bashforth methods for dy/dt = f(y, t).
import { FarfieldError, quote } from "@farfield/core";
import { gaussLegendre, lagrangeAt } from "./quadrature.js";

/** The right-hand side. It must not keep the state, and `stage` counts its calls within a step from 0. */
export type Rate = (state: Float64Array, time: number, stage: number) => ArrayLike<number> | Promise<ArrayLike<number>>;

/** The methods of order 1, 2 and 4, which call the rate as many times. */
export const integrators = ["euler", "midpoint", "rk4"] as const;

/** The name of a method. */
export type Integrator = (typeof integrators)[number];

/** Each stage starts from the state plus this share of a step along the stage before, and has this weight. */
const STAGES: Readonly<Record<Integrator, { shares: number[]; weights: number[] }>> = {
  euler: { shares: [0], weights: [1] },
  midpoint: { shares: [0, 1 / 2], weights: [0, 1] },
  rk4: { shares: [0, 1 / 2, 1 / 2, 1], weights: [1 / 6, 1 / 3, 1 / 3, 1 / 6] },
};

/** The state one step later, in a new array. */
export async function integrate(
  method: Integrator,
  rate: Rate,
  state: Float64Array,
  time: number,
  step: number,
): Promise<Float64Array> {
  if (!integrators.includes(method))
    throw new FarfieldError("INVALID_ARGUMENT", `method is ${quote(method)}; give one of ${integrators.join(", ")}.`);
  const { shares, weights } = STAGES[method];
  const total = new Float64Array(state.length);
  let slope: ArrayLike<number> = total;
  for (const [stage, share] of shares.entries()) {
    const along = slope;
    slope = await rate(
      state.map((y, at) => y + share * step * along[at]),
      time + share * step,
      stage,
    );
    if (slope.length !== state.length)
      throw new FarfieldError("LENGTH_MISMATCH", `The rate has ${slope.length} numbers; return ${state.length}.`);
    for (let at = 0; at < total.length; at++) total[at] += weights[stage] * slope[at];
  }
  return state.map((y, at) => y + step * total[at]);
}

/**
 * Adams and Bashforth's method, for steps of any lengths. The state changes over the next `step` by the sum of these
 * weights times the rates at `times`, of which the present is the first. Its order is their number.
 */
export function adamsWeights(times: readonly number[], step: number): number[] {
  const past = times.map((time) => time - times[0]);
  const { nodes, weights } = gaussLegendre(Math.ceil(times.length / 2), 0, step);
  const rows = nodes.map((node) => lagrangeAt(past, node));
  return past.map((_, k) => rows.reduce((sum, row, node) => sum + weights[node] * row[k], 0));
}
