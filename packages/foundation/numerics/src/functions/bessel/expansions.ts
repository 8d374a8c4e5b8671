// Every Bessel function here comes from K₀(w) and V(w) = w·K₁(w) in the right half plane. The pair is closed under
// differentiation, with w·K₀′ = −V and V′ = −w·K₀, and V stays bounded at zero.
import type { ComplexNumber } from "@farfield/core";
import { twoTo } from "../floating-point.js";
import { type Polynomial, progression } from "../polynomial.js";
import { number, over, plus, scaled, times } from "./arithmetic.js";

/** Euler's constant, less log 2. */
export const LOG_SHIFT = 0.5772156649015329 - Math.LN2;

/** Up to this |w|, the series lose at most a digit to cancellation in any direction. */
export const SERIES_RADIUS = 2;

const TERMS = 22;
const inverseSquares = progression(TERMS, 1, (k) => 1 / (k * k));
const harmonic = (k: number): number => (k ? harmonic(k - 1) + 1 / k : 0);
const seriesOf = (weight: (k: number) => number): Polynomial => inverseSquares.map((c, k) => c * weight(k));

/**
 * Power series in q = w²/4. With L = log(w/2) + γ,
 *
 *     K₀ = q·plain0 − L·(1 + q·log0)
 *     V  = 1 + q·(plain1 + L·log1)
 */
export const series: Readonly<Record<"log0" | "plain0" | "log1" | "plain1", Polynomial>> = {
  log0: inverseSquares.slice(1),
  plain0: seriesOf(harmonic).slice(1),
  log1: seriesOf((k) => 2 * k).slice(1),
  plain1: seriesOf((k) => 1 - 2 * k * harmonic(k)).slice(1),
};

/**
 * The amplitudes f₀ and f₁ in Kₙ(w) = √(π/2w)·e⁻ʷ·fₙ(w), for |w| ≥ 2, by Temme's method. The functions
 * uₖ = U(k + ½, 1, 2w) are the minimal solution of uₖ₋₁ = (2k + 2w)·uₖ − (k + ½)²·uₖ₊₁, and 1/f₀ = Σ (½)ₖ²/k!·uₖ/u₀.
 */
export function amplitudes(w: ComplexNumber): [ComplexNumber, ComplexNumber] {
  const one = number(1);
  let [ratio, total] = [number(0), one];
  for (let k = Math.ceil(400 / Math.max(Math.abs(w.re), Math.abs(w.im))) + 12; k > 0; k--) {
    ratio = over(number(0.5), plus(number(k + w.re, w.im), scaled(ratio, (-(k + 0.5) * (k + 0.5)) / 2)));
    total = plus(one, scaled(times(ratio, total), ((k - 0.5) * (k - 0.5)) / k));
  }
  return [over(one, total), over(plus(one, over(plus(number(0.5), scaled(ratio, -0.25)), w)), total)];
}

const PLACES = 256;

/** Like `progression`, from 1, in fixed point. */
function exactProgression(count: number, ratio: (k: number) => [numerator: number, denominator: number]): bigint[] {
  const terms = [1n << BigInt(PLACES)];
  for (let k = 1; k < count; k++) terms.push((terms[k - 1] * BigInt(ratio(k)[0])) / BigInt(ratio(k)[1]));
  return terms;
}

/**
 * Polynomials in 1/w: a denominator, and numerators for f₀ and f₁, good for |w| ≥ 2 in the right half plane.
 *
 * This is Lanczos's τ method on the ray from w to infinity. It averages the partial sums of the divergent series
 * Σ aₖ/wᵏ with the weights cⱼ·wʲ/((j + 1)·aⱼ₊₁), where cⱼ are the coefficients of the Chebyshev polynomial of [0, 1].
 * The error at degree n is about exp(−4.06·n^⅔); beyond 24, rounding outweighs it.
 */
export function rationalAmplitudes(accuracy: number): Polynomial[] {
  const n = Math.min(24, Math.ceil((-Math.log(accuracy) / 4.06) ** 1.5));
  const weights = exactProgression(n + 1, (k) => {
    const j = n - k;
    return [(j + 1) * (2 * j + 1) * (2 * j + 3) * (2 * j + 3), 16 * (n + j) * (n - j) * (j + 1)];
  });
  const numerators = [0, 4].map((square) => {
    const divergent = exactProgression(n + 1, (k) => [square - (2 * k - 1) * (2 * k - 1), 8 * k]);
    return weights.map(
      (_, m) => divergent.slice(0, m + 1).reduce((sum, a, k) => sum + a * weights[m - k], 0n) >> BigInt(PLACES),
    );
  });
  return [weights, ...numerators].map((exact) => exact.map((c) => Number(c) / twoTo(PLACES)));
}
