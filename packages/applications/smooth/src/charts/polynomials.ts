// The polynomials through a chart's nodes.
import { cached, type Work } from "@farfield/core";
import { cross, dot, norm, pointAt } from "@farfield/mesh/internal";
import { interpolatingRule, triangleBasis } from "@farfield/numerics/internal";
import { inverse } from "ml-matrix";
import type { Tables } from "./charts.js";

/** Each node's share in the value at (u, v) of the polynomial through all of them, or in a derivative. */
export function sharesAt(order: number, u: number, v: number, part: "values" | "byU" | "byV" = "values"): Float64Array {
  const coefficients = cached(["chart coefficients", order], () => {
    const atNodes = interpolatingRule(order).nodes.map((node) => [...triangleBasis(order, ...node).values]);
    return Float64Array.from(inverse(atNodes).to1DArray());
  });
  const basis = triangleBasis(order, u, v)[part];
  return basis.map((_, node) => basis.reduce((sum, own, k) => sum + own * coefficients[k * basis.length + node], 0));
}

/** One of the `width` columns of a table, less its first number, weighted by the shares of a chart's nodes. */
export function excessOf(
  table: Float64Array,
  width: number,
  column: number,
  chart: number,
  shares: Float64Array,
): number {
  const first = width * shares.length * chart + column;
  let sum = 0;
  for (let node = 1; node < shares.length; node++) sum += shares[node] * (table[first + width * node] - table[first]);
  return sum;
}

/** The value of that column's polynomial. Taking the first number apart keeps a large offset from costing digits. */
export const interpolated = (
  table: Float64Array,
  width: number,
  column: number,
  chart: number,
  shares: Float64Array,
): number => table[width * shares.length * chart + column] + excessOf(table, width, column, chart, shares);

/** For each chart, the largest angle at a node between the normal of its polynomial and the true one. */
export function* chartErrorsOf({ points, normals }: Tables, order: number): Work<Float64Array> {
  const slopes = interpolatingRule(order).nodes.map((node) => [
    sharesAt(order, ...node, "byU"),
    sharesAt(order, ...node, "byV"),
  ]);
  const errors = new Float64Array(points.length / (3 * slopes.length));
  for (let chart = 0; chart < errors.length; chart++) {
    const along = (shares: Float64Array) =>
      [
        excessOf(points, 3, 0, chart, shares),
        excessOf(points, 3, 1, chart, shares),
        excessOf(points, 3, 2, chart, shares),
      ] as const;
    for (const [node, [byU, byV]] of slopes.entries()) {
      const own = cross(along(byU), along(byV));
      const exact = pointAt(normals, chart * slopes.length + node);
      errors[chart] = Math.max(errors[chart], Math.atan2(norm(cross(own, exact)), dot(own, exact)));
    }
    if (chart % 256 === 0) yield;
  }
  return errors;
}
