// The elementary functions of a complex expression. Of a real one they are real, and undefined where that is.
import {
  type Complex,
  complex,
  complexInverse,
  complexProduct,
  constant,
  distance,
  type Expression,
  isReal,
  power,
  product,
  sum,
} from "@farfield/codegen";
import * as real from "@farfield/numerics";
import * as hyperbolic from "./hyperbolic.js";
import { MAX_EXPONENT } from "./limits.js";
import { isFixed } from "./parameters.js";
import { exponentOf } from "./radial.js";

const squaredSize = ({ re, im }: Complex) => sum(power(re, 2), power(im, 2));
const polar = (size: Expression, angle: Expression) => complexProduct(complex(real.cos(angle), real.sin(angle)), size);

/** c and n, if the expression is c·rⁿ with a c that is the same for all pairs. */
function asDistancePower(x: Expression): [factor: Expression, exponent: number] | undefined {
  const exponent = exponentOf(x, distance);
  const factor = product(x, power(distance, -exponent));
  return exponent !== 0 && isFixed(factor) ? [factor, exponent] : undefined;
}

export const inverse = (z: Complex): Complex => (isReal(z) ? complex(real.pow(z.re, -1)) : complexInverse(z));

export const exp = ({ re, im }: Complex): Complex => polar(real.exp(re), im);

export function log(z: Complex): Complex {
  if (!isReal(z)) return complex(product(0.5, real.log(squaredSize(z))), real.atan2(z.im, z.re));
  const radial = asDistancePower(z.re);
  return complex(radial ? sum(real.log(radial[0]), product(radial[1], real.log(distance))) : real.log(z.re));
}

export const abs = (z: Complex): Complex => complex(isReal(z) ? real.abs(z.re) : real.sqrt(squaredSize(z)));

function wholePower(z: Complex, n: number): Complex {
  if (n < 0) return wholePower(inverse(z), -n);
  if (n < 2) return n === 0 ? complex(1) : z;
  const { re, im } = wholePower(z, Math.floor(n / 2));
  return complexProduct(complex(sum(power(re, 2), product(-1, power(im, 2))), product(2, re, im)), n % 2 ? z : 1);
}

/** The principal value of a power. */
export function raise(base: Complex, exponent: Complex): Complex {
  if (base.re === constant(Math.E) && isReal(base)) return exp(exponent);
  if (!isReal(exponent)) return exp(complexProduct(exponent, log(base)));
  const n = exponent.re.kind === "constant" ? exponent.re.value : Number.NaN;
  if (!isReal(base)) {
    if (Number.isInteger(n) && Math.abs(n) <= MAX_EXPONENT) return wholePower(base, n);
    const angle = product(exponent.re, real.atan2(base.im, base.re));
    return polar(real.pow(squaredSize(base), product(0.5, exponent.re)), angle);
  }
  // (c·rᵐ)ⁿ is cⁿ·rᵐⁿ, which needs no root where mn is whole.
  const radial = asDistancePower(base.re);
  if (!radial || !Number.isInteger(radial[1] * n)) return complex(real.pow(base.re, exponent.re));
  return complex(product(real.pow(radial[0], n), power(distance, radial[1] * n)));
}

export const sinh = ({ re, im }: Complex): Complex =>
  complex(product(hyperbolic.sinh(re), real.cos(im)), product(hyperbolic.cosh(re), real.sin(im)));

export const cosh = ({ re, im }: Complex): Complex =>
  complex(product(hyperbolic.cosh(re), real.cos(im)), product(hyperbolic.sinh(re), real.sin(im)));

/** By the addition theorem, in which nothing overflows. */
export function tanh({ re, im }: Complex): Complex {
  const [a, b] = [hyperbolic.tanh(re), product(real.sin(im), power(real.cos(im), -1))];
  return complexProduct(complex(a, b), complexInverse(complex(1, product(a, b))));
}

export const sin = ({ re, im }: Complex): Complex =>
  complex(product(real.sin(re), hyperbolic.cosh(im)), product(real.cos(re), hyperbolic.sinh(im)));

export const cos = ({ re, im }: Complex): Complex =>
  complex(product(real.cos(re), hyperbolic.cosh(im)), product(-1, real.sin(re), hyperbolic.sinh(im)));

/** tan(a + ib) is tanh(b + ia) with its parts exchanged. */
export function tan({ re, im }: Complex): Complex {
  const exchanged = tanh(complex(im, re));
  return complex(exchanged.im, exchanged.re);
}
