import { type Code, type Vector, vector } from "@farfield/codegen";
import { emitExp } from "../exponential.js";
import { emitLog } from "../logarithm.js";
import type { Polynomial } from "../polynomial.js";
import { emitAtan2, emitSinCos } from "../trigonometric.js";
import { LOG_SHIFT, rationalAmplitudes, SERIES_RADIUS, series } from "./expansions.js";
import { byRange } from "./ranges.js";

/** The real and the imaginary parts of a complex number on each lane. */
type Parts = readonly [re: Vector, im: Vector];

const times = (code: Code, [a, b]: Parts, [c, d]: Parts): Parts => [
  code.let(a.times(c).minusProduct(b, d)),
  code.let(a.times(d).plusProduct(b, c)),
];

/** Real polynomials at z. Each is divided by (t − z)(t − z̄), at half the cost of Horner's rule in complex numbers. */
function evaluateAll(code: Code, polynomials: readonly Polynomial[], [re, im]: Parts): Parts[] {
  const [trace, norm] = [code.let(re.plus(re)), code.let(re.times(re).plusProduct(im, im))];
  return polynomials.map((polynomial) => {
    const [highest, next, ...others] = polynomial.toReversed();
    let [slope, rest] = [vector(highest), vector(next)];
    for (const c of others)
      [slope, rest] = [code.let(rest.plusProduct(trace, slope)), code.let(vector(c).minusProduct(norm, slope))];
    return [code.let(rest.plusProduct(slope, re)), code.let(slope.times(im))];
  });
}

/** The modulus, angle, cosine and sine of re + i·im; NaN below the real axis. It has no branch, so compilers hoist it. */
export function emitPolar(code: Code, [re, im]: readonly Vector[]): Vector[] {
  const up = code.let(im.below(0).choose(Number.NaN, im.abs()));
  const size = code.let(re.abs().below(up).choose(up, re.abs()));
  const [across, above] = [code.let(re.over(size)), code.let(up.over(size))];
  const length = code.let(across.times(across).plusProduct(above, above).sqrt());
  return [size.times(length), emitAtan2(code, up, re, Number.EPSILON / 2), across.over(length), above.over(length)];
}

/** The parts of H₀(z) and z·H₁(z), which are 2/(πi) times K₀ and V at w = −iz, for z in polar form. */
export function emitComplexHankel(
  code: Code,
  [modulus, angle, cosine, sine]: readonly Vector[],
  accuracy: number,
): Vector[] {
  const w: Parts = [code.let(modulus.times(sine)), code.let(modulus.times(cosine).times(-1))];
  const small = () => {
    const half: Parts = [code.let(w[0].times(0.5)), code.let(w[1].times(0.5))];
    const q = times(code, half, half);
    const length = series.plain1.findIndex((c) => Math.abs(c) < accuracy / 10);
    const polynomials = [series.log0, series.plain0, series.log1, series.plain1].map((terms) =>
      terms.slice(0, Math.max(2, length)),
    );
    const [log0, plain0, log1, plain1] = evaluateAll(code, polynomials, q);
    const logarithm: Parts = [
      code.let(emitLog(code, modulus, accuracy / 10).plus(LOG_SHIFT)),
      code.let(angle.minus(Math.PI / 2)),
    ];
    const [product0, product1] = [times(code, logarithm, log0), times(code, logarithm, log1)];
    const k0 = times(code, q, [code.let(plain0[0].minus(product0[0])), code.let(plain0[1].minus(product0[1]))]);
    const v = times(code, q, [code.let(plain1[0].plus(product1[0])), code.let(plain1[1].plus(product1[1]))]);
    const turned = [k0[1].minus(logarithm[1]), logarithm[0].minus(k0[0]), v[1], vector(-1).minus(v[0])];
    return turned.map((part) => part.times(2 / Math.PI));
  };
  const large = () => {
    const inverse = code.let(vector(1).over(modulus));
    const reciprocal: Parts = [code.let(sine.times(inverse)), code.let(cosine.times(inverse))];
    const [[re, im], f0, f1] = evaluateAll(code, rationalAmplitudes(accuracy / 2), reciprocal);
    // H₀ = √(2/πz)·exp(iz − iπ/4)·f₀, and z·H₁ is the same with w·f₁.
    const phase = code.let(
      vector(-Math.PI / 4)
        .minusProduct(angle, 0.5)
        .minus(w[1]),
    );
    const [phaseSine, phaseCosine] = emitSinCos(code, phase, accuracy);
    const decay = emitExp(code, code.let(w[0].times(-1)), accuracy);
    const size = code.let(
      inverse
        .times(2 / Math.PI)
        .sqrt()
        .over(re.times(re).plusProduct(im, im)),
    );
    const wave = times(code, [phaseCosine, phaseSine], [code.let(re.times(size)), code.let(im.times(size).times(-1))]);
    return [...times(code, wave, f0), ...times(code, wave, times(code, w, f1))].map((part) => part.times(decay));
  };
  return byRange(code, { x: modulus, limit: SERIES_RADIUS, count: 4 }, small, large);
}
