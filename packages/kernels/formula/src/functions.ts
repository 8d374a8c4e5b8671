import {
  type Complex,
  type ComplexLike,
  complex,
  complexProduct,
  constant,
  type Expression,
  isReal,
  product,
} from "@farfield/codegen";
import { atan2, besselK0, besselK1, erf, erfc, hankel0, hankel1 } from "@farfield/numerics";
import { abs, cos, cosh, exp, log, raise, sin, sinh, tan, tanh } from "./elementary.js";

/** A function that a formula can call. */
export interface Callee {
  readonly arity: number;
  readonly realOnly: boolean;
  apply(...inputs: Complex[]): Complex;
}

const ofComplex = (apply: Callee["apply"]): Callee => ({ arity: apply.length, realOnly: false, apply });

export const ofReal = (apply: (...inputs: Expression[]) => Expression): Callee => ({
  arity: apply.length,
  realOnly: true,
  apply: (...inputs) => complex(apply(...inputs.map(({ re }) => re))),
});

/** Off the real axis, Kₙ(z) = (π/2)·iⁿ⁺¹·Hₙ⁽¹⁾(iz). */
const modifiedBessel = (real: typeof besselK0, hankel: typeof hankel0, factor: ComplexLike) =>
  ofComplex((z) =>
    isReal(z) ? complex(real(z.re)) : complexProduct(factor, hankel(complexProduct(complex(0, 1), z))),
  );

/** Every function by its name. A map, unlike an object, has no inherited names such as `constructor`. */
export const FUNCTIONS: ReadonlyMap<string, Callee> = new Map(
  Object.entries({
    sqrt: ofComplex((z) => raise(z, complex(0.5))),
    pow: ofComplex(raise),
    exp: ofComplex(exp),
    log: ofComplex(log),
    sin: ofComplex(sin),
    cos: ofComplex(cos),
    tan: ofComplex(tan),
    sinh: ofComplex(sinh),
    cosh: ofComplex(cosh),
    tanh: ofComplex(tanh),
    atan: ofReal((x) => atan2(x, constant(1))),
    atan2: ofReal(atan2),
    erf: ofReal(erf),
    erfc: ofReal(erfc),
    besselK0: modifiedBessel(besselK0, hankel0, complex(0, Math.PI / 2)),
    besselK1: modifiedBessel(besselK1, hankel1, -Math.PI / 2),
    hankel0: ofComplex(hankel0),
    hankel1: ofComplex(hankel1),
    abs: ofComplex(abs),
    re: ofComplex(({ re }) => complex(re)),
    im: ofComplex(({ im }) => complex(im)),
    conj: ofComplex(({ re, im }) => complex(re, product(-1, im))),
  }),
);
