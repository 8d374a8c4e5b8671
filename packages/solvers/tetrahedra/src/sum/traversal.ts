// The lists of a `clusterTree`. Of two clusters that are too near the larger is split, unless it is a leaf. So a cell
// that was left whole still meets the children of its neighbours, which lists within one level would lose. `dualTree`
// does not serve: it splits by counts of points, which differ between the two sides and between a sum and its transpose.
import { FarfieldError, IntList, type Traversal, type Tree } from "@farfield/core";
import { ListBuilder } from "@farfield/tree/internal";
import { HIGHEST_ORDER, type Method } from "../heuristics.js";
import type { Side } from "./sides.js";

const MOST_PAIRS = 2 ** 27;

/** The geometric mean of the radii of the leaves among the cells. Those of the finest level outnumber the rest. */
function finestRadius({ boxCount, childFirst, radii }: Tree, counts: Int32Array): number {
  let [logarithms, leaves] = [0, 0];
  for (let box = 1; box < boxCount; box++) {
    if (counts[box] === 0 || childFirst[box] < childFirst[box + 1]) continue;
    logarithms += Math.log2(radii[box]);
    leaves++;
  }
  return 2 ** (logarithms / leaves);
}

/** Swapping the sides gives the same pairs with the same orders, so that the two sums are each other's transposes. */
export const separatedClusters = (from: Side, { separation, orderOf }: Method): Traversal =>
  function* (tree) {
    const { boxCount, parents, childFirst, centres, radii, sources, targets } = tree;
    const isFromCells = from.kind === "cells";
    const finest = finestRadius(tree, (isFromCells ? sources : targets).counts);
    const [far, near, open, none] = [0, 1, 2, 3].map(() => new ListBuilder(boxCount));
    const orders = new IntList();
    // On a regular mesh many pairs lie right at the bound, and many radii agree. Rounding must not decide for them.
    const [bound, lead] = [separation * (1 + 1e-9), isFromCells ? 1 + 1e-9 : 1 / (1 + 1e-9)];

    function meet(box: number, source: number): void {
      let square = 0;
      for (let axis = 0; axis < 3; axis++) square += (centres[3 * box + axis] - centres[3 * source + axis]) ** 2;
      const ratio = (radii[box] + radii[source]) / Math.sqrt(square);
      const isLeaf = childFirst[box] === childFirst[box + 1];
      if (ratio <= bound) {
        far.push(source);
        orders.push(Math.min(HIGHEST_ORDER, orderOf(ratio, Math.max(radii[box], radii[source]) / finest)));
      } else if (childFirst[source] < childFirst[source + 1] && (isLeaf || lead * radii[source] > radii[box])) {
        for (let child = childFirst[source]; child < childFirst[source + 1]; child++) meet(box, child);
      } else {
        (isLeaf ? near : open).push(source);
      }
    }

    for (let box = 2; box < boxCount; box++) {
      if (box === 2) meet(box, 1);
      else if (targets.counts[box] > 0)
        for (let entry = open.first[parents[box]]; entry < open.first[parents[box] + 1]; entry++)
          meet(box, open.items[entry]);
      for (const lists of [far, near, open]) lists.first[box + 1] = lists.length;
      if (far.length + near.length > MOST_PAIRS) {
        const remedy = "give fewer levels, a larger tolerance or a larger expansions.separation";
        throw new FarfieldError("LIMIT_EXCEEDED", `The sum has more than ${MOST_PAIRS} pairs of clusters; ${remedy}.`);
      }
      if (box % 64 === 0) yield;
    }
    return {
      m2l: { ...far.finish(), orders: orders.view() },
      p2p: near.finish(),
      p2l: none.finish(),
      m2p: none.finish(),
    };
  };
