/** A sum that keeps what rounding takes from each addition (Neumaier's variant of Kahan's method). */
export class RunningSum {
  private sum: number;
  private lost = 0;

  constructor(start: number) {
    this.sum = start;
  }

  get value(): number {
    return this.sum + this.lost;
  }

  add(term: number): void {
    const { sum } = this;
    this.sum += term;
    this.lost += Math.abs(sum) >= Math.abs(term) ? sum - this.sum + term : term - this.sum + sum;
  }
}
