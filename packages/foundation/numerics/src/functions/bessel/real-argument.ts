import { type Code, inverseRoot, type Vector, vector } from "@farfield/codegen";
import type { ComplexNumber } from "@farfield/core";
import { emitExp } from "../exponential.js";
import { timesSignOf } from "../floating-point.js";
import { emitLog } from "../logarithm.js";
import { economise, evaluate, interpolate, type Polynomial } from "../polynomial.js";
import { emitSinCos } from "../trigonometric.js";
import { number, times } from "./arithmetic.js";
import { amplitudes, LOG_SHIFT, SERIES_RADIUS, series } from "./expansions.js";
import { byRange } from "./ranges.js";

/** A Hankel function does not decay, so its series cancels less than that of K, and reaches further. */
const HANKEL_RADIUS = 4;

/** The four series at q = sign·x²/4, for x up to `radius`, and L. */
function smallParts(code: Code, x: Vector, sign: number, radius: number, accuracy: number) {
  const q = code.let(x.times(sign / 4).times(x));
  const reach = (radius * radius) / 4;
  const [log0, plain0, log1, plain1] = [series.log0, series.plain0, series.log1, series.plain1].map((terms) =>
    evaluate(code, economise(terms, 0, sign * reach, accuracy / 10), q),
  );
  return { q, log0, plain0, log1, plain1, logarithm: code.let(emitLog(code, x, accuracy / 10).plus(LOG_SHIFT)) };
}

const fits = new Map<string, Polynomial[]>();

/** Polynomials in t = 2·radius/x − 1 for some functions of x ≥ radius. They take a millisecond, so they are kept. */
function fitted(name: string, radius: number, accuracy: number, f: (x: number) => number[]): Polynomial[] {
  const key = `${name} ${accuracy}`;
  const polynomials =
    fits.get(key) ?? f(radius).map((_, part) => interpolate((t) => f((2 * radius) / (t + 1))[part], accuracy / 2));
  fits.set(key, polynomials);
  return polynomials;
}

/** 1/√x, for 1 ≤ x ≤ 10³⁰. */
const inverseRootOf = (code: Code, x: Vector, accuracy: number) => code.let(inverseRoot(code, x, accuracy / 8));

/** √x·exp(−ix) times H₀(x) and H₁(x). */
function hankelAmplitudes(x: number): number[] {
  const turned = (f: ComplexNumber, re: number) => times(f, number(re / Math.sqrt(Math.PI), -1 / Math.sqrt(Math.PI)));
  const [f0, f1] = amplitudes(number(0, -x));
  return [turned(f0, 1), turned(f1, -1)].flatMap(({ re, im }) => [re, im]);
}

/** The parts of H₀(x) and x·H₁(x), which are 2/(πi) times K₀ and V at −ix. A negative x is the limit from above. */
export function emitRealHankel(code: Code, signed: Vector, accuracy: number): Vector[] {
  const x = code.let(signed.abs());
  const small = () => {
    const { q, log0, plain0, log1, plain1, logarithm } = smallParts(code, x, -1, HANKEL_RADIUS, accuracy);
    const j0 = code.let(vector(1).plusProduct(q, log0));
    const v = vector(1).plusProduct(q, plain1.plusProduct(logarithm, log1));
    return [
      j0,
      logarithm
        .times(j0)
        .minusProduct(q, plain0)
        .times(2 / Math.PI),
      q.times(log1).times(-1),
      v.times(-2 / Math.PI),
    ];
  };
  const large = () => {
    const inverse = inverseRootOf(code, x, accuracy);
    const t = code.let(vector(-1).plusProduct(inverse.times(inverse), 2 * HANKEL_RADIUS));
    const parts = fitted("hankel", HANKEL_RADIUS, accuracy / 2, hankelAmplitudes).map((fit) => evaluate(code, fit, t));
    const [sine, cosine] = emitSinCos(code, x, accuracy);
    return [inverse, code.let(x.times(inverse))].flatMap((size, order) => {
      const [re, im] = parts.slice(2 * order);
      return [re.times(cosine).minusProduct(im, sine).times(size), re.times(sine).plusProduct(im, cosine).times(size)];
    });
  };
  const values = byRange(code, { x, limit: HANKEL_RADIUS, count: 4 }, small, large);
  return values.map((value, index) => (index % 2 ? value : timesSignOf(value, signed)));
}

/** exp(−x) is zero from here on. */
const UNDERFLOW = 750;

/**
 * K₀(x) and V(x), and three differences that would cancel at small x if they were formed from those:
 * K₀ + L, (1 − V)/x² and K₀ − 2(1 − V)/x².
 */
export function emitRealK(code: Code, x: Vector, accuracy: number): Vector[] {
  const small = () => {
    const { q, log0, plain0, log1, plain1, logarithm } = smallParts(code, x, 1, SERIES_RADIUS, accuracy);
    const regular = code.let(plain0.minusProduct(logarithm, log0).times(q));
    const slope = code.let(plain1.plusProduct(logarithm, log1));
    const curvature = regular.plusProduct(plain1, 0.5).plusProduct(logarithm, vector(-1).plusProduct(log1, 0.5));
    return [regular.minus(logarithm), vector(1).plusProduct(q, slope), regular, slope.times(-0.25), curvature];
  };
  const large = () => {
    const bounded = code.let(vector(UNDERFLOW).below(x).choose(UNDERFLOW, x));
    const inverse = inverseRootOf(code, bounded, accuracy);
    const t = code.let(vector(-1).plusProduct(inverse.times(inverse), 2 * SERIES_RADIUS));
    const sizes = (at: number) => amplitudes(number(at)).map(({ re }) => Math.sqrt(Math.PI / 2) * re);
    const [f0, f1] = fitted("k", SERIES_RADIUS, accuracy, sizes).map((fit) => evaluate(code, fit, t).times(inverse));
    const decay = emitExp(code, code.let(bounded.times(-1)), accuracy);
    const [k0, v] = [code.let(f0.times(decay)), code.let(f1.times(bounded).times(decay))];
    const slope = code.let(vector(1).minus(v).over(x.times(x)));
    return [k0, v, k0.plus(emitLog(code, x, accuracy).plus(LOG_SHIFT)), slope, k0.minusProduct(slope, 2)];
  };
  return byRange(code, { x, limit: SERIES_RADIUS, count: 5 }, small, large);
}
