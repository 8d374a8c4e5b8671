import { type Complex, complex, constant, type Expression, product } from "@farfield/codegen";
import { atan2, erf, erfc } from "@farfield/numerics";
import { abs, cos, cosh, exp, log, raise, sin, sinh, tan, tanh } from "./elementary.js";

/** A function that a formula can call. */
export interface Callee {
  readonly arity: number;
  readonly realOnly: boolean;
  apply(...inputs: Complex[]): Complex;
}

const ofComplex = (apply: Callee["apply"]): Callee => ({ arity: apply.length, realOnly: false, apply });

const ofReal = (apply: (...inputs: Expression[]) => Expression): Callee => ({
  arity: apply.length,
  realOnly: true,
  apply: (...inputs) => complex(apply(...inputs.map(({ re }) => re))),
});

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
    abs: ofComplex(abs),
    re: ofComplex(({ re }) => complex(re)),
    im: ofComplex(({ im }) => complex(im)),
    conj: ofComplex(({ re, im }) => complex(re, product(-1, im))),
  }),
);
