/** Running sums that each keep their rounding error (Knuth's two-sum), so that a long sum stays good to the last bit. */
export class CompensatedSums {
  readonly #sums: Float64Array;
  readonly #errors: Float64Array;

  constructor(count: number) {
    this.#sums = new Float64Array(count);
    this.#errors = new Float64Array(count);
  }

  add(index: number, term: number): void {
    const before = this.#sums[index];
    const after = before + term;
    const absorbed = after - before;
    this.#errors[index] += before - (after - absorbed) + (term - absorbed);
    this.#sums[index] = after;
  }

  totals(): Float64Array {
    return this.#sums.map((sum, index) => sum + this.#errors[index]);
  }
}
