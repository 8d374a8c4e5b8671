import { constant, distance, type Expression, fold, partial, power, strength, substitute } from "@farfield/codegen";
import { log } from "@farfield/numerics";
import { isFixed } from "./parameters.js";

const common = (degrees: readonly number[]) => (degrees.every((degree) => degree === degrees[0]) ? degrees[0] : NaN);

/** The n in f(Lδ) = Lⁿf(δ), or NaN where the structure shows none. */
const degreeOf = fold<number>((part, parts) => {
  if (part.kind === "offset" || part.kind === "distance") return 1;
  if (part.kind === "sum") return common(parts);
  if (part.kind === "product")
    return parts.reduce((all, degree, index) => all + degree * part.powers[index].exponent, 0);
  if (part.kind !== "call" || parts.every((degree) => degree === 0)) return 0;
  const { callee, inputs, output } = part;
  if (callee.name === "sqrt") return parts[0] * (output ? -0.5 : 0.5);
  if (callee.name === "abs") return parts[0];
  if (callee.name === "atan2") return 0 * common(parts);
  return callee.name === "pow" && inputs[1].kind === "constant" ? parts[0] * inputs[1].value : NaN;
}, new WeakMap());

/** The whole degree of homogeneity that all the expressions share, if they do. Zero fits any. */
export function wholeDegreeOf(expressions: readonly Expression[]): number | undefined {
  const degree = common(expressions.filter((part) => part !== constant(0)).map(degreeOf)) ?? 0;
  return Number.isInteger(degree) ? degree + 0 : undefined;
}

/** log r², the form that every logarithm of a power of r takes. */
export const LOG_SQUARE: Expression = log(power(distance, 2));

/** The c and the b of c·log r² + b, where both are the same for all pairs. */
export function asLogarithm(expression: Expression): { factor: Expression; rest: Expression } | undefined {
  const symbol = strength(0);
  const inSymbol = substitute(expression, (part) => (part === LOG_SQUARE ? symbol : undefined));
  const factor = partial(inSymbol, symbol);
  if (factor === constant(0) || !isFixed(factor)) return undefined;
  const rest = substitute(inSymbol, (part) => (part === symbol ? constant(0) : undefined));
  return isFixed(rest) ? { factor, rest } : undefined;
}
