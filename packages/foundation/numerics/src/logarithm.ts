import { call, type Expression, type ExpressionLike, power, type UnaryFunction, vector } from "@farfield/codegen";

const ONE = 0x3ff0_0000_0000_0000n;
const ROOT_HALF = 0x3fe6_a09e_667f_3bcdn;
const FRACTION = 0x000f_ffff_ffff_ffffn;
const TWO_TO_52 = 0x4330_0000_0000_0000n;

/** The largest s², for s = (m − 1)/(m + 1) and m between √½ and √2. */
const LARGEST_SQUARE = (3 - 2 * Math.SQRT2) ** 2;

/** For x = 2ᵉ·m with m between √½ and √2, log x = e·log 2 + 2(s + s³/3 + s⁵/5 + …), where s = (m − 1)/(m + 1). */
const logarithm: UnaryFunction = {
  name: "log",
  derivative: (x) => power(x, -1),
  emit(code, x, accuracy) {
    // The addition carries into the exponent exactly when the fraction is √2 or more.
    const carried = code.let(x.bits("add", ONE - ROOT_HALF));
    const exponent = carried
      .shiftRight(52)
      .bits("or", TWO_TO_52)
      .minus(2 ** 52 + 1023);
    const m = code.let(carried.bits("and", FRACTION).bits("add", ROOT_HALF));
    const s = code.let(m.minus(1).over(m.plus(1)));
    const square = code.let(s.times(s));
    let terms = 1;
    while (LARGEST_SQUARE ** terms / (2 * terms + 1) > accuracy) terms++;
    let series = vector(2 / (2 * terms - 1));
    for (let term = terms - 2; term >= 0; term--) series = vector(2 / (2 * term + 1)).plusProduct(series, square);
    // x − x is zero, except that it carries NaN and infinity through.
    return x.minus(x).plusProduct(exponent, Math.LN2).plusProduct(s, series);
  },
};

/** The natural logarithm of an expression whose values are positive, normal doubles. */
export const log = (x: ExpressionLike): Expression => call(logarithm, x);
