import {
  type Complex,
  type ComplexLike,
  complex,
  complexInverse,
  complexProduct,
  constant,
  distance,
  type Expression,
  type ExpressionLike,
  isReal,
  power,
  product,
  type SpecialFunction,
  sum,
} from "@farfield/codegen";
import type { ComplexNumber } from "@farfield/core";
import { apply } from "../apply.js";
import { number, quarterTurns, scaled } from "./arithmetic.js";
import { emitComplexHankel, emitPolar } from "./complex-argument.js";
import { LOG_SHIFT, SERIES_RADIUS } from "./expansions.js";
import { lowestK, smallTerms } from "./modified.js";
import { emitRealHankel, emitRealK } from "./real-argument.js";

const I = complex(0, 1);

/** The parts of H₀(z) and z·H₁(z). */
const hankelValues = (z: ComplexNumber) =>
  lowestK(quarterTurns(z, -1))
    .map((value) => quarterTurns(scaled(value, 2 / Math.PI), -1))
    .flatMap(({ re, im }) => [re, im]);

/** H₀(z) and z·H₁(z), from a function whose four values are their parts. */
const pairOf = (callee: SpecialFunction, inputs: readonly Expression[]): Complex[] =>
  [0, 2].map((first) => complex(apply(callee, inputs, first), apply(callee, inputs, first + 1)));

/** One of those parts, differentiated by log z, times `factor`: z·H₀′ = −z·H₁ and z·(z·H₁)′ = z²·H₀. */
function logarithmicSlope([h0, scaledH1]: Complex[], square: ComplexLike[], output: number, factor: ComplexLike) {
  const { re, im } = output < 2 ? complexProduct(-1, scaledH1, factor) : complexProduct(...square, factor, h0);
  return output % 2 ? im : re;
}

const realHankel: SpecialFunction = {
  name: "real hankel",
  cost: 70,
  derivative: ([x], output) => logarithmicSlope(pairOf(realHankel, [x]), [x, x], output, power(x, -1)),
  values: ([x]) => hankelValues(number(x)),
  emit: (code, [x], accuracy) => emitRealHankel(code, x, accuracy),
};

/** The modulus, angle, cosine and sine of a point in the closed upper half plane. */
const polar: SpecialFunction = {
  name: "polar",
  cost: 60,
  derivative(inputs, output, by) {
    const [modulus, , cosine, sine] = polarForm(inputs);
    if (output === 0) return by ? sine : cosine;
    return product([1, product(-1, sine), cosine][output - 1], by ? cosine : product(-1, sine), power(modulus, -1));
  },
  values([re, im]) {
    const up = im < 0 ? Number.NaN : Math.abs(im);
    const modulus = Math.hypot(re, up);
    return [modulus, Math.atan2(up, re), re / modulus, up / modulus];
  },
  emit: emitPolar,
};

const polarForm = (parts: readonly Expression[]) => [0, 1, 2, 3].map((output) => apply(polar, parts, output));

/** Takes the polar form. Its cosine and sine only repeat the angle, whose derivative stands for all three. */
const complexHankel: SpecialFunction = {
  name: "complex hankel",
  cost: 150,
  derivative(inputs, output, by) {
    const [modulus, , cosine, sine] = inputs;
    const square = [complex(cosine, sine), complex(cosine, sine), power(modulus, 2)];
    return by > 1
      ? constant(0)
      : logarithmicSlope(pairOf(complexHankel, inputs), square, output, by ? I : power(modulus, -1));
  },
  values: ([modulus, , cosine, sine]) => hankelValues(number(modulus * cosine, modulus * sine)),
  emit: emitComplexHankel,
};

/** H₀(z), z·H₁(z) and the factors of 1/z. For z = k·r, the polar form is that of k, and the same for all pairs. */
function hankelOf(z: ComplexLike): { pair: Complex[]; inverse: ComplexLike[] } {
  const { re, im } = complex(z);
  if (isReal(z)) return { pair: pairOf(realHankel, [re]), inverse: [complexInverse(z)] };
  const isMultiple = im === distance || (im.kind === "product" && im.powers.some(({ base }) => base === distance));
  const length = isMultiple ? distance : constant(1);
  const [size, angle, cosine, sine] = polarForm([re, im].map((part) => product(part, power(length, -1))));
  const modulus = product(size, length);
  const inverse = [complex(cosine, product(-1, sine)), power(modulus, -1)];
  return { pair: pairOf(complexHankel, [modulus, angle, cosine, sine]), inverse };
}

/**
 * The Hankel function H₀⁽¹⁾ of an expression in the closed upper half plane; NaN below it, and where |Re z| > 10¹².
 * A real expression takes a much quicker form.
 */
export const hankel0 = (z: ComplexLike): Complex => hankelOf(z).pair[0];

/** The Hankel function H₁⁽¹⁾ of an expression. It shares its domain and its work with {@link hankel0}. */
export function hankel1(z: ComplexLike): Complex {
  const { pair, inverse } = hankelOf(z);
  return complexProduct(pair[1], ...inverse);
}

/** The five values of `emitRealK`. */
const modified: SpecialFunction = {
  name: "real k",
  cost: 55,
  derivative([x], output) {
    const [k0, v, , slope, curvature] = [0, 1, 2, 3, 4].map((index) => apply(modified, [x], index));
    const inverse = power(x, -1);
    return [
      product(-1, v, inverse),
      product(-1, x, k0),
      product(x, slope),
      product(curvature, inverse),
      product(-1, sum(v, product(2, curvature)), inverse),
    ][output];
  },
  values([x]) {
    if (!(x > 0)) return Array(5).fill(Number.NaN);
    const [k0, v] = lowestK(number(Math.min(x, Number.MAX_SAFE_INTEGER))).map(({ re }) => re);
    const small = x > SERIES_RADIUS ? undefined : smallTerms(number(x));
    const slope = small ? -small.slope.re / 4 : (1 - v) / (x * x);
    return [k0, v, small ? small.regular.re : k0 + Math.log(x) + LOG_SHIFT, slope, k0 - 2 * slope];
  },
  emit: (code, [x], accuracy) => emitRealK(code, x, accuracy),
};

/** The modified Bessel function K₀ of a positive expression. */
export const besselK0 = (x: ExpressionLike): Expression => apply(modified, [x], 0);

/** The modified Bessel function K₁ of a positive expression. It shares its work with {@link besselK0}. */
export const besselK1 = (x: ExpressionLike): Expression => product(apply(modified, [x], 1), power(x, -1));

/** K₀(x) + log(x/2) + γ, which vanishes at zero. Neither it nor its derivatives cancel at small x. */
export const regularK0 = (x: ExpressionLike): Expression => apply(modified, [x], 2);
