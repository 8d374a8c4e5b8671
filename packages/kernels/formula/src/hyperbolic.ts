import {
  type Code,
  call,
  constant,
  type Expression,
  parameter,
  power,
  product,
  type SpecialFunction,
  type Vector,
  vector,
} from "@farfield/codegen";
import { exp } from "@farfield/numerics";

/** sinh(x)/x in powers of x², enough for |x| < 1. There, a difference of exponentials would cancel. */
const series = [1];
for (let n = 1; n < 10; n++) series.push(series[n - 1] / (2 * n * (2 * n + 1)));

function emitSmallSinh(code: Code, x: Vector): Vector {
  const square = code.let(x.times(x));
  return x.times(series.map((term) => vector(term)).reduceRight((tail, term) => term.plusProduct(tail, square)));
}

function emitExp(code: Code, x: Vector, accuracy: number): Vector {
  const example = exp(parameter(0));
  if (example.kind !== "call") throw new TypeError("The exponential of a symbol must be a call.");
  return code.let(example.callee.emit(code, [code.let(x)], accuracy)[example.output]);
}

const sinhAndCosh: SpecialFunction = {
  name: "sinhcosh",
  cost: 45,
  derivative: ([x], output) => (output === 0 ? cosh(x) : sinh(x)),
  values: ([x]) => [Math.sinh(x), Math.cosh(x)],
  emit(code, [x], accuracy) {
    const rising = emitExp(code, x, accuracy);
    const falling = code.let(vector(1).over(rising));
    const sine = x.abs().below(1).choose(emitSmallSinh(code, x), rising.minus(falling).times(0.5));
    return [sine, rising.plus(falling).times(0.5)];
  },
};

/** Both come from exp(−|x|), so that neither they nor their derivatives overflow. */
const tanhAndSech: SpecialFunction = {
  name: "tanhsech",
  cost: 50,
  derivative: ([x], output) => (output === 0 ? power(sech(x), 2) : product(-1, sech(x), tanh(x))),
  values: ([x]) => [Math.tanh(x), 1 / Math.cosh(x)],
  emit(code, [x], accuracy) {
    const falling = emitExp(code, x.abs().times(-1), accuracy);
    const inverse = code.let(vector(1).over(vector(1).plusProduct(falling, falling)));
    const secant = code.let(falling.times(inverse).times(2));
    const large = vector(1).minusProduct(falling, falling).times(inverse).times(x.below(0).choose(-1, 1));
    return [x.abs().below(1).choose(emitSmallSinh(code, x).times(secant), large), secant];
  },
};

const outputOf = (callee: SpecialFunction, output: number) => (x: Expression) =>
  x.kind === "constant" ? constant(callee.values([x.value])[output]) : call(callee, [x], output);

export const sinh: (x: Expression) => Expression = outputOf(sinhAndCosh, 0);
export const cosh: (x: Expression) => Expression = outputOf(sinhAndCosh, 1);
export const tanh: (x: Expression) => Expression = outputOf(tanhAndSech, 0);
export const sech: (x: Expression) => Expression = outputOf(tanhAndSech, 1);
