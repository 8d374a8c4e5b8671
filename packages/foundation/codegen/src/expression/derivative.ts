import {
  constant,
  distance,
  type Expression,
  type ExpressionLike,
  offset,
  power,
  product,
  splitCoefficient,
  sum,
} from "./expression.js";

/** The derivative by one symbol, with every other symbol held fixed. */
function partial(expression: Expression, symbol: Expression, done = new Map<Expression, Expression>()): Expression {
  const differentiate = (): Expression => {
    switch (expression.kind) {
      case "sum":
        return sum(...expression.terms.map((term) => partial(term, symbol, done)));
      case "call":
        return product(expression.callee.derivative(expression.argument), partial(expression.argument, symbol, done));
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
 * The derivative v·∇f by the target's position. With δ = target − source it is Σ vᵢ ∂f/∂δᵢ + (v·δ) (1/r) ∂f/∂r.
 * The radial factor is the same for every direction, so all components of a gradient share it.
 */
export function derivativeAlong(expression: Expression, direction: readonly ExpressionLike[]): Expression {
  const [coefficient, rest] = splitCoefficient(expression);
  const explicit = direction.map((component, axis) => product(component, partial(rest, offset(axis))));
  const projection = sum(...direction.map((component, axis) => product(component, offset(axis))));
  return product(coefficient, sum(...explicit, product(projection, radial(rest))));
}

/** The derivative by one coordinate of the target. */
export function derivative(expression: Expression, axis: number): Expression {
  return derivativeAlong(
    expression,
    Array.from({ length: axis + 1 }, (_, index) => (index === axis ? 1 : 0)),
  );
}
