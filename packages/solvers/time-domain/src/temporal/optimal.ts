// Hu's optimised bases. Any basis of the order m that is exact on the steps is Lagrange's of that order, plus multiples of
// ηᵖ, p ≥ 1, times backward differences of higher orders. That leaves a least-squares problem with no constraint.
import { expect, schema } from "@farfield/fmm/internal";
import { binomial, gaussLegendre } from "@farfield/numerics";
import { horner } from "@farfield/numerics/internal";
import { Matrix, QrDecomposition } from "ml-matrix";
import { derivativeOf, LONGEST_STENCIL, lagrangeBasis, type TemporalBasis } from "./basis.js";
import { errorOf, responseOf } from "./errors.js";

/** The options of {@link optimalBasis}. */
export interface OptimalBasisOptions {
  /** The earlier steps of its stencil, which is also the degree of its polynomials. */
  readonly past: number;
  /** The degree up to which it is exact. With `past` it is Lagrange's. */
  readonly order: number;
  /** The highest ωΔt that counts, from 0.1 to π. */
  readonly band: number;
}

const readOptions = schema.fields({
  past: schema.whole(1, LONGEST_STENCIL),
  order: schema.whole(1, LONGEST_STENCIL),
  band: schema.positive,
});

/** The basis with the least mean square error in a wave and its first two derivatives, over a band of frequencies. */
export function optimalBasis(options: OptimalBasisOptions): TemporalBasis {
  const { past, order, band } = readOptions("", options);
  expect(order <= past, "order", order, `give at most past, which is ${past}`);
  expect(band >= 0.1 && band <= Math.PI, "band", band, "give from 0.1 to π radians a step");
  const start = lagrangeBasis(order);
  if (order === past) return start;
  const indices = Array.from({ length: past + 1 }, (_, k) => k);
  const changes = indices.slice(order + 1).flatMap((rank) =>
    indices.slice(1).map((power) => ({
      future: 0,
      polynomials: indices.map((k) =>
        indices.map((p) => (p === power && k <= rank ? (-1) ** k * binomial(rank, k) : 0)),
      ),
    })),
  );
  const [places, frequencies] = [gaussLegendre(16, 0, 1), gaussLegendre(24, 0, band)];
  const [rows, sides]: number[][][] = [[], []];
  for (const derivative of [0, 1, 2]) {
    for (const [i, place] of places.nodes.entries()) {
      const weights = changes.map((change) => derivativeOf(change, derivative).map((terms) => horner(terms, place)));
      for (const [j, frequency] of frequencies.nodes.entries()) {
        const scale = Math.sqrt(places.weights[i] * frequencies.weights[j]);
        const responses = weights.map((own) => responseOf(own, 0, frequency));
        for (const [part, error] of errorOf(start, derivative, place, frequency).entries()) {
          rows.push(responses.map((response) => scale * response[part]));
          sides.push([-scale * error]);
        }
      }
    }
  }
  const amounts = new QrDecomposition(new Matrix(rows)).solve(new Matrix(sides)).to1DArray();
  const termAt = (k: number, p: number) =>
    changes.reduce((sum, { polynomials }, at) => sum + amounts[at] * polynomials[k][p], start.polynomials[k]?.[p] ?? 0);
  return { future: 0, polynomials: indices.map((k) => indices.map((p) => termAt(k, p))) };
}
