// Trees on sources of very different sizes and costs.
import type { TreeBuilder } from "@farfield/core";
import { extentOf } from "./bounds.js";
import { largestIn } from "./enclosures.js";
import { acrossMiddle, sidesOf, tightTree } from "./tight-trees.js";

/** The options of {@link mixedTree}. The arrays have a number for each source. */
export interface MixedTreeOptions {
  /** The pairs within a leaf cost at most its square. Where sources or targets are scarce, they count as half the others. */
  readonly leafSize: number;
  /** In the caller's units. */
  readonly sizes: ArrayLike<number>;
  /** Of one near pair. */
  readonly costs: ArrayLike<number>;
}

/** A source is large if its size is above this share of the longest side of its box. */
const LARGE = 0.25;

/**
 * A kd-tree whose leaves hold fewer sources where those cost more (Anderson, Nelson and Ning, "Fully automating the
 * error-constrained fast multipole method"). Sources that are large for their box go into a child of their own. Else a
 * few long filaments would swell every box that they pass on the way down, and leave no far pairs.
 */
export const mixedTree =
  ({ leafSize, sizes, costs }: MixedTreeOptions): TreeBuilder =>
  (dimension, sourcePoints, targetPoints, unit, scratch) =>
    tightTree({ leafSize }, (pool, box, bounds) => {
      const [count, limit] = [box.end - box.first, LARGE * unit * extentOf(bounds)];
      let [sources, cost, large] = [0, 0, 0];
      for (let place = box.first; place < box.end; place++) {
        const number = pool.numberAt(place);
        if (number >= sourcePoints.count) continue;
        sources++;
        cost += costs[number];
        if (sizes[number] > limit) large++;
      }
      const targets = targetPoints === sourcePoints ? count : count - sources;
      if (Math.max(cost, targets / 2) * Math.max(targets, sources / 2) <= leafSize ** 2) return [];
      if (large === 0 || large === count) return acrossMiddle(pool, box, bounds);
      return sidesOf(
        pool.cutBy((number) => number < sourcePoints.count && sizes[number] > limit, box.first, box.end),
        box,
      );
    })(dimension, sourcePoints, targetPoints, unit, scratch);

/** Keeps the expansions of a traversal by radii out of the cores of the sources, or of the targets, which reach this far. */
export const withMargins = (
  builder: TreeBuilder,
  margins: ArrayLike<number>,
  side: "sources" | "targets" = "sources",
): TreeBuilder =>
  function* (dimension, sources, targets, unit, scratch) {
    const tree = yield* builder(dimension, sources, targets, unit, scratch);
    const own = largestIn(tree, tree[side], margins).map((margin) => margin / unit);
    return side === "sources" ? { ...tree, margins: own } : { ...tree, targetMargins: own };
  };
