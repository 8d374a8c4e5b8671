import type { PointSet, Work } from "@farfield/core";

/** The most levels that one key tells apart, and the most bits of it that one pass of the sort takes. */
export const KEY_LEVELS = 10;
const DIGIT_BITS = 10;

/** For each dimension, the numbers with their bits moved that far apart. */
const spreads: Int32Array[] = [];
function spreadFor(dimension: number): Int32Array {
  if (spreads[dimension]) return spreads[dimension];
  const spread = new Int32Array(2 ** KEY_LEVELS);
  for (let cell = 1; cell < spread.length; cell++) spread[cell] = (spread[cell >> 1] << dimension) | (cell & 1);
  spreads[dimension] = spread;
  return spread;
}

/** Equal cells on both sides of a centre, whose faces are exact doubles. */
interface Cells {
  readonly centre: number;
  readonly width: number;
  readonly half: number;
}

/** Adds one axis to the keys. The quotient may round across a face, so the comparisons with the faces decide. */
function addAxis(
  xs: Float64Array,
  { centre, width, half }: Cells,
  spread: Int32Array,
  axis: number,
  items: Int32Array,
) {
  const [perWidth, last] = [1 / width, 2 * half - 1];
  for (let index = 0; index < xs.length; index++) {
    const x = xs[index];
    let cell = ((x - centre) * perWidth + half) | 0;
    const face = centre + (cell - half) * width;
    if (x < face) cell--;
    else if (x >= face + width) cell++;
    const bits = spread[Math.max(0, Math.min(last, cell))] << axis;
    items[2 * index] = axis === 0 ? bits : items[2 * index] | bits;
    items[2 * index + 1] = index;
  }
}

/** A stable sort of pairs of integers by one digit of the first. */
function sortByDigit(from: Int32Array, to: Int32Array, count: number, shift: number, next: Int32Array): void {
  const mask = next.length - 1;
  next.fill(0);
  for (let index = 0; index < count; index++) next[(from[2 * index] >> shift) & mask]++;
  for (let digit = 0, start = 0; digit <= mask; digit++) {
    const size = next[digit];
    next[digit] = start;
    start += size;
  }
  for (let index = 0; index < count; index++) {
    const key = from[2 * index];
    const place = 2 * next[(key >> shift) & mask]++;
    to[place] = key;
    to[place + 1] = from[2 * index + 1];
  }
}

function gatherReals(values: Float64Array, items: Int32Array, spare: Float64Array): void {
  for (let index = 0; index < values.length; index++) spare[index] = values[items[2 * index + 1]];
  values.set(spare.subarray(0, values.length));
}

function gatherInts(values: Int32Array, items: Int32Array, spare: Int32Array, keys: Int32Array): void {
  for (let index = 0; index < values.length; index++) {
    spare[index] = values[items[2 * index + 1]];
    keys[index] = items[2 * index];
  }
  values.set(spare.subarray(0, values.length));
}

/**
 * Sorts one set of points in place, by Morton keys: each digit of a key is a child's number, whose bit a is set on the
 * high side of axis a. A box that is deeper than its keys reach has its range sorted again.
 */
export class Sorter {
  readonly points: PointSet;
  /** The caller's index of the point at each place. */
  readonly order: Int32Array;
  private readonly dimension: number;
  private readonly keys: Int32Array;
  /** A key and an old place for each point of the range that is being sorted. */
  private items: Int32Array;
  private spare: Int32Array;
  private readonly next = new Int32Array(2 ** DIGIT_BITS);

  /** `ints` gives zeros that start on a multiple of eight bytes. */
  constructor(dimension: number, points: PointSet, ints: (count: number) => Int32Array) {
    const { count } = points;
    const all = ints(6 * count);
    this.dimension = dimension;
    this.points = points;
    [this.items, this.spare] = [all.subarray(0, 2 * count), all.subarray(2 * count, 4 * count)];
    [this.keys, this.order] = [all.subarray(4 * count, 5 * count), all.subarray(5 * count)];
    for (let place = 0; place < count; place++) this.order[place] = place;
  }

  /** Sorts a range by the cells that `levels` splits of a cube make. */
  *sortByCells(first: number, count: number, centre: readonly number[], halfWidth: number, levels: number): Work {
    const { dimension } = this;
    const [half, bits] = [2 ** (levels - 1), dimension * levels];
    for (let axis = 0; axis < dimension; axis++) {
      const cells = { centre: centre[axis], width: halfWidth / half, half };
      addAxis(this.along(axis, first, count), cells, spreadFor(dimension), axis, this.items);
      yield;
    }
    const digit = Math.ceil(bits / Math.ceil(bits / DIGIT_BITS));
    for (let shift = 0; shift < bits; shift += digit) {
      sortByDigit(this.items, this.spare, count, shift, this.next.subarray(0, 2 ** digit));
      [this.items, this.spare] = [this.spare, this.items];
      yield;
    }
    yield* this.move(first, count);
  }

  /** How many points of a sorted range lie in each child of a box, whose keys go `levels` further down. */
  countChildren(first: number, count: number, levels: number, counts: Int32Array): void {
    const { keys, dimension } = this;
    const [shift, last] = [dimension * (levels - 1), 2 ** dimension - 1];
    for (let child = 0, start = first; child <= last; start += counts[child++]) {
      let low = start;
      for (let high = first + count; low < high; ) {
        const middle = (low + high) >> 1;
        if (((keys[middle] >> shift) & last) > child) high = middle;
        else low = middle + 1;
      }
      counts[child] = low - start;
    }
  }

  /** Sorts a range by x, then y, then z, which brings equal points together. */
  *sortByCoordinates(first: number, count: number): Work {
    const places = Int32Array.from({ length: count }, (_, index) => first + index).sort((a, b) => this.compare(a, b));
    for (let index = 0; index < count; index++) this.items[2 * index + 1] = places[index] - first;
    yield* this.move(first, count);
  }

  compare(a: number, b: number): number {
    const { coordinates, stride } = this.points;
    for (let start = 0; start < this.dimension * stride; start += stride) {
      if (coordinates[start + a] !== coordinates[start + b]) return coordinates[start + a] - coordinates[start + b];
    }
    return 0;
  }

  private along(axis: number, first: number, count: number): Float64Array {
    const start = axis * this.points.stride + first;
    return this.points.coordinates.subarray(start, start + count);
  }

  /** Puts a range into the order of `items`. */
  private *move(first: number, count: number): Work {
    const { items, spare, order, keys } = this;
    const spareReals = new Float64Array(spare.buffer, spare.byteOffset, count);
    for (let axis = 0; axis < this.dimension; axis++) {
      gatherReals(this.along(axis, first, count), items, spareReals);
      yield;
    }
    gatherInts(order.subarray(first, first + count), items, spare, keys.subarray(first));
  }
}
