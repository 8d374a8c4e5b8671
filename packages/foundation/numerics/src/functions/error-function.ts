import {
  type Code,
  type Expression,
  type ExpressionLike,
  power,
  product,
  type SpecialFunction,
  type Vector,
  vector,
} from "@farfield/codegen";
import { apply } from "./apply.js";
import { emitExp, exp } from "./exponential.js";
import { leadingHalf, timesSignOf } from "./floating-point.js";
import { economise, evaluate, horner, interpolate, progression } from "./polynomial.js";

const SLOPE = 2 / Math.sqrt(Math.PI);
/** Below this, erf is computed and erfc follows from it; above, the other way round. */
const SPLIT = 0.75;
/** erfc has underflowed by here. */
const END = 28;
/** erf(x)/x, in powers of x². */
const series = progression(18, SLOPE, (k) => (1 - 2 * k) / (k * (2 * k + 1)));

/** exp(x²)·erfc x, by Laplace's continued fraction, whose error after n terms is about exp(−2x√(2n)). */
function scaledComplement(x: number): number {
  let tail = x;
  for (let n = Math.ceil(220 / (x * x)) + 12; n > 0; n--) tail = x + n / 2 / tail;
  return SLOPE / 2 / tail;
}

/** erf x and erfc x. */
function errorFunctions(x: number): [erf: number, erfc: number] {
  if (Number.isNaN(x)) return [x, x];
  const size = Math.min(Math.abs(x), END);
  if (size < SPLIT) {
    const value = x * horner(series, x * x);
    return [value, 1 - value];
  }
  const high = Math.fround(size);
  const rest = Math.exp((high - size) * (high + size)) * scaledComplement(size) * Math.exp(-high * high);
  return x < 0 ? [rest - 1, 2 - rest] : [1 - rest, rest];
}

// t = OFFSET − STRETCH/(x + POLE) takes [SPLIT, END] to [−1, 1], and (x + POLE)·exp(x²)·erfc x is smooth in it.
const POLE = 3;
const STRETCH = 2 / (1 / (SPLIT + POLE) - 1 / (END + POLE));
const OFFSET = STRETCH / (SPLIT + POLE) - 1;
const smoothPart = (t: number) => (STRETCH / (OFFSET - t)) * scaledComplement(STRETCH / (OFFSET - t) - POLE);

/** exp(x²)·erfc x within a routine, for x from 0.75 to 28. @internal */
export function emitScaledComplement(code: Code, x: Vector, accuracy: number): Vector {
  const inverse = code.let(vector(1).over(x.plus(POLE)));
  const t = code.let(vector(OFFSET).minusProduct(inverse, STRETCH));
  return evaluate(code, interpolate(smoothPart, accuracy), t).times(inverse);
}

const bothFunctions: SpecialFunction = {
  name: "erf",
  cost: 55,
  derivative: ([x], output) => product(output ? -SLOPE : SLOPE, exp(product(-1, power(x, 2)))),
  values: ([x]) => errorFunctions(x),
  emit(code, [x], accuracy) {
    const [value, complement] = [code.let(vector(0)), code.let(vector(0))];
    const small = code.let(x.abs().below(SPLIT));
    code.if(small.any(), () => {
      code.set(value, x.times(evaluate(code, economise(series, 0, SPLIT * SPLIT, accuracy / 3), code.let(x.times(x)))));
      code.set(complement, vector(1).minus(value));
    });
    code.if(small.not().any(), () => {
      const size = code.let(vector(END).below(x.abs()).choose(END, x.abs()));
      const high = code.let(leadingHalf(size));
      const bell = emitExp(
        code,
        code.let(high.times(high).times(-1)),
        accuracy / 2,
        high.minus(size).times(high.plus(size)),
      );
      const rest = code.let(emitScaledComplement(code, size, accuracy / 2).times(bell));
      code.set(value, small.choose(value, timesSignOf(vector(1).minus(rest), x)));
      code.set(complement, small.choose(complement, x.below(0).choose(vector(2).minus(rest), rest)));
    });
    return [value, complement];
  },
};

/** The error function of an expression. */
export const erf = (x: ExpressionLike): Expression => apply(bothFunctions, [x], 0);

/** 1 − erf x of an expression, without the cancellation. */
export const erfc = (x: ExpressionLike): Expression => apply(bothFunctions, [x], 1);

/** The error function of a number. */
export const errorFunction = (x: number): number => errorFunctions(x)[0];

/** 1 − erf x of a number, without the cancellation. */
export const complementaryErrorFunction = (x: number): number => errorFunctions(x)[1];
