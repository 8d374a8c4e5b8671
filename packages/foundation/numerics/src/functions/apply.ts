import {
  call,
  constant,
  distance,
  type Expression,
  type ExpressionLike,
  type SpecialFunction,
} from "@farfield/codegen";

/** One value of a function: a constant if all arguments are. */
export function apply(callee: SpecialFunction, inputs: readonly ExpressionLike[], output = 0): Expression {
  const numbers = inputs.map(constant).flatMap((input) => (input.kind === "constant" ? [input.value] : []));
  return numbers.length === inputs.length ? constant(callee.values(numbers)[output]) : call(callee, inputs, output);
}

/** The c and n of an expression that is c·rⁿ with c > 0. */
export function asDistancePower(x: ExpressionLike): { coefficient: number; exponent: number } | undefined {
  if (x === distance) return { coefficient: 1, exponent: 1 };
  if (typeof x === "number" || x.kind !== "product" || x.powers.length > 1) return undefined;
  const [{ base, exponent }] = x.powers;
  return base === distance && x.coefficient > 0 ? { coefficient: x.coefficient, exponent } : undefined;
}
