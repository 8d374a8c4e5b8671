import type { Work, Workspace } from "@farfield/core";
import { type Bounds, emptyBounds, extentOf, include } from "./bounds.js";
import type { Cube } from "./root.js";
import { KEY_LEVELS, type Sorter } from "./sorter.js";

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
  /** How many levels below each box the keys of its points tell apart. */
  private readonly keyed = [0];
  private readonly workspace: Workspace;
  private readonly childSizes = [new Int32Array(8), new Int32Array(8)];
  private readonly depths: readonly number[];

  /** `depths` are the least and the greatest level of a leaf. */
  constructor(workspace: Workspace, root: Cube, sorters: readonly Sorter[], depths: readonly number[]) {
    this.depths = depths;
    this.workspace = workspace;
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
   * With `bounds` on its points, a box that has only one child costs nothing. The bits of `wanted` are children to make
   * even if they are empty, since other ranks have points there.
   */
  *split(box: number, bounds?: Bounds, wanted = 0): Work<boolean> {
    const { dimension, sides, childSizes } = this;
    const centre = this.centres.slice(box * dimension, (box + 1) * dimension);
    const quarter = this.halfWidth(box) / 2;
    if (this.levels[box] >= this.depths[1]) return false;
    if (quarter < 2 ** -500 || centre.some((x) => x + quarter - x !== quarter || x - (x - quarter) !== quarter)) {
      return false;
    }
    const childAt = (point: number[]) => point.reduce((child, x, axis) => child | (+(x >= centre[axis]) << axis), 0);
    const isTogether = bounds && childAt(bounds.low) === childAt(bounds.high);
    const only = isTogether ? childAt(bounds.low) : this.size(box) === 0 ? 0 : -1;
    if (only < 0 && this.keyed[box] === 0) yield* this.sort(box, centre);
    sides.forEach(({ sorter, first, counts }, side) => {
      if (only < 0) sorter.countChildren(first[box], counts[box], this.keyed[box], childSizes[side]);
      else childSizes[side].fill(0)[only] = counts[box];
    });

    this.childFirst[box] = this.levels.length;
    const starts = sides.map(({ first }) => first[box]);
    for (let child = 0; child < 2 ** dimension; child++) {
      if (childSizes[0][child] + childSizes[sides.length - 1][child] === 0 && !((wanted >> child) & 1)) continue;
      for (let side = 0; side < sides.length; side++) {
        sides[side].first.push(starts[side]);
        sides[side].counts.push(childSizes[side][child]);
        starts[side] += childSizes[side][child];
      }
      for (let axis = 0; axis < dimension; axis++)
        this.centres.push(centre[axis] + ((child >> axis) & 1 ? quarter : -quarter));
      this.levels.push(this.levels[box] + 1);
      this.keyed.push(Math.max(0, this.keyed[box] - 1));
      this.childFirst.push(0);
      this.childCounts.push(0);
      this.childCounts[box]++;
    }
    return true;
  }

  /** Which children a box has, as bits. */
  childrenOf(box: number): number {
    const { dimension, centres, childFirst, childCounts } = this;
    let children = 0;
    for (let child = childFirst[box]; child < childFirst[box] + childCounts[box]; child++) {
      let place = 0;
      for (let axis = 0; axis < dimension; axis++)
        place |= +(centres[child * dimension + axis] > centres[box * dimension + axis]) << axis;
      children |= 1 << place;
    }
    return children;
  }

  /** Splits from some leaves down until no leaf holds more than `leafSize` points, its points cannot be parted, or it may stay `whole`. */
  *refine(leafSize: number, from: readonly number[] = [0], whole?: (box: number) => boolean): Work {
    const pending = [...from];
    let handled = 0;
    for (let box = pending.pop(); box !== undefined; box = pending.pop()) {
      const isShallow = this.levels[box] < this.depths[0];
      if (((this.size(box) <= leafSize || whole?.(box)) && !isShallow) || !(yield* this.split(box))) continue;
      handled += this.size(box);
      const bounds = this.childCounts[box] === 1 && !isShallow ? yield* this.boundsOf(box) : undefined;
      if (bounds && extentOf(bounds) === 0) continue;
      while (bounds && this.childCounts[box] === 1 && (yield* this.split(this.childFirst[box], bounds)))
        box = this.childFirst[box];
      for (let child = this.childCounts[box] - 1; child >= 0; child--) pending.push(this.childFirst[box] + child);
      if (handled > PAUSE_AFTER) {
        handled = 0;
        yield;
      }
    }
  }

  /** Sorts a box's points as deep as a surface of them would need, and as the faces of the cells are exact. */
  private *sort(box: number, centre: readonly number[]): Work {
    const halfWidth = this.halfWidth(box);
    const farthest = Math.max(...centre.map(Math.abs)) + halfWidth;
    // A box's width is an 8-bit number times a power of two.
    const exact = Math.min(Math.floor(52 - 8 + Math.log2(halfWidth / farthest)), Math.log2(halfWidth) + 500);
    const levels = Math.max(1, Math.floor(Math.min(KEY_LEVELS, exact, Math.log2(this.size(box)) / 2 + 1)));
    for (const { sorter, first, counts } of this.sides)
      yield* sorter.sortByCells(first[box], counts[box], centre, halfWidth, levels);
    this.keyed[box] = levels;
  }

  *boundsOf(box: number): Work<Bounds> {
    const bounds = emptyBounds(this.dimension);
    for (const { sorter, first, counts } of this.sides)
      yield* include(this.workspace, bounds, sorter.points, first[box], counts[box]);
    return bounds;
  }
}
