// The backward difference of third order, with a step of 1. A quantity keeps its last three values, the latest first.

/** The steps that are kept of a quantity. */
export const KEPT = 3;

/** The weight of the present value in the slope. */
export const PRESENT = 11 / 6;

/** The weights of the present value and of the kept ones, in this slope and in that of second order. */
export const THIRD_ORDER = [PRESENT, -3, 3 / 2, -1 / 3];
export const SECOND_ORDER = [3 / 2, -2, 1 / 2, 0];

/** What the steps that are kept from `at` on add to the slope. */
export const pastSlope = (state: Float64Array, at: number, weights: readonly number[] = THIRD_ORDER): number =>
  weights[1] * state[at] + weights[2] * state[at + 1] + weights[3] * state[at + 2];

/** Ends a step with this value, and returns it. */
export function keep(state: Float64Array, at: number, value: number): number {
  state[at + 2] = state[at + 1];
  state[at + 1] = state[at];
  state[at] = value;
  return value;
}
