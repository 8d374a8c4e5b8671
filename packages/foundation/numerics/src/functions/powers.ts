import {
  constant,
  distance,
  type Expression,
  type ExpressionLike,
  inverseRoot,
  power,
  product,
  type SpecialFunction,
  sum,
  type Vector,
  vector,
} from "@farfield/codegen";
import { apply, asDistancePower } from "./apply.js";
import { emitExp } from "./exponential.js";
import { isShader, leadingHalf, outside, timesSignOf, twoTo } from "./floating-point.js";
import { emitLongLog, log } from "./logarithm.js";

/** √x and 1/√x. Compilers drop whichever is not used. */
const roots: SpecialFunction = {
  name: "sqrt",
  cost: 10,
  derivative: ([x], output) => product(output ? -0.5 : 0.5, power(apply(roots, [x], 1), output ? 3 : 1)),
  values: ([x]) => [Math.sqrt(x), 1 / Math.sqrt(x)],
  emit(code, [x], accuracy) {
    const { estimate } = code.machine;
    if (!estimate) {
      const root = code.let(x.sqrt());
      return [root, vector(1).over(root)];
    }
    const inverse = code.let(inverseRoot(code, x, accuracy));
    const root = code.let(x.times(inverse));
    const beyond = code.let(outside(x, 1 / estimate.range, estimate.range));
    code.if(beyond.any(), () => {
      code.set(root, beyond.choose(x.sqrt(), root));
      code.set(inverse, beyond.choose(vector(1).over(root), inverse));
    });
    return [root, inverse];
  },
};

/** The square root of an expression. That of r² is r. */
export function sqrt(x: ExpressionLike): Expression {
  const radial = asDistancePower(x);
  if (!radial || radial.exponent % 2 !== 0) return apply(roots, [x]);
  return product(Math.sqrt(radial.coefficient), power(distance, radial.exponent / 2));
}

const sign: SpecialFunction = {
  name: "sign",
  cost: 4,
  derivative: () => constant(0),
  values: ([x]) => [Math.sign(x)],
  emit: (_, [x]) => [x.below(0).choose(-1, vector(0).below(x).choose(1, x))],
};

const magnitude: SpecialFunction = {
  name: "abs",
  cost: 1,
  derivative: ([x]) => apply(sign, [x]),
  values: ([x]) => [Math.abs(x)],
  emit: (_, [x]) => [x.abs()],
};

/** The absolute value of an expression. Its derivative at 0 is taken to be 0. */
export const abs = (x: ExpressionLike): Expression => (asDistancePower(x) ? constant(x) : apply(magnitude, [x]));

/** Whether the form of an expression shows that it is above zero for every pair of distinct points. */
function isPositive(x: Expression): boolean {
  if (x.kind === "sum") return x.terms.some(isPositive) && x.terms.every((term) => isPositive(term) || isSquare(term));
  return x.kind === "constant" ? x.value > 0 : asDistancePower(x) !== undefined;
}

const isSquare = (x: Expression) =>
  x.kind === "product" && x.coefficient > 0 && x.powers.every(({ exponent }) => exponent % 2 === 0);

/** exp(y log |x|). The exponential magnifies the rounding of its argument, so that is carried in two doubles. */
const realPower: SpecialFunction = {
  name: "pow",
  cost: 70,
  derivative([x, y], _, by) {
    if (by === 1) return product(pow(x, y), log(x));
    // Dividing by x saves a second power, but would make 0/0 of a zero.
    return isPositive(x) ? product(y, pow(x, y), power(x, -1)) : product(y, pow(x, sum(y, -1)));
  },
  values: ([x, y]) => [x ** y],
  emit(code, [x, y], accuracy) {
    const { rounded, high, low } = emitLongLog(code, code.let(x.abs()), accuracy);
    const [rough, yHigh] = [code.let(y.times(rounded)), code.let(leadingHalf(y))];
    const moderate = code.let(rough.abs().below(1000));
    const tail = moderate.choose(y.minus(yHigh).times(high).plusProduct(y, low), 0);
    const size = emitExp(code, code.let(moderate.choose(yHigh.times(high), rough)), accuracy, tail);
    const result = code.let(y.equals(0).choose(1, size));
    code.if(timesSignOf(vector(1), x).below(0).any(), () => {
      const isWhole = (value: Vector) =>
        (isShader(code)
          ? value.builtin("round")
          : value.below(twoTo(52)).choose(value.plus(twoTo(52)).minus(twoTo(52)), value)
        ).equals(value);
      const whole = code.let(isWhole(code.let(y.abs())));
      const odd = whole.and(isWhole(code.let(y.abs().times(0.5))).not());
      const complex = whole.not().and(x.below(0)).and(vector(-Infinity).below(x));
      code.set(result, complex.choose(Number.NaN, odd.choose(timesSignOf(result, x), result)));
    });
    return [result];
  },
};

/** Beyond this exponent, repeated multiplication rounds more than the general power. */
const LARGEST_PRODUCT = 32;

/** A whole power, in which dividing by a square root becomes multiplying by the quicker inverse root. */
function wholePower(x: Expression, n: number): Expression {
  const result = power(x, n);
  if (result.kind !== "product") return result;
  const factors = result.powers.map(({ base, exponent }) =>
    exponent < 0 && base.kind === "call" && base.callee === roots
      ? power(apply(roots, base.inputs, 1 - base.output), -exponent)
      : power(base, exponent),
  );
  return product(result.coefficient, ...factors);
}

/**
 * x to the power y, with the special cases of `Math.pow`. Small whole and half-whole constant exponents become products
 * and square roots, and `pow(sqrt(x), -1)` takes no division.
 */
export function pow(x: ExpressionLike, y: ExpressionLike): Expression {
  const [base, exponent] = [constant(x), constant(y)];
  if (base.kind !== "constant" && exponent.kind === "constant" && Math.abs(exponent.value) <= LARGEST_PRODUCT) {
    if (Number.isInteger(exponent.value)) return wholePower(base, exponent.value);
    if (Number.isInteger(2 * exponent.value)) return wholePower(sqrt(base), 2 * exponent.value);
  }
  return apply(realPower, [base, exponent]);
}
