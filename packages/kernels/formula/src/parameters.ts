import { call, type Expression, fold, parameter, power, product, sum, valueAt } from "@farfield/codegen";

/** Whether an expression is the same for all pairs: it holds only numbers and parameters. */
export const isFixed = fold<boolean>(
  ({ kind }, parts) => (parts.length > 0 ? parts.every(Boolean) : kind === "constant" || kind === "parameter"),
  new WeakMap(),
);

/** Gives the values of fixed expressions. Unlike `valueAt`, it remembers their parts from one call to the next. */
export function evaluator(parameters: readonly number[]): (fixed: Expression) => number {
  return fold<number>((part, parts) => {
    if (part.kind === "call") return part.callee.values(parts)[part.output];
    if (part.kind === "sum") return parts.reduce((total, term) => total + term);
    if (part.kind !== "product") return valueAt(part, [], parameters);
    return parts.reduce((total, base, index) => total * base ** part.powers[index].exponent, part.coefficient);
  });
}

/**
 * Rewrites expressions so that each largest part that holds only parameters, such as −1/h², is one new parameter. The
 * loop over pairs then does none of that work. `parts` grows with what the new parameters stand for.
 */
export function parameterLifter(): { lift(expression: Expression): Expression; parts: readonly Expression[] } {
  const parts: Expression[] = [];
  const done = new Map<Expression, Expression>();

  function rewrite(expression: Expression): Expression {
    if (expression.kind === "constant") return expression;
    if (isFixed(expression)) return parameter(parts.push(expression) - 1);
    if (expression.kind === "call") return call(expression.callee, expression.inputs.map(lift), expression.output);
    if (expression.kind === "sum") {
      const { terms } = expression;
      return sum(lift(sum(...terms.filter(isFixed))), ...terms.filter((term) => !isFixed(term)).map(lift));
    }
    if (expression.kind !== "product") return expression;
    const fixed = expression.powers.filter(({ base }) => isFixed(base));
    const varying = expression.powers.filter(({ base }) => !isFixed(base));
    return product(
      lift(product(expression.coefficient, ...fixed.map(({ base, exponent }) => power(base, exponent)))),
      ...varying.map(({ base, exponent }) => power(lift(base), exponent)),
    );
  }

  function lift(expression: Expression): Expression {
    const lifted = done.get(expression) ?? rewrite(expression);
    done.set(expression, lifted);
    return lifted;
  }
  return { lift, parts };
}
