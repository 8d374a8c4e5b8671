import { type BoxLists, type CubeTree, IntList, levelsOf, type Traversal } from "@farfield/core";
import { touching } from "./touching.js";

/** The options of {@link adaptiveLists}. */
export interface AdaptiveListsOptions {
  /**
   * A W or X pair is summed point by point if its smaller box has at most this many points. Set it to the number of
   * points that cost as much as one expansion. With 0, the default, the lists are the classical ones.
   */
  readonly directBelow?: number;
  /** Boxes with a larger half-width than this, in the caller's units, get no expansion; their pairs are summed directly. */
  readonly largestFar?: number;
}

/** Lists for one box after another. */
class ListBuilder extends IntList {
  readonly first: Int32Array;

  constructor(boxCount: number) {
    super();
    this.first = new Int32Array(boxCount + 1);
  }

  finish(): BoxLists {
    return { first: this.first, boxes: this.view() };
  }
}

class Walk {
  readonly m2l: ListBuilder;
  readonly p2l: ListBuilder;
  readonly m2p: ListBuilder;
  readonly p2p: ListBuilder;
  /** The source boxes that a box leaves to its children: those of its level that touch it, and larger leaves. One that is far but too large is stored as its complement. */
  private readonly near: ListBuilder;
  private readonly tree: CubeTree;
  private readonly directBelow: number;
  private readonly largestFar: number;
  private readonly halfWidths: Float64Array;

  constructor(tree: CubeTree, directBelow: number, largestFar: number) {
    [this.m2l, this.p2l, this.m2p, this.p2p, this.near] = [0, 1, 2, 3, 4].map(() => new ListBuilder(tree.boxCount));
    this.tree = tree;
    this.directBelow = directBelow;
    this.largestFar = largestFar;
    this.halfWidths = Float64Array.from(levelsOf(tree), (level) => tree.halfWidths[level]);
  }

  /** Sorts what the parent left over into the box's lists. */
  visit(box: number): void {
    const { near, m2l, p2l, m2p, p2p } = this;
    const { parents, childFirst, sources, targets } = this.tree;
    const tooLarge = this.halfWidths[box] > this.largestFar;
    if (targets.counts[box] > 0 && box === 0 && sources.count > 0) this.keep(0, 0);
    if (targets.counts[box] > 0 && box > 0) {
      for (let entry = near.first[parents[box]]; entry < near.first[parents[box] + 1]; entry++) {
        const source = near.items[entry];
        if (source < 0) {
          this.keep(box, source);
          continue;
        }
        if (childFirst[source] === childFirst[source + 1]) {
          if (tooLarge || targets.counts[box] <= this.directBelow || this.touches(box, source)) this.keep(box, source);
          else p2l.push(source);
        }
        for (let child = childFirst[source]; child < childFirst[source + 1]; child++) {
          if (sources.counts[child] === 0) continue;
          if (this.touches(box, child)) this.keep(box, child);
          else if (tooLarge) this.keep(box, ~child);
          else m2l.push(child);
        }
      }
    }
    for (const list of [near, m2l, p2l, m2p, p2p]) list.first[box + 1] = list.length;
  }

  /** A source that is still near: a box hands it on, and a leaf has to settle it. */
  private keep(box: number, source: number): void {
    const { childFirst, sources } = this.tree;
    if (childFirst[box] < childFirst[box + 1]) this.near.push(source);
    else if (source < 0) this.p2p.push(~source);
    else if (childFirst[source] === childFirst[source + 1] || sources.counts[source] <= this.directBelow) {
      this.p2p.push(source);
    } else {
      for (let child = childFirst[source]; child < childFirst[source + 1]; child++) {
        if (sources.counts[child] === 0) continue;
        const unfit = sources.counts[child] <= this.directBelow || this.halfWidths[child] > this.largestFar;
        if (unfit || this.touches(box, child)) this.keep(box, child);
        else this.m2p.push(child);
      }
    }
  }

  private touches(a: number, b: number): boolean {
    return touching(this.tree.centres, this.tree.dimension, a, this.halfWidths[a], b, this.halfWidths[b]);
  }
}

/**
 * The U, V, W and X lists of the adaptive fast multipole method, in which boxes are near if they touch
 * (Carrier, Greengard and Rokhlin, "A fast adaptive multipole algorithm for particle simulations").
 */
export function adaptiveLists({
  directBelow = 0,
  largestFar = Infinity,
}: AdaptiveListsOptions = {}): Traversal<CubeTree> {
  return function* (tree, unit) {
    const walk = new Walk(tree, directBelow, largestFar / unit);
    for (let box = 0; box < tree.boxCount; box++) {
      walk.visit(box);
      if (box % 1024 === 0) yield;
    }
    return {
      m2l: walk.m2l.finish(),
      p2l: walk.p2l.finish(),
      m2p: walk.m2p.finish(),
      p2p: walk.p2p.finish(),
      mutual: true,
    };
  };
}
