import { lengthOf } from "../vectors.js";

/** A new column that is this small a share of itself outside the earlier ones depends on them. */
const DEPENDENT = 1e-14;

/** The unitary matrix [conj(c) s; −s c], with c = re + i im and a real s. */
interface Rotation {
  readonly re: number;
  readonly im: number;
  readonly s: number;
}

/** Rotates the complex entries `row` and `row + 1`. */
function rotate(column: Float64Array | number[], row: number, { re, im, s }: Rotation): void {
  const [a, b, c, d] = [column[2 * row], column[2 * row + 1], column[2 * row + 2], column[2 * row + 3]];
  column[2 * row] = re * a + im * b + s * c;
  column[2 * row + 1] = re * b - im * a + s * d;
  column[2 * row + 2] = re * c - im * d - s * a;
  column[2 * row + 3] = re * d + im * c - s * b;
}

/**
 * min ‖β e₁ − H y‖ for a Hessenberg matrix H that grows by columns, kept triangular by Givens rotations. It is small,
 * so a real one is stored as complex too.
 */
export class HessenbergProblem {
  readonly #complex: boolean;
  readonly #columns: Float64Array[] = [];
  readonly #rotations: Rotation[] = [];
  readonly #rhs: number[];

  constructor(beta: number, complex: boolean) {
    this.#complex = complex;
    this.#rhs = [beta, 0];
  }

  /** The least residual. */
  get residual(): number {
    return Math.hypot(...this.#rhs.slice(-2));
  }

  /** Adds a column, given down to the diagonal and then by the real entry below. False if that makes H singular. */
  append(upper: Float64Array, below: number): boolean {
    const k = this.#columns.length;
    const column = new Float64Array(2 * k + 4);
    for (let i = 0; i < upper.length; i++) column[this.#complex ? i : 2 * i] = upper[i];
    column[2 * k + 2] = below;
    for (const [row, rotation] of this.#rotations.entries()) rotate(column, row, rotation);
    const pivot = Math.hypot(column[2 * k], column[2 * k + 1], below);
    if (pivot <= DEPENDENT * lengthOf(column)) return false;
    const rotation = { re: column[2 * k] / pivot, im: column[2 * k + 1] / pivot, s: below / pivot };
    rotate(column, k, rotation);
    this.#rhs.push(0, 0);
    rotate(this.#rhs, k, rotation);
    this.#rotations.push(rotation);
    this.#columns.push(column);
    return true;
  }

  /** y, by back substitution. The rotations have made the diagonal real. */
  solve(): number[] {
    const y = this.#rhs.slice(0, -2);
    for (let k = this.#columns.length - 1; k >= 0; k--) {
      const column = this.#columns[k];
      y[2 * k] /= column[2 * k];
      y[2 * k + 1] /= column[2 * k];
      for (let i = 0; i < 2 * k; i += 2) {
        y[i] -= column[i] * y[2 * k] - column[i + 1] * y[2 * k + 1];
        y[i + 1] -= column[i] * y[2 * k + 1] + column[i + 1] * y[2 * k];
      }
    }
    return this.#complex ? y : y.filter((_, i) => i % 2 === 0);
  }
}
