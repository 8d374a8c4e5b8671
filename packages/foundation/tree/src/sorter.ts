import type { PointSet } from "@farfield/core";

/** Sorts one set of points in place, a box at a time: a radix sort whose digits are the children of a box. */
export class Sorter {
  readonly points: PointSet;
  /** The caller's index of the point at each place. */
  readonly order: Int32Array;
  private readonly dimension: number;
  private readonly destinations: Int32Array;
  private readonly spare: Float64Array;
  private readonly spareOrder: Int32Array;
  private readonly next = new Int32Array(8);

  constructor(dimension: number, points: PointSet) {
    this.dimension = dimension;
    this.points = points;
    this.order = new Int32Array(points.count);
    for (let place = 0; place < points.count; place++) this.order[place] = place;
    this.destinations = new Int32Array(points.count);
    this.spare = new Float64Array(points.count);
    this.spareOrder = new Int32Array(this.spare.buffer);
  }

  /** Groups a range by child, keeping the order within each. Bit a of a child's number is set on the high side of axis a. */
  partition(first: number, count: number, centre: readonly number[], counts: Int32Array): void {
    const { destinations, next, dimension } = this;
    const { coordinates, stride } = this.points;
    const [y, z] = [stride, (dimension - 1) * stride];
    const [cx, cy, cz] = [centre[0], centre[1], centre[2] ?? Infinity];
    counts.fill(0);
    for (let index = 0; index < count; index++) {
      const place = first + index;
      const child =
        +(coordinates[place] >= cx) | (+(coordinates[y + place] >= cy) << 1) | (+(coordinates[z + place] >= cz) << 2);
      destinations[index] = child;
      counts[child]++;
    }
    if (counts.includes(count)) return;
    for (let child = 0, start = 0; child < 8; start += counts[child++]) next[child] = start;
    for (let index = 0; index < count; index++) destinations[index] = next[destinations[index]]++;
    this.move(first, count);
  }

  /** Sorts a range by x, then y, then z, which brings equal points together. */
  sortByCoordinates(first: number, count: number): void {
    const places = Int32Array.from({ length: count }, (_, index) => first + index).sort((a, b) => this.compare(a, b));
    for (let index = 0; index < count; index++) this.destinations[places[index] - first] = index;
    this.move(first, count);
  }

  compare(a: number, b: number): number {
    const { coordinates, stride } = this.points;
    for (let start = 0; start < this.dimension * stride; start += stride) {
      if (coordinates[start + a] !== coordinates[start + b]) return coordinates[start + a] - coordinates[start + b];
    }
    return 0;
  }

  private move(first: number, count: number): void {
    const { destinations, spare, spareOrder, order } = this;
    const { coordinates, stride } = this.points;
    for (let start = first; start < this.dimension * stride; start += stride) {
      for (let index = 0; index < count; index++) spare[destinations[index]] = coordinates[start + index];
      coordinates.set(spare.subarray(0, count), start);
    }
    for (let index = 0; index < count; index++) spareOrder[destinations[index]] = order[first + index];
    order.set(spareOrder.subarray(0, count), first);
  }
}
