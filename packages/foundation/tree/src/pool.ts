import type { GivenPoints, SortedPoints } from "@farfield/core";
import { type Bounds, emptyBounds } from "./bounds.js";

/** The sources and then any separate targets in one array, whose ranges can be cut in two. */
export class Pool {
  readonly count: number;
  /** Each point's coordinates, and then its number among all the given points. */
  private readonly items: Float64Array;
  private readonly dimension: number;
  private readonly width: number;

  constructor(dimension: number, sets: readonly GivenPoints[]) {
    [this.dimension, this.width] = [dimension, dimension + 1];
    this.count = sets.reduce((all, { count }) => all + count, 0);
    this.items = new Float64Array(this.count * this.width);
    let number = 0;
    for (const { count, coordinates, stride } of sets) {
      for (let point = 0; point < count; point++, number++) {
        for (let axis = 0; axis < dimension; axis++)
          this.items[number * this.width + axis] = coordinates[axis * stride + point];
        this.items[number * this.width + dimension] = number;
      }
    }
  }

  boundsOf(first: number, end: number): Bounds {
    const { items, dimension, width } = this;
    const bounds = emptyBounds(dimension);
    for (let axis = 0; axis < dimension; axis++) {
      let [low, high] = [Infinity, -Infinity];
      for (let at = first * width + axis; at < end * width; at += width) {
        if (items[at] < low) low = items[at];
        if (items[at] > high) high = items[at];
      }
      [bounds.low[axis], bounds.high[axis]] = [low, high];
    }
    return bounds;
  }

  /** The distance from a place to the farthest point of a range. */
  reachFrom(centre: readonly number[], first: number, end: number): number {
    const { items, dimension, width } = this;
    let largest = 0;
    for (let at = first * width; at < end * width; at += width) {
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) square += (items[at + axis] - centre[axis]) ** 2;
      if (square > largest) largest = square;
    }
    return Math.sqrt(largest);
  }

  /** Moves the points below a value to the front of a range, and returns where the others start. */
  cutAt(value: number, axis: number, first: number, end: number): number {
    let cut = first;
    for (let point = first; point < end; point++)
      if (this.items[point * this.width + axis] < value) this.swap(point, cut++);
    return cut;
  }

  /** Likewise for the points whose number passes a test. */
  cutBy(test: (number: number) => boolean, first: number, end: number): number {
    let cut = first;
    for (let point = first; point < end; point++) if (test(this.numberAt(point))) this.swap(point, cut++);
    return cut;
  }

  /** Which of the given points lies at a place. */
  numberAt(place: number): number {
    return this.items[place * this.width + this.dimension];
  }

  /** Moves the lower half of a range to its front (Hoare's selection), and returns where the upper half starts. */
  halve(axis: number, first: number, end: number): number {
    const { items, width } = this;
    const middle = (first + end) >> 1;
    for (let low = first, high = end - 1, turn = 1; low < high; turn++) {
      // Pivots at irrational steps are as good as random ones on ordered input, and repeat.
      const pivot = items[(low + Math.floor(((turn * Math.SQRT2) % 1) * (high - low + 1))) * width + axis];
      let [up, down] = [low, high];
      while (up <= down) {
        while (items[up * width + axis] < pivot) up++;
        while (items[down * width + axis] > pivot) down--;
        if (up <= down) this.swap(up++, down--);
      }
      if (down < middle) low = up;
      if (up > middle) high = down;
    }
    return middle;
  }

  /** Puts the set whose numbers start at `start` into the pool's order, and gives it its share of each box's range. */
  unload(points: GivenPoints, start: number, ranges: readonly { first: number; end: number }[]): SortedPoints {
    const { items, dimension, width } = this;
    const before = new Int32Array(this.count + 1);
    for (let item = 0, place = 0; item < this.count; item++) {
      const point = items[item * width + dimension] - start;
      if (point >= 0 && point < points.count) {
        for (let axis = 0; axis < dimension; axis++)
          points.coordinates[axis * points.stride + place] = items[item * width + axis];
        points.places[point] = place++;
      }
      before[item + 1] = place;
    }
    return {
      ...points,
      first: Int32Array.from(ranges, ({ first }) => before[first]),
      counts: Int32Array.from(ranges, ({ first, end }) => before[end] - before[first]),
    };
  }

  private swap(a: number, b: number): void {
    const { items, width } = this;
    for (let field = 0; field < width; field++) {
      const kept = items[a * width + field];
      items[a * width + field] = items[b * width + field];
      items[b * width + field] = kept;
    }
  }
}
