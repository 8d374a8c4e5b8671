// Polynomial interpolation on a part of the plane that may have any shape.
import { DEGREE } from "./heuristics.js";

export type Point = readonly [x: number, y: number];

const TERMS = ((DEGREE + 1) * (DEGREE + 2)) / 2;

/** A term that is smaller than this at every candidate is left out, as across a narrow gap. */
const LEAST_PIVOT = 1e-3;

const monomials = new Float64Array(TERMS);

export class Patch {
  readonly nodes: Point[] = [];
  /** The coefficients of the polynomial that is 1 at each node, and 0 at the others. */
  private readonly polynomials: Float64Array[] = [];
  private readonly centre: Point;
  private readonly radius: number;

  /** Gaussian elimination picks the nodes: for each term in turn, the candidate where what is left of it is largest. */
  constructor(centre: Point, radius: number, candidates: readonly Point[]) {
    [this.centre, this.radius] = [centre, radius];
    const all = Array.from({ length: TERMS }, (_, term) => new Float64Array(TERMS).fill(1, term, term + 1));
    for (const polynomial of all) {
      const sizes = candidates.map(([x, y]) => Math.abs(dot(polynomial, this.monomialsAt(x, y))));
      const largest = Math.max(...sizes);
      if (largest < LEAST_PIVOT) continue;
      const node = candidates[sizes.indexOf(largest)];
      const values = this.monomialsAt(...node);
      const pivot = dot(polynomial, values);
      for (let term = 0; term < TERMS; term++) polynomial[term] /= pivot;
      for (const other of all) {
        const factor = other === polynomial ? 0 : dot(other, values);
        for (let term = 0; term < TERMS; term++) other[term] -= factor * polynomial[term];
      }
      this.nodes.push(node);
      this.polynomials.push(polynomial);
    }
  }

  /** Visits each node with its weight in the value at a point. */
  weigh(x: number, y: number, visit: (node: number, weight: number) => void): void {
    const values = this.monomialsAt(x, y);
    for (let node = 0; node < this.nodes.length; node++) visit(node, dot(this.polynomials[node], values));
  }

  /** By rising degree. The next call overwrites them. */
  private monomialsAt(x: number, y: number): Float64Array {
    const u = (x - this.centre[0]) / this.radius;
    const v = (y - this.centre[1]) / this.radius;
    monomials[0] = 1;
    for (let degree = 1, at = 1; degree <= DEGREE; degree++, at++) {
      for (const end = at + degree; at < end; at++) monomials[at] = u * monomials[at - degree];
      monomials[at] = v * monomials[at - degree - 1];
    }
    return monomials;
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < TERMS; at++) sum += a[at] * b[at];
  return sum;
}
