import { distance, type Expression, factorsOf, product, strength } from "../expression/expression.js";
import { fold, splitInvariant, substitute } from "../expression/inspect.js";
import type { PairFormula } from "./formula.js";

/** What the target adds to the source's result. The target's strengths are numbered after the source's. */
export const reversed = (term: Expression, strengthCount: number): Expression =>
  substitute(term, (part) =>
    part.kind === "offset"
      ? product(-1, part)
      : part.kind === "strength"
        ? strength(part.index + strengthCount)
        : undefined,
  );

/** All that a mutual loop computes for one pair. */
export const mutualResults = ({
  results,
  strengthCount,
}: Pick<PairFormula, "results" | "strengthCount">): Expression[] => [
  ...results,
  ...results.map((result) => reversed(result, strengthCount)),
];

/** Whether a constant or a parameter is far from the ends of single precision's range. */
const isModerate = (value: number): boolean => value === 0 || Math.abs(Math.log2(Math.abs(value))) <= 12;

/**
 * The highest power of the distance, of either sign, in results that can be computed in single precision: their
 * rounding errors grow in proportion to it. It is Infinity for results that hold a function of doubles or divide by a sum.
 */
export function singlePowerOf(results: readonly Expression[]): number {
  const powerOf = fold<number>((part, parts) => {
    if (part.kind === "call") return part.callee.singlePower ?? Infinity;
    if (!isModerate(factorsOf(part).coefficient)) return Infinity;
    if (part.kind !== "product") return Math.max(part === distance ? 1 : 0, ...parts);
    const powers = factorsOf(part).powers.map(({ base, exponent }, index) => {
      if (base === distance) return Math.abs(exponent);
      return exponent < 0 && base.kind !== "parameter" ? Infinity : parts[index] * Math.abs(exponent);
    });
    return powers.reduce((total, power) => total + power);
  });
  return Math.max(1, ...results.map((result) => powerOf(splitInvariant(result)[1])));
}

/** Single precision takes pairs whose r² lies between this and its inverse, so that no power of r leaves 2^±72. */
export const singleRange = ({ results }: PairFormula): number => 2 ** Math.min(100, 144 / singlePowerOf(results));

const outsideCalls = (term: Expression) => substitute(term, (part) => (part.kind === "call" ? distance : undefined));

/** Whether a loop in single precision is right, and quick, for these parameters and points this far apart. */
export const suitsSingle = (formula: PairFormula, parameters: readonly number[], diameter: number): boolean =>
  diameter ** 2 < singleRange(formula) &&
  parametersOf(formula.results.map((result) => outsideCalls(splitInvariant(result)[1]))).every((index) =>
    isModerate(parameters[index]),
  );

/** The indices of the parameters that the expressions use. */
export function parametersOf(expressions: readonly Expression[]): number[] {
  const indices: number[] = [];
  const visit = fold<void>((part) => {
    if (part.kind === "parameter") indices.push(part.index);
  });
  for (const expression of expressions) visit(expression);
  return indices;
}
