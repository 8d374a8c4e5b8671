import {
  type Code,
  type Expression,
  type ExpressionLike,
  type SpecialFunction,
  type Vector,
  vector,
} from "@farfield/codegen";
import { apply } from "./apply.js";
import { isShader, LOG_TWO, ROUNDER } from "./floating-point.js";
import { economise, evaluate, progression } from "./polynomial.js";

/** A little more than ½ log 2. */
const REACH = 0.347;
/** Adding this leaves n + 1023, the exponent field of 2ⁿ, in the lowest bits. */
const BIASED = ROUNDER + 1023;
/** (eˢ − 1)/s. */
const series = progression(18, 1, (k) => 1 / (k + 1));

/** exp(x + tail), for a tail below 10⁻⁴ that x has no bits for. It is 2ⁿ·eˢ, with s = x − n log 2. */
export function emitExp(code: Code, x: Vector, accuracy: number, tail?: Vector): Vector {
  // WGSL's own is off by about as much as the rounding of its argument makes anyway.
  if (isShader(code)) return code.let((tail ? x.plus(tail) : x).builtin("exp"));
  const biased = code.let(vector(BIASED).plusProduct(x, Math.LOG2E));
  const n = code.let(biased.minus(BIASED));
  const reduced = (accuracy > 1e-12 ? [Math.LN2] : LOG_TWO).reduce((rest, piece) => rest.minusProduct(n, piece), x);
  const s = code.let(tail ? reduced.plus(tail) : reduced);
  const near = code.let(vector(1).plusProduct(s, evaluate(code, economise(series, -REACH, REACH, accuracy), s)));
  const result = code.let(near.times(biased.shiftLeft(52)));
  code.if(vector(707).below(x.abs()).any(), () => {
    // Where 2ⁿ is no normal double, its two halves still are.
    const half = code.let(vector(BIASED).plusProduct(n, 0.5));
    const scaled = near.times(half.shiftLeft(52)).times(biased.minus(half).plus(BIASED).shiftLeft(52));
    code.set(result, x.below(-746).choose(0, vector(710).below(x).choose(Infinity, scaled)));
  });
  return result;
}

const exponential: SpecialFunction = {
  name: "exp",
  cost: 20,
  derivative: ([x]) => exp(x),
  values: ([x]) => [Math.exp(x)],
  emit: (code, [x], accuracy) => [emitExp(code, x, accuracy)],
};

/** The exponential function of an expression. */
export const exp = (x: ExpressionLike): Expression => apply(exponential, [x]);
