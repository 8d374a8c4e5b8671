/** A matrix with at most three entries in a row, which acts along one axis of a tensor grid. */
export class LineMap {
  readonly rows: number;
  readonly columns: number;
  /** Three columns and three weights for each row. */
  private readonly places: Int32Array;
  private readonly weights: Float64Array;

  /** Entries are a row, a column and a weight, and add up. Those of a row lie in neighbouring columns. */
  constructor(rows: number, columns: number, entries: readonly (readonly number[])[]) {
    [this.rows, this.columns, this.places, this.weights] = [
      rows,
      columns,
      new Int32Array(3 * rows),
      new Float64Array(3 * rows),
    ];
    for (const [row, column, weight] of entries) {
      if (weight === 0) continue;
      this.places[3 * row + (column % 3)] = column;
      this.weights[3 * row + (column % 3)] += weight;
    }
  }

  /** Adds the product with `from` to `into`, and returns that. Neighbours along the axis lie `step` apart in both. */
  addTo(into: Float64Array, from: Float64Array, step: number): Float64Array {
    const { rows, columns, places, weights } = this;
    for (let source = 0, at = 0; source < from.length; source += columns * step) {
      for (let entry = 0; entry < 3 * rows; entry += 3) {
        const a = weights[entry];
        const b = weights[entry + 1];
        const c = weights[entry + 2];
        let i = source + places[entry] * step;
        let j = source + places[entry + 1] * step;
        let k = source + places[entry + 2] * step;
        for (const end = at + step; at < end; at++) into[at] += a * from[i++] + b * from[j++] + c * from[k++];
      }
    }
    return into;
  }
}
