// The numbers of a field, and what they say about its size and its error.
import type { Basis } from "../chebyshev/basis.js";
import type { Octree } from "./octree.js";

/** A series for each of `width` components of each cell, one after another. */
export interface Series {
  readonly cells: Octree;
  readonly basis: Basis;
  readonly width: number;
  readonly coefficients: Float64Array;
}

/** Zeros. */
export const seriesOn = (cells: Octree, basis: Basis, width: number): Series => ({
  ...{ cells, basis, width },
  coefficients: new Float64Array(cells.count * width * basis.size),
});

/** A cell's volume, with a box of the grid as the unit. */
export const shareOf = (cells: Octree, cell: number): number => (2 * cells.halfWidth(cell)) ** 3;

export function largestOf(values: Float64Array, first = 0, end = values.length): number {
  let largest = 0;
  for (let at = first; at < end; at++) largest = Math.max(largest, Math.abs(values[at]));
  return largest;
}

/** The degree below the top counts too, since a symmetric function has only every other one. */
const BELOW_TOP = 1 / 4;

/** The absolute sum of a cell's top coefficients, for its roughest component. It stands for the largest error there. */
export function tailOf({ basis: { top, size }, width, coefficients }: Series, cell: number): number {
  let largest = 0;
  for (let start = cell * width * size; start < (cell + 1) * width * size; start += size) {
    const [last, before] = top.map((places) => places.reduce((sum, at) => sum + Math.abs(coefficients[start + at]), 0));
    largest = Math.max(largest, last, before * BELOW_TOP ** 2);
  }
  return largest;
}

/** For each cell, about the L2 norm of all of it or of its tail, in the units of `shareOf`. */
export function normsOf({ cells, basis, width, coefficients }: Series, part: "all" | "tail"): Float64Array {
  const { size, top, squares } = basis;
  const places = part === "all" ? [...squares.keys()] : top.flat();
  const weights = places.map(
    (at, index) => squares[at] * (part === "tail" && index >= top[0].length ? BELOW_TOP ** 4 : 1),
  );
  const scale = largestOf(coefficients) || 1;
  return new Float64Array(cells.count).map((_, cell) => {
    let sum = 0;
    for (let start = cell * width * size; start < (cell + 1) * width * size; start += size)
      for (let index = 0; index < places.length; index++)
        sum += weights[index] * (coefficients[start + places[index]] / scale) ** 2;
    return scale * Math.sqrt(sum * shareOf(cells, cell));
  });
}

/** The root of the sum of the squares, without overflow. */
export function lengthOf(values: Float64Array): number {
  const scale = largestOf(values) || 1;
  return scale * Math.sqrt(values.reduce((sum, value) => sum + (value / scale) ** 2, 0));
}

export const normOf = (series: Series): number => lengthOf(normsOf(series, "all"));

/** a + factor·b, for two on the same cells. */
export const sumOf = (a: Series, b: Series, factor: number): Series => ({
  ...a,
  coefficients: a.coefficients.map((value, at) => value + factor * b.coefficients[at]),
});

/** For each component, in the caller's units. */
export function integralOf({ cells, basis: { size, means }, width, coefficients }: Series): Float64Array {
  const totals = new Float64Array(width);
  for (let cell = 0, start = 0; cell < cells.count; cell++) {
    for (let component = 0; component < width; component++, start += size) {
      let mean = 0;
      for (let at = 0; at < size; at++) mean += means[at] * coefficients[start + at];
      totals[component] += mean * shareOf(cells, cell);
    }
  }
  return totals.map((total) => cells.frame.sides.reduce((product, side) => product * side, total));
}
