// Vectors in space and complex numbers within a routine.
import { type Code, type Vector, type VectorLike, vector } from "@farfield/codegen";

export type Triple = readonly Vector[];

export { crossOf as cross, dotOf as dot } from "@farfield/numerics";

/** A real number, or the two parts of a complex one. */
export type Scalar = readonly Vector[];

/** Each result is computed once. */
export class Arithmetic {
  readonly code: Code;

  constructor(code: Code) {
    this.code = code;
  }

  kept(parts: readonly VectorLike[]): Vector[] {
    return parts.map((part) => this.code.let(vector(part)));
  }

  /** A sum of scalars, each times a real factor. */
  mix(...terms: readonly (readonly [factor: VectorLike, scalar: Scalar])[]): Scalar {
    const parts: Vector[] = [];
    for (const [factor, scalar] of terms) {
      const own = typeof factor === "number" ? factor : this.code.let(vector(factor));
      for (const [part, value] of scalar.entries())
        parts[part] = parts[part]?.plusProduct(own, value) ?? (own === 1 ? value : value.times(own));
    }
    return this.kept(parts);
  }

  times(a: Scalar, b: Scalar): Scalar {
    if (a.length === 1 || b.length === 1) return a.length === 1 ? this.mix([a[0], b]) : this.mix([b[0], a]);
    return this.kept([a[0].times(b[0]).minusProduct(a[1], b[1]), a[0].times(b[1]).plusProduct(a[1], b[0])]);
  }

  /** Adds factor·scalar to a sum that was made by `kept`. */
  add(sum: Scalar, factor: VectorLike, scalar: Scalar): void {
    for (const [part, value] of scalar.entries()) this.code.set(sum[part], sum[part].plusProduct(factor, value));
  }
}

export const ONE: Scalar = [vector(1)];
