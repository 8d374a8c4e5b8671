// Vectors in space within a routine.
import type { Vector } from "@farfield/codegen";

/** @internal */
export const dotOf = (a: readonly Vector[], b: readonly Vector[]): Vector =>
  a[0].times(b[0]).plusProduct(a[1], b[1]).plusProduct(a[2], b[2]);

/** @internal */
export const crossOf = (a: readonly Vector[], b: readonly Vector[]): Vector[] =>
  [1, 2, 0].map((i) => a[i].times(b[(i + 1) % 3]).minusProduct(a[(i + 1) % 3], b[i]));
