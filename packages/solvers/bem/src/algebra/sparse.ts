import { IntList, type Work } from "@farfield/core";
import { bucketsOf } from "@farfield/mesh/internal";

/** A real matrix by rows. Row i has the entries from `first[i]` up to `first[i + 1]`; those of one column add up. */
export interface Sparse {
  readonly first: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** Collects entries in any order. */
export class Entries {
  private readonly rows = new IntList();
  private readonly columns = new IntList();
  private readonly values: number[] = [];

  add(row: number, column: number, value: number): void {
    this.rows.push(row);
    this.columns.push(column);
    this.values.push(value);
  }

  /** The matrix, with one entry for each place. */
  finish(rowCount: number): Sparse {
    const { first, items } = bucketsOf(this.rows.view(), rowCount);
    const [columns, values, starts] = [
      new Int32Array(items.length),
      new Float64Array(items.length),
      new Int32Array(rowCount + 1),
    ];
    const places = new Int32Array(this.columns.view().reduce((most, column) => Math.max(most, column + 1), 0)).fill(-1);
    let length = 0;
    for (let row = 0; row < rowCount; row++) {
      for (let at = first[row]; at < first[row + 1]; at++) {
        const column = this.columns.items[items[at]];
        if (places[column] < starts[row]) places[column] = length++;
        columns[places[column]] = column;
        values[places[column]] += this.values[items[at]];
      }
      starts[row + 1] = length;
    }
    return { first: starts, columns: columns.slice(0, length), values: values.slice(0, length) };
  }
}

/** Adds factor·Ax to y, for the rows from `start` up to `end`. */
export function addProduct(
  { first, columns, values }: Sparse,
  x: Float64Array,
  y: Float64Array,
  factor = 1,
  start = 0,
  end = first.length - 1,
): Float64Array {
  for (let row = start; row < end; row++) {
    let sum = 0;
    for (let at = first[row], last = first[row + 1]; at < last; at++) sum += values[at] * x[columns[at]];
    y[row] += factor * sum;
  }
  return y;
}

/** Adds factor·Aᵀx to y, for the rows of A from `start` up to `end`. */
export function addTransposedProduct(
  { first, columns, values }: Sparse,
  x: Float64Array,
  y: Float64Array,
  factor = 1,
  start = 0,
  end = first.length - 1,
): Float64Array {
  for (let row = start; row < end; row++) {
    const own = factor * x[row];
    if (own !== 0) for (let at = first[row], last = first[row + 1]; at < last; at++) y[columns[at]] += values[at] * own;
  }
  return y;
}

const ENTRIES_BETWEEN_PAUSES = 2 ** 22;

/** One of those two, with offers of a pause. */
export function* multiplySparse(
  matrix: Sparse,
  isTransposed: boolean,
  x: Float64Array,
  y: Float64Array,
  factor = 1,
): Work {
  const rows = matrix.first.length - 1;
  const step = Math.ceil((rows * ENTRIES_BETWEEN_PAUSES) / (matrix.columns.length + 1));
  for (let start = 0; start < rows; start += step) {
    (isTransposed ? addTransposedProduct : addProduct)(matrix, x, y, factor, start, Math.min(rows, start + step));
    yield;
  }
}

export function diagonalOf({ first, columns, values }: Sparse): Float64Array {
  return new Float64Array(first.length - 1).map((_, row) => {
    let sum = 0;
    for (let at = first[row]; at < first[row + 1]; at++) if (columns[at] === row) sum += values[at];
    return sum;
  });
}
