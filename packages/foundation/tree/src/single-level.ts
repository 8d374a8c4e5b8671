// Traversals that use only the leaves of a tree, and try every pair of them.
import { type AcceptanceRule, NEGLIGIBLE, TOO_NEAR, type Traversal } from "@farfield/core";
import { checkDescent, checkVerdict } from "./descent.js";
import { ListBuilder } from "./list-builder.js";

function overLeaves(accept: AcceptanceRule, list: "m2l" | "p2l"): Traversal {
  const checkTree = checkDescent(accept);
  return function* (tree, unit) {
    checkTree(tree);
    const { boxCount, childFirst, centres, dimension, radii, sources, targets } = tree;
    const [far, near, none] = [0, 1, 2].map(() => new ListBuilder(boxCount));
    const isLeaf = (box: number) => childFirst[box] === childFirst[box + 1];
    const leaves = [...radii.keys()].filter((box) => isLeaf(box) && sources.counts[box] > 0);
    for (let box = 0; box < boxCount; box++) {
      for (const source of isLeaf(box) && targets.counts[box] > 0 ? leaves : []) {
        let square = 0;
        for (let axis = 0; axis < dimension; axis++)
          square += (centres[box * dimension + axis] - centres[source * dimension + axis]) ** 2;
        const verdict = accept({
          distance: unit * Math.sqrt(square),
          sourceRadius: unit * radii[source],
          targetRadius: unit * radii[box],
          sources: sources.counts[source],
          targets: targets.counts[box],
        });
        if (checkVerdict(verdict) !== NEGLIGIBLE) (verdict === TOO_NEAR ? near : far).push(source);
      }
      [far.first[box + 1], near.first[box + 1]] = [far.length, near.length];
      yield;
    }
    return { m2l: none.finish(), p2l: none.finish(), m2p: none.finish(), [list]: far.finish(), p2p: near.finish() };
  };
}

/**
 * The single-level method: any two leaves that the rule accepts are an M2L pair, at the scheme's own order. With leaves of
 * N^⅓ points it takes N^(4/3) steps.
 */
export const singleLevel = ({ accept }: { readonly accept: AcceptanceRule }): Traversal => overLeaves(accept, "m2l");

/**
 * The grouping method: the points of each leaf that the rule accepts go straight into the target's local expansion, at
 * the scheme's own order. With leaves of √N points it takes N^(3/2) steps.
 */
export const grouping = ({ accept }: { readonly accept: AcceptanceRule }): Traversal => overLeaves(accept, "p2l");
