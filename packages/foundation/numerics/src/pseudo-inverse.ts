import { defineRoutine, MAX_LANES, real, vector } from "@farfield/codegen";
import { roundUp, type Work, type Workspace } from "@farfield/core";
import { home } from "./home.js";
import type { Matrix } from "./matrix.js";

/** Columns are reflected four at a time, which hides the latency of their sums. */
const SIDE_BY_SIDE = 4;
const TASK_COLUMNS = 32;

/** x ← x − (v·x)v on columns from `first` on, and the squared length of each over the rows that `remaining` marks. */
export const reflectRoutine = defineRoutine(
  {
    name: "reflect",
    home,
    signature: {
      matrix: "reals",
      height: "int",
      top: "int",
      first: "int",
      end: "int",
      reflector: "reals",
      remaining: "reals",
      squares: "reals",
    },
  },
  (code, { matrix, height, top, first, end, reflector, remaining, squares }) => {
    const { lanes } = code.machine;
    const start = code.let(first.plus(code.task.times(TASK_COLUMNS)));
    code.for(start, end.min(start.plus(TASK_COLUMNS)), SIDE_BY_SIDE, (left) => {
      const columns = Array.from({ length: SIDE_BY_SIDE }, (_, index) => ({
        values: code.let(matrix.at(left.plus(index).times(height))),
        dot: code.let(vector(0)),
        square: code.let(vector(0)),
      }));
      code.for(top, height, lanes, (row) => {
        const v = code.let(reflector.vector(row));
        for (const { values, dot } of columns) code.set(dot, dot.plusProduct(v, values.vector(row)));
      });
      for (const { dot } of columns) code.set(dot, vector(dot.sum()));
      code.for(top, height, lanes, (row) => {
        const [v, counts] = [code.let(reflector.vector(row)), code.let(remaining.vector(row))];
        for (const { values, dot, square } of columns) {
          const x = code.let(values.vector(row).minusProduct(dot, v));
          code.store(values.at(row), x);
          code.set(square, square.plusProduct(x.times(counts), x));
        }
      });
      for (const [index, { square }] of columns.entries()) code.store(squares.at(left).at(index), square.sum());
    });
  },
);

/** Task c finds column c of the inverse of an upper triangle, by back substitution into zeros. */
export const invertTriangleRoutine = defineRoutine(
  { name: "invertTriangle", home, signature: { triangle: "reals", inverse: "reals", height: "int" } },
  (code, { triangle, inverse, height }) => {
    const x = code.let(inverse.at(code.task.times(height)));
    code.store(x.at(code.task), real(1));
    code.for(0, code.task.plus(1), 1, (step) => {
      const row = code.let(code.task.minus(step));
      const column = code.let(triangle.at(row.times(height)));
      const solved = code.let(x.get(row).over(column.get(row)));
      code.for(0, row, code.machine.lanes, (above) => {
        code.store(x.at(above), x.vector(above).minusProduct(solved, column.vector(above)));
      });
      code.store(x.at(row), solved);
    });
  },
);

/**
 * A pseudo-inverse as the product `second · first`. Applying them one after the other is
 * stable however ill-conditioned the matrix is; their product, once rounded, would lose the condition number.
 */
export interface PseudoInverse {
  readonly first: Matrix;
  readonly second: Matrix;
}

function swapColumns(matrix: Float64Array, height: number, a: number, b: number): void {
  const kept = matrix.slice(a * height, (a + 1) * height);
  matrix.copyWithin(a * height, b * height, (b + 1) * height);
  matrix.set(kept, b * height);
}

/** Fills `reflector` with the v, of length √2, whose reflection clears a column below row `step`. */
function chooseReflector(column: Float64Array, step: number, length: number, reflector: Float64Array): void {
  const signed = column[step] < 0 ? -length : length;
  const scale = 1 / Math.sqrt(signed * (signed + column[step]));
  reflector.fill(0, 0, step);
  for (let row = step; row < column.length; row++) reflector[row] = column[row] * scale;
  reflector[step] += signed * scale;
}

function* factorise(workspace: Workspace, { entries, rows, columns }: Matrix, least: number): Work<PseudoInverse> {
  // The identity rides along to the right of A, and turns into Qᵀ.
  const [height, end] = [roundUp(rows, MAX_LANES), roundUp(columns + rows, SIDE_BY_SIDE)];
  const [matrix, squares] = [workspace.reals(height * end), workspace.reals(end)];
  const [reflector, remaining] = [workspace.reals(height), workspace.reals(height).fill(1)];
  const columnAt = (column: number) => matrix.subarray(column * height, (column + 1) * height);
  for (let column = 0; column < columns; column++)
    columnAt(column).set(entries.subarray(column * rows, (column + 1) * rows));
  for (let row = 0; row < rows; row++) matrix[(columns + row) * height + row] = 1;

  const reflectFrom = (step: number) => {
    const [top, first] = [step - (step % MAX_LANES), step - (step % SIDE_BY_SIDE)];
    const extent = { tasks: Math.ceil((end - first) / TASK_COLUMNS), cost: 4 * (end - first) * (height - top) };
    return workspace.batch(reflectRoutine, { matrix, height, top, first, end, reflector, remaining, squares }, extent);
  };
  yield reflectFrom(0);
  const order = Array.from({ length: columns }, (_, column) => column);
  let rank = 0;
  for (; rank < Math.min(rows, columns); rank++) {
    let pivot = rank;
    for (let column = rank + 1; column < columns; column++) if (squares[column] > squares[pivot]) pivot = column;
    const length = Math.sqrt(squares[pivot]);
    if (!(length > least)) break;
    swapColumns(matrix, height, rank, pivot);
    [order[rank], order[pivot]] = [order[pivot], order[rank]];
    chooseReflector(columnAt(rank), rank, length, reflector);
    remaining[rank] = 0;
    yield reflectFrom(rank);
    columnAt(rank).fill(0, rank + 1);
  }

  const inverse = workspace.reals(height * rank);
  yield workspace.batch(
    invertTriangleRoutine,
    { triangle: matrix, inverse, height },
    { tasks: rank, cost: rank ** 3 / 3 },
  );
  const [first, second] = [new Float64Array(rank * rows), new Float64Array(columns * rank)];
  for (let row = 0; row < rows; row++) first.set(columnAt(columns + row).subarray(0, rank), row * rank);
  for (let column = 0; column < rank; column++) {
    for (let row = 0; row <= column; row++) second[column * columns + order[row]] = inverse[column * height + row];
  }
  return {
    first: { entries: first, rows: rank, columns: rows },
    second: { entries: second, rows: columns, columns: rank },
  };
}

/**
 * Solves least-squares problems with a matrix A, through Householder's QR factorisation with column pivoting,
 * AΠ = QR. Pivots below `least` are dropped, which leaves Π R⁻¹ · Qᵀ of a lower rank.
 */
export const pseudoInverse = (workspace: Workspace, matrix: Matrix, least: number): Work<PseudoInverse> =>
  workspace.briefly((scratch) => factorise(scratch, matrix, least));
