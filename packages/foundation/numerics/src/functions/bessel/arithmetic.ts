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
