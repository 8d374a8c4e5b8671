import { constant, distance, type Expression, offset, power, product, sum } from "@farfield/codegen";

/** The exponent of one base among the factors of an expression. */
export function exponentOf(expression: Expression, base: Expression): number {
  if (expression.kind !== "product") return Number(expression === base);
  return expression.powers.find((factor) => factor.base === base)?.exponent ?? 0;
}

/** The terms of a sum. Anything else is its own single term, and zero has none. */
export function termsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "sum") return expression.terms;
  return expression === constant(0) ? [] : [expression];
}

/** Replaces c·dx² + c·dy² + c·dz² among the terms of a sum by c·r², which the loop over pairs has already. */
export function withDistance(expression: Expression, dimension: number): Expression {
  const terms = termsOf(expression);
  for (const term of terms.filter((term) => exponentOf(term, offset(0)) >= 2)) {
    const factor = product(term, power(offset(0), -2));
    const squares = Array.from({ length: dimension }, (_, axis) => product(factor, power(offset(axis), 2)));
    if (!squares.every((square) => terms.includes(square))) continue;
    const others = terms.filter((other) => !squares.includes(other));
    return withDistance(sum(...others, product(factor, power(distance, 2))), dimension);
  }
  return expression;
}
