/** Dense matrices that share no code with the solvers. A complex one is the real matrix of blocks [re −im; im re]. */

export function randomNumbers(count, seed = 1) {
  let state = 7919 * seed;
  return Array.from({ length: count }, () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  });
}

export const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
export const times = (matrix, x) => matrix.map((row) => dot(row, x));
export const transpose = (matrix) => matrix[0].map((_, j) => matrix.map((row) => row[j]));
export const gram = (matrix) => transpose(matrix).map((column) => times(transpose(matrix), column));
export const distance = (x, y) => Math.hypot(...Array.from(y, (value, i) => value - x[i])) / Math.hypot(...y);
export const plusDiagonal = (matrix, entry) => matrix.map((row, i) => row.with(i, row[i] + entry(i)));
export const diagonal = (entries) => (x) => x.map((value, i) => entries[i] * value);

export function operatorOf(matrix) {
  const adjoint = transpose(matrix);
  return { apply: (x) => times(matrix, x), applyAdjoint: async (y) => times(adjoint, y) };
}

export function randomMatrix(rows, columns, complex) {
  return Array.from({ length: rows }, (_, i) => {
    const row = randomNumbers(complex ? 2 * columns : columns, (i + 1) ** 2 + 10);
    return complex ? [row.map((value, j) => (j % 2 ? -value : value)), row.map((_, j) => row[j ^ 1])] : [row];
  }).flat();
}

/** Gaussian elimination with partial pivoting. */
export function eliminate(matrix, rhs) {
  const rows = matrix.map((row, i) => [...row, rhs[i]]);
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.reduce((best, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[best][k]) ? i : best), k);
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (let i = 0; i < rows.length; i++) {
      const factor = rows[i][k] / rows[k][k];
      if (i !== k) rows[i] = rows[i].map((value, j) => value - factor * rows[k][j]);
    }
  }
  return rows.map((row, i) => row.at(-1) / row[i]);
}
