import type { Code } from "../program/code.js";
import { type Vector, vector } from "../program/values.js";
import { call, distance, type Expression, factorsOf, type Power, partsOf, power, product } from "./expression.js";
import { tierOf } from "./inspect.js";
import { inverseRoot } from "./inverse-root.js";

/** What the symbols of an expression stand for in one place of a routine. */
export interface Bindings {
  readonly offsets: readonly Vector[];
  readonly positions: readonly Vector[];
  readonly squaredDistance: Vector;
  readonly strengths: readonly Vector[];
  readonly parameters: readonly Vector[];
  /** The relative error allowed in roots and functions. */
  readonly accuracy: number;
  /** Whether the squared distance is known to lie in the range of the machine's estimate. */
  readonly inRange: boolean;
}

function hasOddDistance(expression: Expression, seen: Set<Expression>): boolean {
  if (seen.has(expression)) return false;
  seen.add(expression);
  return factorsOf(expression).powers.some(({ base, exponent }) =>
    base === distance ? exponent % 2 !== 0 : partsOf(base).some((part) => hasOddDistance(part, seen)),
  );
}

const join = (powers: readonly Power[]) => powers.map(({ base, exponent }) => power(base, exponent));

/** Turns the expressions of one pair into vector code, computing each common part once. */
export class Lowering {
  private readonly code: Code;
  private readonly bindings: Bindings;
  private readonly values = new Map<Expression, Vector>();
  private readonly calls = new Map<Expression, readonly Vector[]>();
  private readonly needsRoot: boolean;

  /** `expressions` are all that will be asked for: 1/r² comes from 1/r only if one of them needs a root anyway. */
  constructor(code: Code, bindings: Bindings, expressions: readonly Expression[]) {
    this.code = code;
    this.bindings = bindings;
    const seen = new Set<Expression>();
    this.needsRoot = expressions.some((expression) => hasOddDistance(expression, seen));
  }

  value(expression: Expression): Vector {
    const value = this.values.get(expression) ?? this.code.let(this.compute(expression));
    this.values.set(expression, value);
    return value;
  }

  /** total + expression, with the last multiplication of each term fused into the addition. */
  addTo(total: Vector, expression: Expression): Vector {
    if (this.values.has(expression)) return total.plus(this.value(expression));
    if (expression.kind === "sum") return expression.terms.reduce((sum, term) => this.addTo(sum, term), total);
    if (expression.kind !== "product") return total.plus(this.value(expression));
    const negative = expression.coefficient < 0;
    const magnitude = negative ? product(-1, expression) : expression;
    const halves = this.halve(magnitude)?.map((half) => this.value(half));
    if (!halves) return negative ? total.minus(this.value(magnitude)) : total.plus(this.value(magnitude));
    return negative ? total.minusProduct(halves[0], halves[1]) : total.plusProduct(halves[0], halves[1]);
  }

  /** Two factors of a product, unless it is a single power. */
  private halve(expression: Expression): [Expression, Expression] | undefined {
    const { coefficient, powers } = factorsOf(expression);
    if (powers.length === 1) return coefficient === 1 ? undefined : [product(coefficient), join(powers)[0]];
    const factors = join([...powers].sort((a, b) => tierOf(a.base) - tierOf(b.base)));
    return [product(coefficient, ...factors.slice(0, -1)), factors[factors.length - 1]];
  }

  private compute(expression: Expression): Vector {
    const { offsets, strengths, parameters, accuracy } = this.bindings;
    switch (expression.kind) {
      case "constant":
        return vector(expression.value);
      case "offset":
        return offsets[expression.index];
      case "position":
        return this.bindings.positions[expression.index];
      case "strength":
        return strengths[expression.index];
      case "parameter":
        return parameters[expression.index];
      case "distance":
        return this.distancePower(1);
      case "call": {
        const { callee, inputs, output } = expression;
        const key = call(callee, inputs);
        const emit = () =>
          callee.emit(
            this.code,
            inputs.map((input) => this.value(input)),
            accuracy,
          );
        const outputs = this.calls.get(key) ?? emit();
        this.calls.set(key, outputs);
        return outputs[output];
      }
      case "sum": {
        // A term with a coefficient is cheaper added than computed alone.
        const alone = (term: Expression) => Number(factorsOf(term).coefficient === 1) + Number(term.kind !== "product");
        const [first, ...rest] = expression.terms.toSorted((a, b) => alone(b) - alone(a));
        return rest.reduce((total, term) => this.addTo(total, term), this.value(first));
      }
      case "product": {
        const halves = this.halve(expression);
        if (halves) return this.value(halves[0]).times(this.value(halves[1]));
        const [{ base, exponent }] = expression.powers;
        return base === distance ? this.distancePower(exponent) : this.wholePower(base, exponent);
      }
    }
  }

  private wholePower(base: Expression, exponent: number): Vector {
    if (exponent === -1) return vector(1).over(this.value(base));
    const half = Math.trunc(exponent / 2);
    return this.value(power(base, half)).times(this.value(power(base, exponent - half)));
  }

  private distancePower(exponent: number): Vector {
    const { squaredDistance, accuracy, inRange } = this.bindings;
    const of = (other: number) => this.value(power(distance, other));
    if (exponent === 2) return squaredDistance;
    if (exponent === 1) return inRange ? squaredDistance.times(of(-1)) : squaredDistance.sqrt();
    if (exponent === -1) return inRange ? inverseRoot(this.code, squaredDistance, accuracy) : vector(1).over(of(1));
    if (exponent === -2) return this.needsRoot ? of(-1).times(of(-1)) : vector(1).over(squaredDistance);
    const step = 2 * Math.sign(exponent);
    return of(exponent - step).times(of(step));
  }
}
