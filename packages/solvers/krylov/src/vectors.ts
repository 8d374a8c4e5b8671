/** Arithmetic on real vectors, and on complex ones stored as re, im, re, im … */
import { FarfieldError } from "@farfield/core";
import { expect, readVector } from "./checks.js";
import type { InnerProducts } from "./types.js";

export type Pair = readonly [x: Float64Array, y: Float64Array];

/**
 * The default inner products, Σ conj(xᵢ) yᵢ for each pair. For vectors spread over several processes, add up the
 * results of all of them.
 */
export function dotProducts(
  pairs: readonly (readonly [x: Float64Array, y: Float64Array])[],
  complex: boolean,
): Float64Array {
  const products = new Float64Array((complex ? 2 : 1) * pairs.length);
  pairs.forEach(([x, y], pair) => {
    if (x.length !== y.length || (complex && x.length % 2 !== 0)) {
      const remedy = `give equal${complex ? ", even" : ""} lengths`;
      throw new FarfieldError("LENGTH_MISMATCH", `pairs[${pair}] has ${x.length} and ${y.length} numbers; ${remedy}.`);
    }
    let [re, im] = [0, 0];
    if (complex) {
      for (let i = 0; i < x.length; i += 2) {
        re += x[i] * y[i] + x[i + 1] * y[i + 1];
        im += x[i] * y[i + 1] - x[i + 1] * y[i];
      }
      products.set([re, im], 2 * pair);
    } else {
      for (let i = 0; i < x.length; i++) re += x[i] * y[i];
      products[pair] = re;
    }
  });
  return products;
}

/** y += a x, for a real a. */
export function addScaled(y: Float64Array, a: number, x: Float64Array): Float64Array {
  for (let i = 0; i < y.length; i++) y[i] += a * x[i];
  return y;
}

/** x *= a, for a real a. */
export function scale(x: Float64Array, a: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] *= a;
  return x;
}

/**
 * Vectors with an inner product. A solver decides nothing but from inner products, so the processes of a distributed
 * solve all take the same steps.
 */
export class Space {
  readonly complex: boolean;
  /** The numbers in one scalar. */
  readonly width: 1 | 2;
  readonly #innerProducts: InnerProducts;

  constructor(complex: boolean, innerProducts: InnerProducts) {
    this.complex = complex;
    this.width = complex ? 2 : 1;
    this.#innerProducts = innerProducts;
  }

  /** ‖x‖², which may have overflowed. */
  async uncheckedSquare(x: Float64Array): Promise<number> {
    return (await this.#innerProducts([[x, x]], this.complex))?.[0];
  }

  async products(pairs: readonly Pair[]): Promise<Float64Array> {
    if (pairs.length === 0) return new Float64Array(0);
    const products = await this.#innerProducts(pairs, this.complex);
    if (this.#innerProducts === dotProducts && !Array.from(products).every(Number.isFinite)) {
      throw new FarfieldError(
        "OVERFLOW",
        "An inner product is beyond double precision; scale the operator nearer to 1.",
      );
    }
    return readVector("the result of innerProducts", products, this.width * pairs.length);
  }

  /** The real parts alone, which is all there is to ⟨x, Hx⟩ for a Hermitian H. */
  async realProducts(...pairs: Pair[]): Promise<Float64Array> {
    return (await this.products(pairs)).filter((_, i) => i % this.width === 0);
  }

  async norm(x: Float64Array): Promise<number> {
    const [square] = await this.realProducts([x, x]);
    expect(square >= 0, "⟨x, x⟩ from innerProducts", square, "give a positive definite inner product");
    return Math.sqrt(square);
  }

  /** ⟨vⱼ, x⟩ for each vⱼ of a basis. */
  coordinates(basis: readonly Float64Array[], x: Float64Array): Promise<Float64Array> {
    return this.products(basis.map((vector) => [vector, x]));
  }

  /** y += sign Σ cⱼ vⱼ. */
  combine(
    y: Float64Array,
    sign: 1 | -1,
    basis: readonly Float64Array[],
    coefficients: ArrayLike<number>,
  ): Float64Array {
    for (const [j, v] of basis.entries()) {
      if (!this.complex) {
        addScaled(y, sign * coefficients[j], v);
        continue;
      }
      const [re, im] = [sign * coefficients[2 * j], sign * coefficients[2 * j + 1]];
      for (let i = 0; i < y.length; i += 2) {
        y[i] += re * v[i] - im * v[i + 1];
        y[i + 1] += re * v[i + 1] + im * v[i];
      }
    }
    return y;
  }

  /**
   * Takes from x its part in the span of an orthonormal basis. Classical Gram-Schmidt done twice is as stable as the
   * modified kind, and needs two batches of inner products where that needs one for each vector.
   */
  async orthogonalise(x: Float64Array, basis: readonly Float64Array[]) {
    const coordinates = await this.coordinates(basis, x);
    this.combine(x, -1, basis, coordinates);
    const again = await this.coordinates([...basis, x], x);
    this.combine(x, -1, basis, again);
    let square = again[coordinates.length];
    for (let i = 0; i < coordinates.length; i++) {
      coordinates[i] += again[i];
      square -= again[i] ** 2;
    }
    return { coordinates, remainder: Math.sqrt(Math.max(0, square)) };
  }
}

/** The 2-norm of a short list of numbers. */
export const lengthOf = (numbers: Float64Array) => numbers.reduce((norm, value) => Math.hypot(norm, value), 0);
