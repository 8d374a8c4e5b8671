// Derivatives of a series, and its products with a coordinate, as sparse matrices.
import { cached } from "@farfield/core";
import type { Basis } from "./basis.js";

export interface SparseMap {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly entries: Float64Array;
}

/** Tₙ′ = 2n (Tₙ₋₁ + Tₙ₋₃ + …), where T₀ counts half. */
function differentiated(series: readonly number[]): number[] {
  const slope = series.map(() => 0);
  for (let n = series.length - 1; n > 0; n--) slope[n - 1] = (slope[n + 1] ?? 0) + 2 * n * series[n];
  slope[0] /= 2;
  return slope;
}

/** x·Tₙ = (Tₙ₊₁ + T|ₙ₋₁|)/2. */
function shifted(series: readonly number[]): number[] {
  const product = [...series, 0].map(() => 0);
  for (const [n, coefficient] of series.entries())
    for (const to of [n + 1, Math.abs(n - 1)]) product[to] += coefficient / 2;
  return product;
}

/** Differentiates by some axes of the cube from −1 to 1, multiplies by the coordinate `factor` if one is given, and truncates. */
export const seriesMap = (from: Basis, to: Basis, axes: readonly number[], factor?: number): SparseMap =>
  cached(["series map", from.degree, to.degree, axes, factor], () => {
    const images = [0, 1, 2].map((axis) =>
      Array.from({ length: from.degree + 1 }, (_, degree) => {
        let series = Array.from({ length: degree + 1 }, (_, n) => Number(n === degree));
        for (const by of axes) if (by === axis) series = differentiated(series);
        return [...(factor === axis ? shifted(series) : series).entries()].filter(([, value]) => value !== 0);
      }),
    );
    const [rows, columns, entries]: number[][] = [[], [], []];
    for (const [column, own] of from.exponents.entries())
      for (const [i, a] of images[0][own[0]])
        for (const [j, b] of images[1][own[1]])
          for (const [k, c] of images[2][own[2]]) {
            if (i + j + k > to.degree) continue;
            rows.push(to.indexOf(i, j, k));
            columns.push(column);
            entries.push(a * b * c);
          }
    return { rows: Int32Array.from(rows), columns: Int32Array.from(columns), entries: Float64Array.from(entries) };
  });

/** Adds a multiple of the image of the series at `start` to the one at `place`. */
export function addImage(
  { rows, columns, entries }: SparseMap,
  factor: number,
  from: Float64Array,
  start: number,
  to: Float64Array,
  place: number,
): void {
  for (let at = 0; at < rows.length; at++) to[place + rows[at]] += factor * entries[at] * from[start + columns[at]];
}
