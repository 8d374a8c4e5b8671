/** One message, made of runs of numbers that lie anywhere. */
export class Parcel {
  readonly values: Float64Array;
  private readonly runs: readonly Float64Array[];

  constructor(runs: readonly Float64Array[]) {
    this.runs = runs;
    this.values = new Float64Array(runs.reduce((sum, { length }) => sum + length, 0));
  }

  pack(): Float64Array {
    this.each((run, at) => this.values.set(run, at));
    return this.values;
  }

  unpack(): void {
    this.each((run, at) => run.set(this.values.subarray(at, at + run.length)));
  }

  /** Adds the message to its runs. */
  add(): void {
    const { values } = this;
    this.each((run, at) => {
      for (let index = 0; index < run.length; index++) run[index] += values[at + index];
    });
  }

  private each(visit: (run: Float64Array, at: number) => void): void {
    let at = 0;
    for (const run of this.runs) {
      visit(run, at);
      at += run.length;
    }
  }
}

/** Ranges of points, with those that follow each other joined. */
export class PointRanges {
  private readonly ranges: { first: number; end: number }[] = [];

  add(first: number, count: number): void {
    const last = this.ranges.at(-1);
    if (last?.end === first) last.end += count;
    else if (count > 0) this.ranges.push({ first, end: first + count });
  }

  /** Their runs in the first `rows` rows of some values. */
  runsIn(values: Float64Array, stride: number, rows: number): Float64Array[] {
    return Array.from({ length: rows }, (_, row) =>
      this.ranges.map(({ first, end }) => values.subarray(row * stride + first, row * stride + end)),
    ).flat();
  }
}
