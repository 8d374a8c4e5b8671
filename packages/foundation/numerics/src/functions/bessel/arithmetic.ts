import type { ComplexNumber } from "@farfield/core";

/** re + i·im. */
export const number = (re: number, im = 0): ComplexNumber => ({ re, im });

export const plus = (a: ComplexNumber, b: ComplexNumber): ComplexNumber => number(a.re + b.re, a.im + b.im);

export const times = (a: ComplexNumber, b: ComplexNumber): ComplexNumber =>
  number(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

export const scaled = ({ re, im }: ComplexNumber, factor: number): ComplexNumber => number(re * factor, im * factor);

export const conjugate = ({ re, im }: ComplexNumber): ComplexNumber => number(re, -im);

export const modulus = ({ re, im }: ComplexNumber): number => Math.hypot(re, im);

/** iⁿ·z, by swapping the parts, which keeps infinite ones apart. */
export function quarterTurns({ re, im }: ComplexNumber, n: number): ComplexNumber {
  return [number(re, im), number(-im, re), number(-re, -im), number(im, -re)][n & 3];
}

/** a/b, without the overflow of |b|². */
export function over(a: ComplexNumber, b: ComplexNumber): ComplexNumber {
  const size = Math.max(Math.abs(b.re), Math.abs(b.im));
  const unit = number(b.re / size, -b.im / size);
  return scaled(times(a, unit), 1 / (unit.re * unit.re + unit.im * unit.im) / size);
}

export const minus = (a: ComplexNumber, b: ComplexNumber): ComplexNumber => number(a.re - b.re, a.im - b.im);

export const exponential = ({ re, im }: ComplexNumber): ComplexNumber =>
  scaled(number(Math.cos(im), Math.sin(im)), Math.exp(re));

/** The root with Re ≥ 0. On the negative real axis it is the limit from above. */
export function squareRoot(z: ComplexNumber): ComplexNumber {
  const larger = Math.sqrt((modulus(z) + Math.abs(z.re)) / 2);
  const smaller = larger && Math.abs(z.im) / (2 * larger);
  const sign = z.im < 0 ? -1 : 1;
  return z.re >= 0 ? number(larger, sign * smaller) : number(smaller, sign * larger);
}
