/**
 * ‖actual − exact‖₂ / ‖exact‖₂. It is 0 for equal arrays, even of zeros, and Infinity if a value is not finite, so
 * that a NaN fails a comparison written either way round.
 */
export function relativeError(actual: ArrayLike<number>, exact: ArrayLike<number>): number {
  if (actual.length !== exact.length) {
    throw new RangeError(`actual has ${actual.length} values, but exact has ${exact.length}.`);
  }
  // hypot keeps the norms clear of overflow and underflow in any units.
  let difference = 0;
  let norm = 0;
  for (let i = 0; i < exact.length; i++) {
    difference = Math.hypot(difference, actual[i] - exact[i]);
    norm = Math.hypot(norm, exact[i]);
  }
  if (!Number.isFinite(difference)) return Number.POSITIVE_INFINITY;
  return difference === 0 ? 0 : difference / norm;
}

/** The rows at `indices` of a flat table with `width` values in each row. */
export function pickRows(values: ArrayLike<number>, indices: ArrayLike<number>, width: number): Float64Array {
  const rows = new Float64Array(indices.length * width);
  for (let row = 0; row < indices.length; row++) {
    const start = indices[row] * width;
    if (!(start >= 0 && start + width <= values.length)) {
      throw new RangeError(`Row ${indices[row]} is outside a table of ${values.length / width} rows.`);
    }
    for (let column = 0; column < width; column++) rows[row * width + column] = values[start + column];
  }
  return rows;
}

/** The largest `relativeError` among the outputs of `exact`. */
export function largestError(
  actual: Readonly<Record<string, ArrayLike<number>>>,
  exact: Readonly<Record<string, ArrayLike<number>>>,
): number {
  return Math.max(...Object.entries(exact).map(([name, values]) => relativeError(actual[name], values)));
}
