/** A list of 32-bit integers that grows. */
export class IntList {
  length = 0;
  /** Valid up to `length`, and replaced when the list grows. */
  items: Int32Array;

  /** Room that is never written costs no memory, so generous `room` is cheaper than growing. */
  constructor(room: Int32Array = new Int32Array(16)) {
    this.items = room;
  }

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = value;
  }

  /** Makes room for `count` more, and returns `items`. */
  reserve(count: number): Int32Array {
    if (this.length + count > this.items.length) {
      const larger = new Int32Array(Math.max(2 * this.length, this.length + count));
      larger.set(this.view());
      this.items = larger;
    }
    return this.items;
  }

  /** Writes the integers to the start of an array, and returns that. */
  copyTo(array: Int32Array): Int32Array {
    // A view of a short list would first move it out of the JavaScript heap.
    if (this.length > 16) array.set(this.view());
    else for (let index = 0; index < this.length; index++) array[index] = this.items[index];
    return array;
  }

  /** The integers so far, not copied. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
