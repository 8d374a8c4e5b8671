/** A list of 32-bit integers that grows. */
export class IntList {
  length = 0;
  /** Valid up to `length`, and replaced when the list grows. */
  items = new Int32Array(16);

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  /** The integers so far, not copied. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
