import {
  type Code,
  distance,
  type Expression,
  type ExpressionLike,
  power,
  product,
  type SpecialFunction,
  type Vector,
  vector,
} from "@farfield/codegen";
import { apply, asDistancePower } from "./apply.js";
import { isShader, LOG_TWO, leadingHalf, outside, twoTo } from "./floating-point.js";
import { economise, evaluate } from "./polynomial.js";

/** The bits in the fraction of a double and of a float, the bias of its exponent, and the patterns of some numbers. */
const DOUBLE = {
  ...{ places: 52, bias: 1023, one: 0x3ff0_0000_0000_0000n, rootHalf: 0x3fe6_a09e_667f_3bcdn },
  ...{ fraction: 0x000f_ffff_ffff_ffffn, twoToPlaces: 0x4330_0000_0000_0000n },
};
const FLOAT = {
  ...{ places: 23, bias: 127, one: 0x3f80_0000n << 32n, rootHalf: 0x3f35_04f3n << 32n },
  ...{ fraction: 0x007f_ffffn << 32n, twoToPlaces: 0x4b00_0000n << 32n },
};
const formatOf = (code: Code) => (isShader(code) ? FLOAT : DOUBLE);

/** The largest s², for s = (m − 1)/(m + 1) and m between √½ and √2. */
const LARGEST_SQUARE = 0.02944;
/** log m = 2s + s³·(2/3 + 2s²/5 + …). */
const series = Array.from({ length: 14 }, (_, k) => 2 / (2 * k + 3));

/** Writes a positive, normal x as 2ᵉ·m with m between √½ and √2, and log m as s·(2 + s²·rest). */
function reduce(code: Code, x: Vector, accuracy: number) {
  const { places, bias, one, rootHalf, fraction, twoToPlaces } = formatOf(code);
  // The addition carries into the exponent exactly when the fraction is √2 or more.
  const carried = code.let(x.bits("add", one - rootHalf));
  const shifted = carried.shiftRight(places).bits("or", twoToPlaces);
  const whole = shifted.minus(twoTo(places) + bias);
  const exponent = code.let(isShader(code) ? whole.builtin("round") : whole);
  const m = code.let(carried.bits("and", fraction).bits("add", rootHalf));
  const s = code.let(m.minus(1).over(m.plus(1)));
  const square = code.let(s.times(s));
  const rest = evaluate(code, economise(series, 0, LARGEST_SQUARE, accuracy / LARGEST_SQUARE), square);
  return { exponent, m, s, square, rest };
}

/** The same for a subnormal x too. `beyond` is the logarithm where x is not positive and finite. */
function reduceAny(code: Code, x: Vector, accuracy: number) {
  const [normal, shift, beyond] = [x, vector(0), vector(0)].map((value) => code.let(value));
  const smallestNormal = twoTo(1 - formatOf(code).bias);
  code.if(outside(x, smallestNormal, Infinity).any(), () => {
    const tiny = code.let(x.below(smallestNormal));
    code.set(normal, tiny.choose(x.times(twoTo(54)), x));
    code.set(shift, tiny.choose(54, 0));
    code.set(beyond, outside(x, 0, Infinity).choose(x.equals(0).choose(-Infinity, x.sqrt()), 0));
  });
  const parts = reduce(code, normal, accuracy);
  return { ...parts, exponent: code.let(parts.exponent.minus(shift)), beyond };
}

const combine = (start: Vector, { exponent, s, square, rest }: ReturnType<typeof reduce>) =>
  start.plusProduct(exponent, Math.LN2).plusProduct(s, vector(2).plusProduct(square, rest));

/** log x for any x. */
export function emitLog(code: Code, x: Vector, accuracy: number): Vector {
  const parts = reduceAny(code, x, accuracy);
  return code.let(combine(parts.beyond, parts));
}

/** log x for any x, as a `rounded` value, and where that is finite as `high`, of 26 bits, plus `low`. */
export function emitLongLog(code: Code, x: Vector, accuracy: number): Record<"rounded" | "high" | "low", Vector> {
  const parts = reduceAny(code, x, accuracy / 256);
  const { exponent, m, s, square, rest, beyond } = parts;
  const rounded = code.let(combine(beyond, parts));
  const [high, sHigh, divisor] = [rounded, s, m.plus(1)].map((value) => code.let(leadingHalf(value)));
  const remainder = m
    .minus(1)
    .minusProduct(sHigh, divisor)
    .minusProduct(sHigh, m.minus(divisor.minus(1)));
  const low = exponent
    .times(LOG_TWO[0])
    .minus(high)
    .plusProduct(sHigh, 2)
    .plusProduct(s.times(square), rest)
    .plusProduct(remainder.over(m.plus(1)), 2)
    .plusProduct(exponent, LOG_TWO[1]);
  return { rounded, high, low: code.let(low) };
}

const logarithm: SpecialFunction = {
  name: "log",
  cost: 22,
  derivative: ([x]) => power(x, -1),
  values: ([x]) => [Math.log(x)],
  emit: (code, [x], accuracy) => [emitLog(code, x, accuracy)],
};

/** For r², which a pair loop keeps positive and normal. x − x is zero, except that it carries NaN through. */
const normalLogarithm: SpecialFunction = {
  ...logarithm,
  name: "normal log",
  cost: 16,
  emit: (code, [x], accuracy) => [combine(x.minus(x), reduce(code, x, accuracy))],
};

/** The natural logarithm of an expression. That of a power of the distance takes no root and no range check. */
export function log(x: ExpressionLike): Expression {
  const radial = asDistancePower(x);
  if (radial?.coefficient !== 1) return apply(logarithm, [x]);
  return product(radial.exponent / 2, apply(normalLogarithm, [power(distance, 2)]));
}
