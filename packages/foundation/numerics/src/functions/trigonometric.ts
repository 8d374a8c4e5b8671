import {
  type Code,
  type Expression,
  type ExpressionLike,
  power,
  product,
  type SpecialFunction,
  sum,
  type Vector,
  vector,
} from "@farfield/codegen";
import { apply } from "./apply.js";
import { HALF_PI, isShader, ROUNDER, timesSignOf, twoTo } from "./floating-point.js";
import { economise, evaluate, progression } from "./polynomial.js";

/** Up to here the number of quarter turns has 20 bits, and up to the largest angle 40. */
const QUICK_ANGLE = 1e6;
const LARGEST_ANGLE = 1e12;
/** A little more than (π/4)². */
const REACH = 0.618;
/** (sin s − s)/s³ and (cos s − 1)/s², in powers of s². */
const sineSeries = progression(11, -1 / 6, (k) => -1 / ((2 * k + 2) * (2 * k + 3)));
const cosineSeries = progression(11, -1 / 2, (k) => -1 / ((2 * k + 1) * (2 * k + 2)));

/** s = x − nπ/2, and a number whose lowest bits are those of n. `bits` is how many it has in all. */
function reduceAngle(code: Code, x: Vector) {
  if (isShader(code)) {
    // WGSL's own sine is good to 2⁻¹¹ only. The first piece of π/2 has eight bits, so its multiples are exact.
    const n = code.let(x.times(2 / Math.PI).builtin("round"));
    const s = code.let(x.minusProduct(n, 1.5703125).minusProduct(n, Math.PI / 2 - 1.5703125));
    return { s, rounded: code.let(n.plus(1.5 * twoTo(23))), bits: 32 };
  }
  const rounded = code.let(vector(ROUNDER).plusProduct(x, 2 / Math.PI));
  const n = code.let(rounded.minus(ROUNDER));
  const s = code.let(HALF_PI.reduce((rest, piece) => rest.minusProduct(n, piece), x));
  code.if(vector(QUICK_ANGLE).below(x.abs()).any(), () => {
    const high = code.let(n.plus(ROUNDER * twoTo(20)).minus(ROUNDER * twoTo(20)));
    const low = code.let(n.minus(high));
    const exact = HALF_PI.slice(0, 2).reduce(
      (rest, piece) => rest.minusProduct(high, piece).minusProduct(low, piece),
      x,
    );
    code.set(s, vector(LARGEST_ANGLE).below(x.abs()).choose(Number.NaN, exact.minusProduct(n, HALF_PI[2])));
  });
  return { s, rounded, bits: 64 };
}

/** sin x and cos x, from those of the reduced angle. */
export function emitSinCos(code: Code, x: Vector, accuracy: number): [sine: Vector, cosine: Vector] {
  const { s, rounded, bits } = reduceAngle(code, x);
  const square = code.let(s.times(s));
  const tail = (series: number[]) => evaluate(code, economise(series, 0, REACH, accuracy), square);
  const sine = code.let(s.plusProduct(s.times(square), tail(sineSeries)));
  const cosine = code.let(vector(1).plusProduct(square, tail(cosineSeries)));
  // The last two bits of n become the sign and the top of the exponent: ±0 for an even n, ±2 for an odd one.
  const quadrant = code.let(rounded.shiftLeft(bits - 2));
  const even = code.let(quadrant.equals(0));
  return [
    code.let(timesSignOf(even.choose(sine, cosine), quadrant)),
    code.let(timesSignOf(even.choose(cosine, sine), quadrant.bits("xor", rounded.shiftLeft(bits - 1)))),
  ];
}

const sineAndCosine: SpecialFunction = {
  name: "sincos",
  cost: 32,
  derivative: ([x], output) => (output === 0 ? cos(x) : product(-1, sin(x))),
  values: ([x]) => [Math.sin(x), Math.cos(x)],
  emit: (code, [x], accuracy) => emitSinCos(code, x, accuracy),
};

/** The sine of an expression, or NaN beyond ±10¹². It shares its work with the cosine. */
export const sin = (x: ExpressionLike): Expression => apply(sineAndCosine, [x], 0);

/** The cosine of an expression, or NaN beyond ±10¹². */
export const cos = (x: ExpressionLike): Expression => apply(sineAndCosine, [x], 1);

const TAN_EIGHTH = Math.SQRT2 - 1;
/** (arctan t − t)/t³, in powers of t². */
const arctangentSeries = Array.from({ length: 24 }, (_, k) => (k % 2 ? 1 : -1) / (2 * k + 3));

/** The angle of (x, y). Reflections bring its tangent q into [0, 1], and arctan q = π/4 + arctan((q − 1)/(q + 1)). */
export function emitAtan2(code: Code, y: Vector, x: Vector, accuracy: number): Vector {
  const [across, up] = [code.let(x.abs()), code.let(y.abs())];
  const steep = code.let(across.below(up));
  const ratio = steep.choose(across, up).over(steep.choose(up, across));
  const q = code.let(across.equals(up).choose(up.equals(0).choose(0, 1), ratio));
  const turned = code.let(vector(TAN_EIGHTH).below(q));
  const t = code.let(turned.choose(q.minus(1).over(q.plus(1)), q));
  const square = code.let(t.times(t));
  const tail = evaluate(code, economise(arctangentSeries, 0, TAN_EIGHTH * TAN_EIGHTH, 4 * accuracy), square);
  const octant = code.let(t.plusProduct(t.times(square), tail).plus(turned.choose(Math.PI / 4, 0)));
  const quadrant = code.let(steep.choose(vector(Math.PI / 2).minus(octant), octant));
  const left = timesSignOf(vector(1), x).below(0);
  return code.let(timesSignOf(left.choose(vector(Math.PI).minus(quadrant), quadrant), y));
}

const angle: SpecialFunction = {
  name: "atan2",
  cost: 45,
  derivative: ([y, x], _, by) => product(by === 0 ? x : product(-1, y), power(sum(power(x, 2), power(y, 2)), -1)),
  values: ([y, x]) => [Math.atan2(y, x)],
  emit: (code, [y, x], accuracy) => [emitAtan2(code, y, x, accuracy)],
};

/** The angle of the point (x, y), from −π to π. */
export const atan2 = (y: ExpressionLike, x: ExpressionLike): Expression => apply(angle, [y, x]);
