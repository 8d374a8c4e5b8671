import type { ComplexNumber } from "@farfield/core";
import { LOG_TWO } from "../floating-point.js";
import type { Polynomial } from "../polynomial.js";
import { modulus, number, over, plus, quarterTurns, scaled, times } from "./arithmetic.js";
import { amplitudes, LOG_SHIFT, SERIES_RADIUS, series } from "./expansions.js";

const ONE = number(1);

/** mantissa·2^exponent. High orders leave the range of a double on the way to results that are within it. */
interface Wide {
  readonly mantissa: ComplexNumber;
  readonly exponent: number;
}

/** z·2ⁿ, in two steps, of which each is a double. */
function shifted(z: ComplexNumber, n: number): ComplexNumber {
  const half = Math.max(-1000, Math.min(1000, Math.trunc(n / 2)));
  return scaled(scaled(z, 2 ** half), 2 ** Math.max(-1000, Math.min(1000, n - half)));
}

function wide(z: ComplexNumber, exponent = 0): Wide {
  const shift = Math.round(Math.log2(Math.max(Math.abs(z.re), Math.abs(z.im), Number.MIN_VALUE)));
  return { mantissa: shifted(z, -shift), exponent: exponent + shift };
}

/** value·exp(w), as a double. */
function timesExp({ mantissa, exponent }: Wide, w: ComplexNumber): ComplexNumber {
  const bounded = Math.max(-1e9, Math.min(1e9, w.re));
  const n = Math.round(bounded * Math.LOG2E);
  const size = Math.exp(bounded - n * LOG_TWO[0] - n * LOG_TWO[1]);
  return shifted(times(mantissa, number(size * Math.cos(w.im), size * Math.sin(w.im))), exponent + n);
}

/** A real polynomial at a complex number. */
const at = (polynomial: Polynomial, z: ComplexNumber) =>
  polynomial.reduceRight((total, c) => plus(times(total, z), number(c)), number(0));

/** √(π/2w). */
function spreading(w: ComplexNumber): ComplexNumber {
  const [size, angle] = [Math.sqrt(Math.PI / 4 / modulus(scaled(w, 0.5))), -Math.atan2(w.im, w.re) / 2];
  return number(size * Math.cos(angle), size * Math.sin(angle));
}

/** The terms of the series for K₀ and V, for |w| ≤ 2: L, K₀ + L, and (V − 1)/q. */
export function smallTerms(w: ComplexNumber): Record<"q" | "logarithm" | "regular" | "slope", ComplexNumber> {
  const q = scaled(times(w, w), 0.25);
  const logarithm = number(Math.log(modulus(w)) + LOG_SHIFT, Math.atan2(w.im, w.re));
  const regular = times(q, plus(at(series.plain0, q), scaled(times(logarithm, at(series.log0, q)), -1)));
  return { q, logarithm, regular, slope: plus(at(series.plain1, q), times(logarithm, at(series.log1, q))) };
}

/** K₀ and V = w·K₁, both times exp(`shift`). */
function lowestOrders(w: ComplexNumber): Record<"k0" | "v" | "shift", ComplexNumber> {
  if (modulus(w) > SERIES_RADIUS) {
    const [f0, f1] = amplitudes(w).map((f) => times(f, spreading(w)));
    return { k0: f0, v: times(w, f1), shift: w };
  }
  const { q, logarithm, regular, slope } = smallTerms(w);
  return { k0: plus(regular, scaled(logarithm, -1)), v: plus(ONE, times(q, slope)), shift: number(0) };
}

/** K₀(w) and w·K₁(w), for Re w ≥ 0. */
export function lowestK(w: ComplexNumber): ComplexNumber[] {
  const { k0, v, shift } = lowestOrders(w);
  return [k0, v].map((value) => timesExp(wide(value), scaled(shift, -1)));
}

/** fₙ(w) by its asymptotic series, where |w| is so large that the terms fall from the start to below rounding. */
export function asymptoticAmplitude(n: number, w: ComplexNumber): ComplexNumber {
  let [term, total] = [ONE, ONE];
  for (let k = 1; modulus(term) > 1e-17; k++) {
    term = over(scaled(term, (4 * n * n - (2 * k - 1) ** 2) / (8 * k)), w);
    total = plus(total, term);
  }
  return total;
}

/** Iₙ(w) and Kₙ(w), for n ≥ 0 and a finite w ≠ 0 with Re w ≥ 0. */
export function modifiedPair(n: number, w: ComplexNumber): Record<"i" | "k", ComplexNumber> {
  const [size, opposite] = [modulus(w), scaled(w, -1)];
  if (size > Math.max(25, (n * n) / 2)) {
    const [growing, decaying] = [opposite, w].map((z) => times(spreading(w), asymptoticAmplitude(n, z)));
    const k = timesExp(wide(decaying), opposite);
    const i = plus(
      timesExp(wide(scaled(growing, 1 / Math.PI)), w),
      scaled(quarterTurns(k, 2 * n + Math.sign(w.im)), Math.abs(Math.sign(w.im)) / Math.PI),
    );
    return { i, k };
  }
  // K grows with the order, so its ratios t = w·Kₘ₊₁/Kₘ are stable upwards.
  const { k0, v, shift } = lowestOrders(w);
  const divisor = wide(w);
  let [k, t] = [wide(k0), over(v, k0)];
  for (let m = 1; m <= n; m++) {
    k = wide(over(times(k.mantissa, t), divisor.mantissa), k.exponent - divisor.exponent);
    t = plus(number(2 * m), times(w, over(w, t)));
  }
  // I falls, so its ratios s = w·Iₘ₊₁/Iₘ are stable downwards, from beyond the turning point at m = |w|.
  let s = number(0);
  for (let m = Math.ceil(Math.max(n, size) + 8 * Math.cbrt(size)) + 12; m > n; m--) {
    s = times(w, over(w, number(2 * m + s.re || Number.EPSILON ** 2, s.im)));
  }
  // The Wronskian: Iₙ·Kₙ·(t + s) = 1.
  const i = wide(over(ONE, times(k.mantissa, plus(t, s))), -k.exponent);
  return { i: timesExp(i, shift), k: timesExp(k, scaled(shift, -1)) };
}
