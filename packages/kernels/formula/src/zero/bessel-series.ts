// Bessel functions of an argument that tends to zero, where they have a logarithm and so no Taylor series.
import { BOUNDED, logarithm, monomial, plus, recurrence, type Series, scaled, times } from "./series.js";

type ComplexSeries = readonly [re: Series, im: Series];

const EULER = 0.5772156649015329;
const ZERO = monomial(0);

/** 1/n!², and the harmonic numbers hₙ. */
const WEIGHTS = recurrence(1, (before, n) => before / (n * n));
const HARMONIC = recurrence(0, (before, n) => before + 1 / n);

const complexTimes = ([a, b]: ComplexSeries, [c, d]: ComplexSeries): ComplexSeries => [
  plus(times(a, c), scaled(times(b, d), -1)),
  plus(times(a, d), times(b, c)),
];

/**
 * K₀(w) and w·K₁(w), from w², |w| and arg w. With Λ = log(w/2) + γ and tₙ = (w²/4)ⁿ/n!², they are Σ tₙ(hₙ − Λ) and
 * Σ tₙ(1 − 2n·hₙ + 2nΛ).
 */
function lowestK([re, im]: ComplexSeries, modulus: Series, angle: Series): ComplexSeries[] {
  const quarter: ComplexSeries = [scaled(re, 0.25), scaled(im, 0.25)];
  const lambda: ComplexSeries = [plus(logarithm(modulus), monomial(EULER - Math.LN2)), angle];
  const total = (weight: (n: number) => number) =>
    WEIGHTS.reduceRight<ComplexSeries>(
      (tail, first, n) => {
        const [real, imaginary] = complexTimes(tail, quarter);
        return [plus(monomial(first * weight(n)), real), imaginary];
      },
      [BOUNDED, BOUNDED],
    );
  const combine = (plain: ComplexSeries, logarithmic: ComplexSeries): ComplexSeries => {
    const [real, imaginary] = complexTimes(logarithmic, lambda);
    return [plus(plain[0], real), plus(plain[1], imaginary)];
  };
  const [k0, k0Log] = [total((n) => HARMONIC[n]), total(() => -1)];
  const [k1, k1Log] = [total((n) => 1 - 2 * n * HARMONIC[n]), total((n) => 2 * n)];
  return [combine(k0, k0Log), combine(k1, k1Log)];
}

/** K₀(x) and x·K₁(x). */
export const smallK = (x: Series): Series[] => lowestK([times(x, x), ZERO], x, ZERO).map(([re]) => re);

/** The parts of H₀(z) and z·H₁(z), from the polar form of z. They are −2i/π times K₀(w) and w·K₁(w) at w = −iz. */
export function smallHankel([modulus, angle, cosine, sine]: readonly Series[]): Series[] {
  const w: ComplexSeries = [times(modulus, sine), scaled(times(modulus, cosine), -1)];
  const values = lowestK(complexTimes(w, w), modulus, plus(angle, monomial(-Math.PI / 2)));
  return values.flatMap(([re, im]) => [scaled(im, 2 / Math.PI), scaled(re, -2 / Math.PI)]);
}
