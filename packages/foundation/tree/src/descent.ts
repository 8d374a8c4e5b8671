// Traversals that start with the root against itself, and split boxes until a rule accepts them.
import {
  type AcceptanceRule,
  type BoxLists,
  FarfieldError,
  IntList,
  NEGLIGIBLE,
  quote,
  TOO_NEAR,
  type Traversal,
  type Tree,
  type Work,
} from "@farfield/core";
import { ListBuilder } from "./list-builder.js";

/** The options of {@link dualTree} and {@link treecode}. */
export interface DescentOptions {
  readonly accept: AcceptanceRule;
  /** Two boxes with at most this many pairs of points are summed directly, however far apart. 0 by default. */
  readonly directBelow?: number | undefined;
}

/** Stands for the scheme's own order, whatever that is. */
const FULL_ORDER = 2 ** 30;

class Descent {
  readonly far: ListBuilder;
  readonly near: ListBuilder;
  private readonly orders = new IntList();
  /** The sources that a box leaves to its children. One that is to be summed directly is stored as its complement. */
  private readonly open: ListBuilder;
  private readonly pending = new IntList();
  private readonly meeting = { distance: 0.5, sourceRadius: 0.5, targetRadius: 0.5, sources: 0, targets: 0 };
  private readonly tree: Tree;
  private readonly unit: number;
  private readonly accept: AcceptanceRule;
  private readonly directBelow: number;
  /** False for a treecode, in which only leaves meet sources. */
  private readonly isDual: boolean;

  constructor(tree: Tree, unit: number, { accept, directBelow = 0 }: DescentOptions, isDual: boolean) {
    [this.far, this.near, this.open] = [0, 1, 2].map(() => new ListBuilder(tree.boxCount));
    [this.tree, this.unit, this.accept, this.directBelow, this.isDual] = [tree, unit, accept, directBelow, isDual];
  }

  *walk(): Work {
    const { far, near, open, pending } = this;
    const { boxCount, parents, targets } = this.tree;
    const lists = [far, near, open];
    for (let box = 0; box < boxCount; box++) {
      if (targets.counts[box] > 0) {
        const parent = parents[box];
        if (box === 0) pending.push(0);
        else for (let entry = open.first[parent + 1]; entry > open.first[parent]; ) pending.push(open.items[--entry]);
        while (pending.length > 0) this.meet(box, pending.items[--pending.length]);
      }
      for (const list of lists) list.first[box + 1] = list.length;
      if (box % 256 === 0) yield;
    }
  }

  farLists(): BoxLists {
    const orders = this.orders.view();
    return { ...this.far.finish(), orders: orders.some((order) => order < FULL_ORDER) ? orders : undefined };
  }

  private meet(box: number, source: number): void {
    const { childFirst, sources, targets } = this.tree;
    const isLeaf = childFirst[box] === childFirst[box + 1];
    const kept = isLeaf ? this.near : this.open;
    if (source < 0 || !(isLeaf || this.isDual)) {
      kept.push(isLeaf ? ~source : source);
      return;
    }
    if (sources.counts[source] === 0) return;
    const verdict = this.verdictOn(box, source);
    if (verdict === NEGLIGIBLE) return;
    // A box is as large as all its points make it, whichever of them take part here.
    const excess = sources.counts[source] + targets.counts[source] - sources.counts[box] - targets.counts[box];
    if (sources.counts[source] * targets.counts[box] <= this.directBelow) {
      kept.push(isLeaf ? source : ~source);
    } else if (verdict !== TOO_NEAR) {
      this.far.push(source);
      this.orders.push(Math.min(FULL_ORDER, Math.ceil(verdict)));
    } else if (childFirst[source] === childFirst[source + 1]) {
      kept.push(source);
    } else if (isLeaf || excess > 0 || (excess === 0 && source <= box)) {
      // The box with more points is split, and a box against itself on both sides, so that both directions agree.
      const into = source === box ? this.open : this.pending;
      const first = childFirst[source];
      const end = childFirst[source + 1];
      for (let child = first; child < end; child++) into.push(into === this.open ? child : first + end - 1 - child);
    } else {
      kept.push(source);
    }
  }

  private verdictOn(box: number, source: number): number {
    const { meeting, unit } = this;
    const { centres, dimension, sources, targets } = this.tree;
    let square = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const gap = centres[box * dimension + axis] - centres[source * dimension + axis];
      square += gap * gap;
    }
    meeting.distance = unit * Math.sqrt(square);
    const verdict = this.ask(box, source);
    if (verdict === TOO_NEAR || !this.isDual || sources !== targets) return verdict;
    // Near pairs have to be listed in both directions, whatever the rule.
    const reverse = this.ask(source, box);
    return reverse === TOO_NEAR || verdict === NEGLIGIBLE ? reverse : verdict;
  }

  private ask(target: number, source: number): number {
    const { meeting, unit } = this;
    const { radii, margins, targetMargins, sources, targets } = this.tree;
    if (margins && meeting.distance < unit * (radii[source] + margins[source] + radii[target])) return TOO_NEAR;
    if (targetMargins && meeting.distance < unit * (radii[source] + targetMargins[target] + radii[target]))
      return TOO_NEAR;
    meeting.sourceRadius = unit * radii[source];
    meeting.targetRadius = unit * radii[target];
    meeting.sources = sources.counts[source];
    meeting.targets = targets.counts[target];
    return checkVerdict(this.accept(meeting));
  }
}

export function checkVerdict(verdict: number): number {
  if (verdict >= 1 || verdict === TOO_NEAR || verdict === NEGLIGIBLE) {
    if (typeof verdict === "number") return verdict;
  }
  const message = `accept returned ${quote(verdict)}; return an order of at least 1, TOO_NEAR or NEGLIGIBLE.`;
  throw new FarfieldError("INVALID_ARGUMENT", message);
}

/** Checks a rule now, and returns the check of the tree that it will be used on. */
export function checkDescent(accept: AcceptanceRule): (tree: Tree) => void {
  if (typeof accept !== "function") {
    const message = `accept is ${quote(accept)}; give a rule such as separatedSpheres({ threshold: 0.5 }).`;
    throw new FarfieldError("INVALID_ARGUMENT", message);
  }
  return ({ images }) => {
    if (images)
      throw new FarfieldError("UNSUPPORTED", "This traversal does not wrap around a cell; use adaptiveLists.");
  };
}

function descending(options: DescentOptions, isDual: boolean): Traversal {
  const checkTree = checkDescent(options.accept);
  return function* (tree, unit) {
    checkTree(tree);
    const descent = new Descent(tree, unit, options, isDual);
    yield* descent.walk();
    const [far, none] = [descent.farLists(), new ListBuilder(tree.boxCount).finish()];
    return {
      m2l: isDual ? far : none,
      m2p: isDual ? none : far,
      p2l: none,
      p2p: descent.near.finish(),
      mutual: isDual,
    };
  };
}

/**
 * Dual-tree traversal (Dehnen, "A hierarchical O(N) force calculation algorithm"), for any tree. Two boxes that the rule
 * accepts are an M2L pair, whatever their sizes; of any other two, the one with more points is split.
 */
export const dualTree = (options: DescentOptions): Traversal => descending(options, true);

/** A treecode, for any tree. Each leaf evaluates the multipole expansions of the largest boxes that the rule accepts. */
export const treecode = (options: DescentOptions): Traversal => descending(options, false);
