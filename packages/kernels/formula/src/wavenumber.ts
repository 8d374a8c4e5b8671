import { type Complex, distance, type Expression, isRadial, partial, power, product } from "@farfield/codegen";
import type { ComplexNumber } from "@farfield/core";
import { FUNCTIONS } from "./functions.js";
import { isFixed } from "./parameters.js";
import type { Node } from "./parse.js";
import { exponentOf, termsOf } from "./radial.js";

/** A multiple of r^degree · exp(ikr), or with `isHankel` of r^degree · H₀⁽¹⁾(kr). */
interface Wave {
  readonly degree: number;
  readonly k: ComplexNumber;
  readonly isHankel: boolean;
}

/** What a built formula knows about its parts. */
export interface Built {
  expressionOf(node: Node): Complex;
  numberOf(fixed: Expression): number;
}

const times = (a: ComplexNumber, b: ComplexNumber) => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

/** n, if the value is a multiple of rⁿ. */
function degreeOf({ re, im }: Complex): number | undefined {
  const terms = [re, im].flatMap(termsOf);
  const degree = terms.length ? exponentOf(terms[0], distance) : 0;
  return terms.every((term) => isFixed(product(term, power(distance, -degree)))) ? degree : undefined;
}

/** a, if the value is a·r + b. */
function slopeOf({ re, im }: Complex, { numberOf }: Built): ComplexNumber | undefined {
  const hasOffsets = [re, im].some((part) => !isRadial(part));
  const slopes = [re, im].map((part) => partial(part, distance));
  return !hasOffsets && slopes.every(isFixed) ? { re: numberOf(slopes[0]), im: numberOf(slopes[1]) } : undefined;
}

function waveProduct(factors: readonly (readonly [Wave | undefined, exponent: number])[]): Wave | undefined {
  let total: Wave = { degree: 0, k: { re: 0, im: 0 }, isHankel: false };
  const oscillating = factors.filter(([wave]) => wave?.isHankel || wave?.k.re || wave?.k.im);
  for (const [wave, exponent] of factors) {
    if (!wave || (wave.isHankel && (exponent !== 1 || oscillating.length > 1))) return undefined;
    const k = { re: total.k.re + exponent * wave.k.re, im: total.k.im + exponent * wave.k.im };
    total = { degree: total.degree + exponent * wave.degree, k, isHankel: total.isHankel || wave.isHankel };
  }
  return total;
}

function waveOf(node: Node, built: Built): Wave | undefined {
  const { expressionOf } = built;
  const degree = degreeOf(expressionOf(node));
  if (degree !== undefined) return { degree, k: { re: 0, im: 0 }, isHankel: false };
  const of = (argument: Node, factor: ComplexNumber, isHankel: boolean) => {
    const slope = slopeOf(expressionOf(argument), built);
    return slope && { degree: 0, k: times(factor, slope), isHankel };
  };
  if (node.kind === "sum") return node.operands.length === 1 ? waveOf(node.operands[0].node, built) : undefined;
  if (node.kind === "product") {
    return waveProduct(node.operands.map(({ node, inverted }) => [waveOf(node, built), inverted ? -1 : 1]));
  }
  if (node.kind === "power") {
    return node.base.kind === "name" && node.base.name === "e"
      ? of(node.exponent, { re: 0, im: -1 }, false)
      : undefined;
  }
  if (node.kind !== "call") return undefined;
  const [callee, [argument]] = [FUNCTIONS.get(node.name), node.inputs];
  if (callee === FUNCTIONS.get("exp")) return of(argument, { re: 0, im: -1 }, false);
  if (degreeOf(expressionOf(argument)) !== 1) return undefined;
  if (callee === FUNCTIONS.get("hankel0")) return of(argument, { re: 1, im: 0 }, true);
  // K₀(z) is a multiple of H₀⁽¹⁾(iz).
  return callee === FUNCTIONS.get("besselK0") ? of(argument, { re: 0, im: 1 }, true) : undefined;
}

/**
 * k, if the formula is a multiple of exp(ikr)/r in space or of H₀⁽¹⁾(kr) in the plane, with Im k ≥ 0. This reads the
 * structure: no sample of values could rule out a further term that is small at those points.
 */
export function wavenumberOf(root: Node, dimension: number, built: Built): ComplexNumber | undefined {
  const wave = waveOf(root, built);
  if (!wave || wave.isHankel !== (dimension === 2) || wave.degree !== 2 - dimension) return undefined;
  const { re, im } = wave.k;
  const isOutgoing = im >= 0 && Number.isFinite(re + im) && !(wave.isHankel && re === 0 && im === 0);
  // Adding zero turns −0 into 0.
  return isOutgoing ? { re: re + 0, im: im + 0 } : undefined;
}
