// Interpolation between time steps. At the time tₙ − η·Δt, with 0 ≤ η < 1, a signal is Σ Sₖ(η)·u(tₙ + (future − k)·Δt).
import { checkWhole } from "@farfield/core";

/** A rule that interpolates between steps, by one polynomial in η for each step of its stencil. */
export interface TemporalBasis {
  /** The steps of the stencil that lie after tₙ. Only a basis with none can march. */
  readonly future: number;
  /** For each step, the latest first: the coefficients of 1, η, η² … */
  readonly polynomials: readonly (readonly number[])[];
}

/** The most steps of a stencil before tₙ, and after it. */
export const LONGEST_STENCIL = 8;

/** Lagrange's polynomials through the present step, `past` earlier ones and `future` later ones. */
export function lagrangeBasis(past: number, future = 0): TemporalBasis {
  checkWhole("past", past, 1, LONGEST_STENCIL);
  checkWhole("future", future, 0, LONGEST_STENCIL);
  return { future, polynomials: lagrangePolynomials(Array.from({ length: past + future + 1 }, (_, k) => k - future)) };
}

/** For each node, the coefficients of the polynomial that is 1 there and 0 at the others. */
export const lagrangePolynomials = (nodes: readonly number[]): number[][] =>
  nodes.map((own) => {
    let terms = [1];
    for (const other of nodes.filter((node) => node !== own))
      terms = [...terms, 0].map((term, p) => ((terms[p - 1] ?? 0) - other * term) / (own - other));
    return terms;
  });

/** The polynomials that give a derivative in time, for Δt = 1. Time runs against η. */
export const derivativeOf = ({ polynomials }: TemporalBasis, order: number): number[][] =>
  polynomials.map((own) => {
    let terms = [...own];
    for (let done = 0; done < order; done++) terms = slopeOf(terms).map((term) => -term);
    return terms;
  });

export const slopeOf = (terms: readonly number[]): number[] => terms.slice(1).map((term, p) => (p + 1) * term);
