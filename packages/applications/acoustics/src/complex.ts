// Complex vectors, stored as re, im, re, im …
import type { ComplexNumber } from "@farfield/core";
import type { Sparse } from "@farfield/solver-bem/internal";

export const [ONE, MINUS_ONE, MINUS_I]: readonly ComplexNumber[] = [
  { re: 1, im: 0 },
  { re: -1, im: 0 },
  { re: 0, im: -1 },
];

export const scaled = ({ re, im }: ComplexNumber, by: number): ComplexNumber => ({ re: by * re, im: by * im });

/** Adds factor·x to y, each entry times its real weight if there are any. */
export function addMultiple(
  y: Float64Array,
  { re, im }: ComplexNumber,
  x: Float64Array,
  weights?: ArrayLike<number>,
): Float64Array {
  for (let at = 0; at < x.length; at += 2) {
    const weight = weights ? weights[at / 2] : 1;
    y[at] += weight * (re * x[at] - im * x[at + 1]);
    y[at + 1] += weight * (re * x[at + 1] + im * x[at]);
  }
  return y;
}

/** factor·x, with the same weights. */
export const multipleOf = (factor: ComplexNumber, x: Float64Array, weights?: ArrayLike<number>): Float64Array =>
  addMultiple(new Float64Array(x.length), factor, x, weights);

/** x·y, entry by entry. */
export const productOf = (x: Float64Array, y: Float64Array): Float64Array =>
  x.map((part, at) => (at % 2 ? x[at - 1] * y[at] + part * y[at - 1] : part * y[at] - x[at + 1] * y[at + 1]));

/** x ÷ y, entry by entry. */
export function quotientOf(x: Float64Array, y: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let at = 0; at < x.length; at += 2) {
    const square = y[at] ** 2 + y[at + 1] ** 2;
    result[at] = (x[at] * y[at] + x[at + 1] * y[at + 1]) / square;
    result[at + 1] = (x[at + 1] * y[at] - x[at] * y[at + 1]) / square;
  }
  return result;
}

export const fromReals = (values: ArrayLike<number>): Float64Array =>
  new Float64Array(2 * values.length).map((_, at) => (at % 2 ? 0 : values[at / 2]));

/** The product of a real matrix with x. */
export function sparseTimes({ first, columns, values }: Sparse, x: Float64Array): Float64Array {
  const y = new Float64Array(2 * (first.length - 1));
  for (let row = 0; row + 1 < first.length; row++) {
    for (let at = first[row]; at < first[row + 1]; at++) {
      y[2 * row] += values[at] * x[2 * columns[at]];
      y[2 * row + 1] += values[at] * x[2 * columns[at] + 1];
    }
  }
  return y;
}
