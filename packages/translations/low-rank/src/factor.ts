import { Matrix, QrDecomposition, SingularValueDecomposition } from "ml-matrix";

/** The matrix Σ leftᵢ·rightᵢᵀ. */
export interface Factors {
  readonly left: readonly Float64Array[];
  readonly right: readonly Float64Array[];
}

/** Elimination goes on to this share of the threshold, which leaves the decision to the singular values. */
const OVERSHOOT = 0.1;

const asColumns = (vectors: readonly Float64Array[]) =>
  new Matrix(vectors.map((vector) => Array.from(vector))).transpose();
const columnsOf = (matrix: Matrix, count: number) =>
  Array.from({ length: count }, (_, column) => Float64Array.from(matrix.getColumn(column)));

/** An orthonormal basis of some vectors, and their coordinates in it. */
function orthogonalise(vectors: readonly Float64Array[]): [basis: Matrix, coordinates: Matrix] {
  const matrix = asColumns(vectors);
  if (matrix.columns >= matrix.rows) return [Matrix.eye(matrix.rows), matrix];
  const { orthogonalMatrix, upperTriangularMatrix } = new QrDecomposition(matrix);
  return [orthogonalMatrix, upperTriangularMatrix];
}

/** The singular value decomposition of a product, without the values below `tolerance` times the largest. */
export function truncated({ left, right }: Factors, tolerance: number): Factors {
  if (left.length === 0) return { left, right };
  const [[leftBasis, a], [rightBasis, b]] = [left, right].map(orthogonalise);
  const svd = new SingularValueDecomposition(a.mmul(b.transpose()), { autoTranspose: true });
  const rank = svd.diagonal.filter((value) => value > tolerance * svd.diagonal[0]).length;
  return {
    left: columnsOf(leftBasis.mmul(svd.leftSingularVectors), rank).map((column, index) =>
      column.map((x) => x * svd.diagonal[index]),
    ),
    right: columnsOf(rightBasis.mmul(svd.rightSingularVectors), rank),
  };
}

/** Factors a matrix, given by its columns, which are used up. Elimination with complete pivoting finds its few directions first. */
export function factorise(columns: Float64Array[], tolerance: number): Factors {
  const [left, right]: Float64Array[][] = [[], []];
  const { length: rows } = columns[0];
  for (let threshold = 0; left.length < Math.min(rows, columns.length); ) {
    let [largest, squares, pivotRow, pivotColumn] = [0, 0, 0, 0];
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      for (let row = 0; row < rows; row++) {
        squares += column[row] * column[row];
        if (Math.abs(column[row]) <= largest) continue;
        largest = Math.abs(column[row]);
        pivotRow = row;
        pivotColumn = index;
      }
    }
    threshold ||= (OVERSHOOT * tolerance) ** 2 * squares;
    if (squares <= threshold) break;
    const pivot = columns[pivotColumn].slice();
    const weights = Float64Array.from(columns, (column) => column[pivotRow] / pivot[pivotRow]);
    for (let index = 0; index < columns.length; index++) {
      const [column, weight] = [columns[index], weights[index]];
      for (let row = 0; row < rows; row++) column[row] -= weight * pivot[row];
    }
    left.push(pivot);
    right.push(weights);
  }
  return truncated({ left, right }, tolerance);
}
