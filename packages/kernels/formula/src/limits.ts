import { costOf, derivative, type Expression, fold } from "@farfield/codegen";
import { FarfieldError } from "@farfield/core";

/** The characters of a formula, or of all entries of a matrix together. */
export const MAX_LENGTH = 4096;
/** Brackets, calls, signs and powers inside each other. */
export const MAX_NESTING = 32;
/** The magnitude of a constant exponent, also after powers of one base have merged. */
export const MAX_EXPONENT = 64;
/** The rows, and the columns, of a matrix. */
export const MAX_SIDE = 9;
/** The operations in a formula and all the derivatives that its kernel offers. It bounds the compiler's time. */
export const MAX_OPERATIONS = 20_000;
/** The longest chain of operations that each need the last, which bounds every recursion over an expression. */
export const MAX_DEPTH = 200;

/** The factors that differentiation may write down in all. It bounds the time until a refusal. */
const MAX_FACTORS = 150_000;

/** The longest chain of operations in an expression. */
export const depthOf = fold<number>((_, parts) => 1 + Math.max(0, ...parts), new WeakMap());

/** About how many factors one differentiation writes: the product rule makes n products of n factors. */
function factorsToDifferentiate(expression: Expression): number {
  let total = 0;
  fold<void>(({ kind }, { length }) => {
    total += kind === "product" ? length * (length + 4) : 4 * length;
  })(expression);
  return total;
}

/** Takes the derivatives up to an order, and refuses before any step that would be too large. */
export function checkSize(expressions: readonly Expression[], dimension: number, order: number): void {
  const refuse = () => {
    const problem = `formula and its derivatives take more than ${MAX_OPERATIONS} operations, which is the limit`;
    return new FarfieldError("LIMIT_EXCEEDED", `${problem}; simplify it, or sum its terms as separate kernels.`);
  };
  const all = [...new Set(expressions)];
  let layer = all.map((expression) => ({ expression, axes: dimension }));
  let factors = 0;
  for (let taken = 0; ; taken++) {
    if (costOf(all) > MAX_OPERATIONS) throw refuse();
    if (taken === order) return;
    for (const { expression, axes } of layer) factors += axes * factorsToDifferentiate(expression);
    if (factors > MAX_FACTORS) throw refuse();
    // Derivatives commute, so each is taken once, with its axes falling.
    layer = layer.flatMap(({ expression, axes }) =>
      Array.from({ length: axes }, (_, axis) => ({ expression: derivative(expression, axis), axes: axis + 1 })),
    );
    all.push(...layer.map(({ expression }) => expression));
  }
}
