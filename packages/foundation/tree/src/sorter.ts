import { copyInts, type GivenPoints, roundUp, type Work, type Workspace } from "@farfield/core";
import { countRoutine, DIGIT_BITS, dealRoutine, keyRoutine, permuteRoutine } from "./sort-routines.js";

/** The most levels that one key tells apart. */
export const KEY_LEVELS = 10;

/** The numbers of `KEY_LEVELS` bits, with those moved `dimension` apart. */
function spreadFor(dimension: number): Int32Array {
  const spread = new Int32Array(2 ** KEY_LEVELS);
  for (let cell = 1; cell < spread.length; cell++) spread[cell] = (spread[cell >> 1] << dimension) | (cell & 1);
  return spread;
}

/** The least length of a task, and the most tasks of a step. */
const TASK_LENGTH = 2 ** 14;
const MOST_TASKS = 32;

/** How `count` items are cut into tasks. */
function cutOf(count: number) {
  const length = Math.max(TASK_LENGTH, roundUp(count / MOST_TASKS, 16));
  return { range: { count, length }, extent: { tasks: Math.ceil(count / length), cost: 20 * count } };
}

/** Turns each task's count of each digit into the place where its first such item belongs. */
function accumulate(tallies: Int32Array, tasks: number, digits: number): void {
  for (let digit = 0, start = 0; digit < digits; digit++) {
    for (let task = 0; task < tasks; task++) {
      const size = tallies[(task << DIGIT_BITS) + digit];
      tallies[(task << DIGIT_BITS) + digit] = start;
      start += size;
    }
  }
}

/**
 * Sorts one set of points in place, by Morton keys: each digit of a key is a child's number, whose bit a is set on the
 * high side of axis a. A box that is deeper than its keys reach has its range sorted again.
 */
export class Sorter {
  readonly points: GivenPoints;
  /** The caller's index of the point at each place. */
  readonly order: Int32Array;
  private readonly dimension: number;
  private readonly workspace: Workspace;
  /** A key and an old place for each point, and as much room again. */
  private readonly items: Int32Array;
  private readonly spare: Int32Array;
  private readonly tallies: Int32Array;
  private readonly forKeys: { spread: Int32Array; centre: Float64Array; spill: Float64Array };

  constructor(workspace: Workspace, dimension: number, points: GivenPoints) {
    const { count } = points;
    this.workspace = workspace;
    this.dimension = dimension;
    this.points = points;
    [this.items, this.spare, this.order] = [2, 2, 1].map((each) => workspace.ints(each * count));
    this.tallies = workspace.ints(Math.min(MOST_TASKS, Math.ceil(count / TASK_LENGTH)) << DIGIT_BITS);
    const spread = copyInts(workspace, spreadFor(dimension));
    this.forKeys = { spread, centre: workspace.reals(dimension), spill: workspace.reals(16 * workspace.threads) };
    for (let place = 0; place < count; place++) this.order[place] = place;
  }

  /** Sorts a range by the cells that `levels` splits of a cube make. */
  *sortByCells(first: number, count: number, centre: readonly number[], halfWidth: number, levels: number): Work {
    const { workspace, dimension, tallies, forKeys } = this;
    const { range, extent } = cutOf(count);
    const [half, bits] = [2 ** (levels - 1), dimension * levels];
    const passes = Math.ceil(bits / DIGIT_BITS);
    const digit = Math.ceil(bits / passes);
    // The passes go to and fro, and the last must end in the points' own items.
    let [items, sorted] = [this.items.subarray(2 * first), this.spare];
    if (passes % 2) [items, sorted] = [sorted, items];
    forKeys.centre.set(centre);
    const cells = { coordinates: this.points.coordinates.subarray(first), stride: this.points.stride, dimension, half };
    yield workspace.batch(keyRoutine, { ...range, ...forKeys, ...cells, width: halfWidth / half, items }, extent);
    for (let pass = 0; pass < passes; pass++) {
      const values = { ...range, items, sorted, tallies, shift: pass * digit, mask: 2 ** digit - 1 };
      tallies.fill(0, 0, extent.tasks << DIGIT_BITS);
      yield workspace.batch(countRoutine, values, extent);
      accumulate(tallies, extent.tasks, 2 ** digit);
      yield workspace.batch(dealRoutine, values, extent);
      [items, sorted] = [sorted, items];
    }
    yield* this.move(first, count);
  }

  /** How many points of a sorted range lie in each child of a box, whose keys go `levels` further down. */
  countChildren(first: number, count: number, levels: number, counts: Int32Array): void {
    const { items, dimension } = this;
    const [shift, last] = [dimension * (levels - 1), 2 ** dimension - 1];
    for (let child = 0, start = first; child <= last; start += counts[child++]) {
      let low = start;
      for (let high = first + count; low < high; ) {
        const middle = (low + high) >> 1;
        if (((items[2 * middle] >> shift) & last) > child) high = middle;
        else low = middle + 1;
      }
      counts[child] = low - start;
    }
  }

  /** Sorts a range by x, then y, then z, which brings equal points together. */
  *sortByCoordinates(first: number, count: number): Work {
    const places = Int32Array.from({ length: count }, (_, index) => first + index).sort((a, b) => this.compare(a, b));
    for (let index = 0; index < count; index++) this.items[2 * (first + index) + 1] = places[index] - first;
    yield* this.move(first, count);
  }

  compare(a: number, b: number): number {
    const { coordinates, stride } = this.points;
    for (let start = 0; start < this.dimension * stride; start += stride) {
      if (coordinates[start + a] !== coordinates[start + b]) return coordinates[start + a] - coordinates[start + b];
    }
    return 0;
  }

  /** Puts a range into the order of its items. */
  private *move(first: number, count: number): Work {
    const { buffer, byteOffset } = this.points.coordinates;
    const axes = Array.from(
      { length: this.dimension },
      (_, axis) => new Int32Array(buffer, byteOffset + 8 * (axis * this.points.stride + first), 2 * count),
    );
    const { range, extent } = cutOf(count);
    for (const values of count ? [...axes, this.order.subarray(first, first + count)] : []) {
      const arrays = { items: this.items.subarray(2 * first), values, sorted: this.spare };
      yield this.workspace.batch(permuteRoutine, { ...range, ...arrays, words: values.length / count }, extent);
      values.set(this.spare.subarray(0, values.length));
    }
  }
}
