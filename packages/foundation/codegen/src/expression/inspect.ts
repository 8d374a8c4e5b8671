import { call, constant, type Expression, factorsOf, partsOf, power, product, sum } from "./expression.js";

/** Computes something for an expression from its value for the parts, once for each distinct part. */
export function fold<Result>(
  visit: (expression: Expression, parts: Result[]) => Result,
  done: Pick<WeakMap<Expression, Result>, "has" | "get"> & { set(key: Expression, value: Result): unknown } = new Map(),
): (expression: Expression) => Result {
  const resultOf = (expression: Expression): Result => {
    if (!done.has(expression)) done.set(expression, visit(expression, partsOf(expression).map(resultOf)));
    return done.get(expression) as Result;
  };
  return resultOf;
}

/** How much of a pair an expression depends on. Each tier may also depend on those before it. */
export const Tier = { invariant: 0, radial: 1, strength: 2, direction: 3, offset: 4 } as const;

/** Factors are multiplied by rising tier, so that those which the components of an output share come first. */
export const tierOf: (expression: Expression) => number = fold<number>(({ kind }, parts) => {
  if (kind === "offset" || kind === "position") return Tier.offset;
  if (kind === "distance" || kind === "strength") return kind === "distance" ? Tier.radial : Tier.strength;
  return Math.min(Tier.direction, Math.max(Tier.invariant, ...parts));
}, new WeakMap());

/** Whether an expression depends on nothing but the distance and the parameters. */
export const isRadial = (expression: Expression): boolean => tierOf(expression) <= Tier.radial;

/** Splits an expression into the factor that is the same for all pairs, and the rest. */
export function splitInvariant(expression: Expression): [invariant: Expression, rest: Expression] {
  const { coefficient, powers } = factorsOf(expression);
  const part = (invariant: boolean) =>
    powers
      .filter(({ base }) => (tierOf(base) === Tier.invariant) === invariant)
      .map(({ base, exponent }) => power(base, exponent));
  return [product(coefficient, ...part(true)), product(...part(false))];
}

/** The expression with some of its symbols, or larger parts, replaced. */
export function substitute(expression: Expression, replace: (part: Expression) => Expression | undefined): Expression {
  return fold<Expression>((part, parts) => {
    const replacement = replace(part);
    if (replacement) return replacement;
    if (part.kind === "sum") return sum(...parts);
    if (part.kind === "call") return call(part.callee, parts, part.output);
    if (part.kind !== "product") return part;
    return product(constant(part.coefficient), ...parts.map((base, index) => power(base, part.powers[index].exponent)));
  })(expression);
}

/** The value, in JavaScript, of an expression in the offset, the distance and the parameters. */
export function valueAt(expression: Expression, offsets: readonly number[], parameters: readonly number[]): number {
  return fold<number>((part, parts) => {
    switch (part.kind) {
      case "constant":
        return part.value;
      case "offset":
        return offsets[part.index];
      case "parameter":
        return parameters[part.index];
      case "distance":
        return Math.hypot(...offsets);
      case "sum":
        return parts.reduce((total, term) => total + term);
      case "product":
        return parts.reduce((total, base, index) => total * base ** part.powers[index].exponent, part.coefficient);
      case "call":
        return part.callee.values(parts)[part.output];
      default:
        throw new TypeError(`An expression with a ${part.kind} has no value of its own.`);
    }
  })(expression);
}

/** Roughly how many instructions the expressions take together for one pair. */
export function costOf(expressions: readonly Expression[]): number {
  let total = 0;
  const count = fold<void>((part, parts) => {
    if (tierOf(part) === Tier.invariant) return;
    if (part.kind === "call" && part.output === 0) total += part.callee.cost;
    else if (part.kind === "call") count(call(part.callee, part.inputs));
    else if (part.kind === "distance") total += 6;
    else if (part.kind === "product") total += parts.length;
    else if (part.kind === "sum") total += part.terms.filter(({ kind }) => kind !== "product").length;
  });
  for (const expression of expressions) count(expression);
  return total;
}
