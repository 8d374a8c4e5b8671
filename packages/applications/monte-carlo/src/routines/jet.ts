import { type Code, type Vector, type VectorLike, vector } from "@farfield/codegen";

/** A value, alone or followed by its derivatives. A formula that is written on jets gives the gradient as well. */
export type Jet = readonly Vector[];

export const keep = (code: Code, jet: Jet): Jet => jet.map((part) => code.let(part));

/** Derivatives are set first, so the new jet may be a product with the old one. */
export function assign(code: Code, variable: Jet, jet: Jet): void {
  for (let part = jet.length - 1; part >= 0; part--) code.set(variable[part], jet[part]);
}

/** A constant with as many parts as another jet. */
export const constantLike = (other: Jet, value: number): Jet => other.map((_, part) => vector(part ? 0 : value));

export const scaled = (jet: Jet, factor: VectorLike): Jet => jet.map((part) => part.times(factor));

export const product = (a: Jet, b: Jet): Jet =>
  a.map((part, index) => (index ? part.times(b[0]).plusProduct(a[0], b[index]) : part.times(b[0])));

/** total ± a·b */
export const withProduct = (total: Jet, sign: "plusProduct" | "minusProduct", a: Jet, b: Jet): Jet =>
  total.map((part, index) => (index ? part[sign](a[index], b[0])[sign](a[0], b[index]) : part[sign](a[0], b[0])));
