// Adams-Bashforth steps of order 6 whose lengths vary. The step of order 5 from the same rates tells the error before a
// step is taken, so none is ever taken twice.
import { adamsWeights } from "@farfield/numerics";
import { coefficientsOf, type Layout } from "./layout.js";
import { FIELDS } from "./shapes/filter.js";

/** The rates that a step needs. Until there are so many, steps are Runge-Kutta's. */
export const ORDER = 6;

/** The method is stable for waves that turn by up to 0.11 radians in a step. */
export const MOST_TURN = 0.1;

/** A step is at most so much longer than the one before. */
export const MOST_GROWTH = 1.2;

/** start + Σ weights[k]·(row k of `rows`). */
export function combined(rows: Float64Array, weights: readonly number[], start: Float64Array): Float64Array {
  const [sum, { length }] = [start.slice(), start];
  for (const [row, weight] of weights.entries())
    for (let at = 0, from = row * length; at < length; at++, from++) sum[at] += weight * rows[from];
  return sum;
}

/** A new row before some others, of which the oldest go so that there are at most `most`. */
export function pushed(rows: Float64Array, row: ArrayLike<number>, most: number): Float64Array {
  const all = new Float64Array(Math.min(rows.length + row.length, most * row.length));
  all.set(row);
  all.set(rows.subarray(0, all.length - row.length), row.length);
  return all;
}

/** What counts as an error of 1 in a bubble's places, and in its potential. */
export type Scales = readonly (readonly [length: number, potential: number])[];

function errorOf(
  { parts, coefficientCount }: Layout,
  times: number[],
  rates: Float64Array,
  step: number,
  scales: Scales,
) {
  const lower = adamsWeights(times.slice(0, -1), step);
  const weights = adamsWeights(times, step).map((weight, k) => weight - (lower[k] ?? 0));
  const errors = combined(rates, weights, new Float64Array(coefficientCount));
  let worst = 0;
  for (const [bubble, part] of parts.entries()) {
    const own = coefficientsOf(errors, part);
    for (let at = 0; at < own.length; at++)
      worst = Math.max(worst, Math.abs(own[at]) / scales[bubble][Number(at % FIELDS === 3)]);
  }
  return worst;
}

/** The longest step up to `longest` whose error is at most 1. */
export function controlledStep(layout: Layout, times: number[], rates: Float64Array, longest: number, scales: Scales) {
  for (let step = longest; ; ) {
    const error = errorOf(layout, times, rates, step, scales);
    if (!(error > 1)) return step;
    // With the past steps fixed, the error falls like a power of the step from 2 to 6.
    step *= Math.max(0.5, 0.95 * error ** -0.25);
  }
}
