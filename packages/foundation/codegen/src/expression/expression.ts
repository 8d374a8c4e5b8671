import type { Code } from "../program/code.js";
import type { Vector } from "../program/values.js";

/** A function that expressions can call. It may give several real values that share their work, like sine and cosine. */
export interface SpecialFunction {
  /** Tells this function from every other. */
  readonly name: string;
  /** Roughly how many instructions `emit` takes. */
  readonly cost: number;
  /** Only if `emit` is right in floats too, with any parameters as arguments: the highest power of a length that it forms. */
  readonly singlePower?: number;
  /** The derivative of one of the values by one of the arguments. */
  derivative(inputs: readonly Expression[], output: number, by: number): Expression;
  /** The values, in JavaScript. */
  values(inputs: readonly number[]): readonly number[];
  /** Code for the values on each lane, with a relative error of about `accuracy`. */
  emit(code: Code, inputs: readonly Vector[], accuracy: number): readonly Vector[];
}

/** One factor of a product. */
export interface Power {
  readonly base: Expression;
  readonly exponent: number;
}

/**
 * The shapes of an expression. An `offset` is one axis of target − source, and `distance` is the length of that
 * vector. Products are flat and hold each base once, sums are flat and hold each term once; nothing is multiplied out.
 */
export type Shape =
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "offset" | "position" | "strength" | "parameter"; readonly index: number }
  | { readonly kind: "distance" }
  | { readonly kind: "sum"; readonly terms: readonly Expression[] }
  | { readonly kind: "product"; readonly coefficient: number; readonly powers: readonly Power[] }
  | {
      readonly kind: "call";
      readonly callee: SpecialFunction;
      readonly inputs: readonly Expression[];
      readonly output: number;
    };

/** A formula for one pair of points. Equal expressions are one object, so a common part is computed once. */
export type Expression = Shape & {
  /** Unique within the process. */
  readonly id: number;
  /** A hash of the structure. It orders terms and factors the same way in every process. */
  readonly rank: number;
};

/** An expression, or a number that stands for a constant. */
export type ExpressionLike = Expression | number;

const known = new Map<string, Expression>();

/** The expressions that this one is made of. */
export function partsOf(shape: Shape): readonly Expression[] {
  if (shape.kind === "sum") return shape.terms;
  if (shape.kind === "product") return shape.powers.map(({ base }) => base);
  return shape.kind === "call" ? shape.inputs : [];
}

function intern(shape: Shape, label: string | number = ""): Expression {
  const parts = partsOf(shape);
  const key = `${shape.kind} ${parts.map(({ id }) => id)} ${label}`;
  let expression = known.get(key);
  if (!expression) {
    let rank = 0x811c9dc5;
    for (const letter of `${shape.kind} ${parts.map((part) => part.rank)} ${label}`) {
      rank = Math.imul(rank ^ letter.charCodeAt(0), 0x01000193);
    }
    expression = { ...shape, id: known.size, rank };
    known.set(key, expression);
  }
  return expression;
}

/** The expression for a number. */
export const constant = (value: ExpressionLike): Expression =>
  typeof value === "number" ? intern({ kind: "constant", value: value + 0 }, value) : value;

/** One axis of target − source. */
export const offset = (axis: number): Expression => intern({ kind: "offset", index: axis }, axis);

/** One coordinate of the source or the target itself, for a kernel that is a combination of sums. */
export const position = (axis: number): Expression => intern({ kind: "position", index: axis }, axis);

/** One component of the source's strengths. */
export const strength = (index: number): Expression => intern({ kind: "strength", index }, index);

/** A number that is given when the code runs, so that changing it compiles nothing. */
export const parameter = (index: number): Expression => intern({ kind: "parameter", index }, index);

/** The distance r from the source to the target. */
export const distance: Expression = intern({ kind: "distance" });

/** One value of a function. */
export const call = (callee: SpecialFunction, inputs: readonly ExpressionLike[], output = 0): Expression =>
  intern({ kind: "call", callee, inputs: inputs.map(constant), output }, `${callee.name} ${output}`);

/** Any expression as a coefficient times powers. */
export function factorsOf(expression: Expression): { coefficient: number; powers: readonly Power[] } {
  if (expression.kind === "constant") return { coefficient: expression.value, powers: [] };
  if (expression.kind === "product") return expression;
  return { coefficient: 1, powers: [{ base: expression, exponent: 1 }] };
}

function fromFactors(coefficient: number, factors: readonly Power[]): Expression {
  const powers = factors.filter(({ exponent }) => exponent !== 0).sort((a, b) => a.base.rank - b.base.rank);
  if (coefficient === 0 || powers.length === 0) return constant(coefficient);
  if (coefficient === 1 && powers.length === 1 && powers[0].exponent === 1) return powers[0].base;
  return intern({ kind: "product", coefficient, powers }, `${coefficient} ${powers.map(({ exponent }) => exponent)}`);
}

/** Splits an expression into its constant factor and the rest. */
export function splitCoefficient(expression: Expression): [coefficient: number, rest: Expression] {
  const { coefficient, powers } = factorsOf(expression);
  return [coefficient, fromFactors(1, powers)];
}

/** The product of the factors. */
export function product(...factors: ExpressionLike[]): Expression {
  const exponents = new Map<Expression, number>();
  let total = 1;
  for (const factor of factors) {
    const { coefficient, powers } = factorsOf(constant(factor));
    total *= coefficient;
    for (const { base, exponent } of powers) exponents.set(base, (exponents.get(base) ?? 0) + exponent);
  }
  return fromFactors(
    total,
    [...exponents].map(([base, exponent]) => ({ base, exponent })),
  );
}

/** A whole power. */
export function power(base: ExpressionLike, exponent: number): Expression {
  if (!Number.isInteger(exponent)) throw new RangeError(`The exponent must be a whole number, not ${exponent}.`);
  const { coefficient, powers } = factorsOf(constant(base));
  return fromFactors(
    coefficient ** exponent,
    powers.map((factor) => ({ base: factor.base, exponent: factor.exponent * exponent })),
  );
}

/** The sum of the terms. */
export function sum(...terms: ExpressionLike[]): Expression {
  const coefficients = new Map<Expression, number>();
  for (const term of terms.map(constant).flatMap((term) => (term.kind === "sum" ? term.terms : [term]))) {
    const [coefficient, rest] = splitCoefficient(term);
    coefficients.set(rest, (coefficients.get(rest) ?? 0) + coefficient);
  }
  const kept = [...coefficients]
    .filter(([, coefficient]) => coefficient !== 0)
    .map(([rest, coefficient]) => product(coefficient, rest))
    .sort((a, b) => a.rank - b.rank);
  return kept.length > 1 ? intern({ kind: "sum", terms: kept }) : (kept[0] ?? constant(0));
}
