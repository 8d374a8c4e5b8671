import { constant, distance, type Expression, offset, power, product, splitCoefficient, sum } from "./expression.js";

/** The derivative by one symbol, with every other symbol held fixed. */
export function partial(
  expression: Expression,
  symbol: Expression,
  done = new Map<Expression, Expression>(),
): Expression {
  const differentiate = (): Expression => {
    switch (expression.kind) {
      case "sum":
        return sum(...expression.terms.map((term) => partial(term, symbol, done)));
      case "call": {
        const { callee, inputs, output } = expression;
        const chain = (input: Expression, by: number) => {
          const inner = partial(input, symbol, done);
          return inner === constant(0) ? inner : product(callee.derivative(inputs, output, by), inner);
        };
        return sum(...inputs.map(chain));
      }
      case "product": {
        const [coefficient, rest] = splitCoefficient(expression);
        const terms = expression.powers.map(({ base, exponent }) =>
          product(exponent, rest, power(base, -1), partial(base, symbol, done)),
        );
        return product(coefficient, sum(...terms));
      }
      default:
        return constant(expression === symbol ? 1 : 0);
    }
  };
  const result = done.get(expression) ?? differentiate();
  done.set(expression, result);
  return result;
}

/** (1/r) ∂f/∂r, with the division taken into each term, where it merges with the other powers of r. */
function radial(expression: Expression): Expression {
  const [coefficient, rest] = splitCoefficient(partial(expression, distance));
  const terms = rest.kind === "sum" ? rest.terms : [rest];
  return product(coefficient, sum(...terms.map((term) => product(term, power(distance, -1)))));
}

/**
 * The derivative by one coordinate of the target. With δ = target − source it is ∂f/∂δᵢ + δᵢ·(1/r)·∂f/∂r.
 * The radial factor is the same for every axis, so all components of a gradient share it.
 */
export function derivative(expression: Expression, axis: number): Expression {
  const [coefficient, rest] = splitCoefficient(expression);
  return product(coefficient, sum(partial(rest, offset(axis)), product(offset(axis), radial(rest))));
}
