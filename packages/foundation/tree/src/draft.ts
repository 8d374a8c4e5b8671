import type { Work } from "@farfield/core";
import { type Bounds, emptyBounds, extentOf, include } from "./bounds.js";
import type { Cube } from "./root.js";
import type { Sorter } from "./sorter.js";

/** How many points or boxes are handled between two offers of a pause. */
export const PAUSE_AFTER = 2 ** 17;

/** A tree while it grows: boxes in the order they were made. Each side is the sources, or the targets if separate. */
export class Draft {
  readonly dimension: number;
  readonly sides: readonly { readonly sorter: Sorter; readonly first: number[]; readonly counts: number[] }[];
  readonly centres: number[];
  readonly levels = [0];
  readonly childFirst = [0];
  readonly childCounts = [0];
  readonly rootHalfWidth: number;
  private readonly childSizes = [new Int32Array(8), new Int32Array(8)];

  constructor(root: Cube, sorters: readonly Sorter[]) {
    this.dimension = root.centre.length;
    this.sides = sorters.map((sorter) => ({ sorter, first: [0], counts: [sorter.points.count] }));
    this.centres = [...root.centre];
    this.rootHalfWidth = root.halfWidth;
  }

  halfWidth(box: number): number {
    return this.rootHalfWidth / 2 ** this.levels[box];
  }

  /** The larger of a box's source and target counts. */
  size(box: number): number {
    return Math.max(this.sides[0].counts[box], this.sides[this.sides.length - 1].counts[box]);
  }

  /**
   * Gives a leaf its non-empty children. Returns false if their centres would not be exact doubles.
   * With `bounds` on its points, a box that has only one child costs nothing.
   */
  split(box: number, bounds?: Bounds): boolean {
    const { dimension, sides, childSizes } = this;
    const centre = this.centres.slice(box * dimension, (box + 1) * dimension);
    const quarter = this.halfWidth(box) / 2;
    if (quarter < 2 ** -500 || centre.some((x) => x + quarter - x !== quarter || x - (x - quarter) !== quarter)) {
      return false;
    }
    const childAt = (point: number[]) => point.reduce((child, x, axis) => child | (+(x >= centre[axis]) << axis), 0);
    const only = bounds && childAt(bounds.low) === childAt(bounds.high) ? childAt(bounds.low) : -1;
    sides.forEach(({ sorter, first, counts }, side) => {
      if (only < 0) sorter.partition(first[box], counts[box], centre, childSizes[side]);
      else childSizes[side].fill(0)[only] = counts[box];
    });

    this.childFirst[box] = this.levels.length;
    const starts = sides.map(({ first }) => first[box]);
    for (let child = 0; child < 2 ** dimension; child++) {
      if (childSizes[0][child] + childSizes[sides.length - 1][child] === 0) continue;
      for (let side = 0; side < sides.length; side++) {
        sides[side].first.push(starts[side]);
        sides[side].counts.push(childSizes[side][child]);
        starts[side] += childSizes[side][child];
      }
      for (let axis = 0; axis < dimension; axis++)
        this.centres.push(centre[axis] + ((child >> axis) & 1 ? quarter : -quarter));
      this.levels.push(this.levels[box] + 1);
      this.childFirst.push(0);
      this.childCounts.push(0);
      this.childCounts[box]++;
    }
    return true;
  }

  /** Splits until no leaf holds more than `leafSize` points, or its points cannot be parted. */
  *refine(leafSize: number): Work {
    const pending = [0];
    let handled = 0;
    for (let box = pending.pop(); box !== undefined; box = pending.pop()) {
      if (this.size(box) <= leafSize || !this.split(box)) continue;
      handled += this.size(box);
      const bounds = this.childCounts[box] === 1 ? this.boundsOf(box) : undefined;
      if (bounds && extentOf(bounds) === 0) continue;
      while (this.childCounts[box] === 1 && this.split(this.childFirst[box], bounds)) box = this.childFirst[box];
      for (let child = this.childCounts[box] - 1; child >= 0; child--) pending.push(this.childFirst[box] + child);
      if (handled > PAUSE_AFTER) {
        handled = 0;
        yield;
      }
    }
  }

  private boundsOf(box: number): Bounds {
    const bounds = emptyBounds(this.dimension);
    for (const { sorter, first, counts } of this.sides) include(bounds, sorter.points, first[box], counts[box]);
    return bounds;
  }
}
