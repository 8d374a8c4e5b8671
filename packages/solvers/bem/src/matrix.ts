import type { Work } from "@farfield/core";
import type { OperatorInfo } from "./types.js";

/** An assembled system. It runs one piece of work at a time. */
export interface Matrix {
  readonly info: Omit<OperatorInfo, "seconds">;
  /** Adds Ax, or Aᵀx, to y. Both vectors are their real part, and any imaginary one. */
  multiply(isTransposed: boolean, x: readonly Float64Array[], y: readonly Float64Array[]): Work;
  /** Only if it is dense and real: solves Ax = b, or Aᵀx = b, for each b. That uses the matrix up. */
  solve?(isTransposed: boolean, sides: readonly Float64Array[]): Work<Float64Array[]>;
  dispose(): void;
}

/** A product of complex parts, from one that adds a multiple of a real product. */
export function* multiplyParts<Part>(
  matrix: readonly Part[],
  x: readonly Float64Array[],
  y: readonly Float64Array[],
  add: (part: Part, x: Float64Array, y: Float64Array, factor: number) => Work,
): Work {
  for (const [i, part] of matrix.entries())
    for (const [j, vector] of x.entries()) yield* add(part, vector, y[(i + j) % 2], i + j === 2 ? -1 : 1);
}

/** Ax or Aᵀx, for a real matrix and a result of this length. */
export function* product(matrix: Matrix, isTransposed: boolean, x: Float64Array, length: number): Work<Float64Array> {
  const y = new Float64Array(length);
  yield* matrix.multiply(isTransposed, [x], [y]);
  return y;
}
