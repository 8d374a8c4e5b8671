import { IntList } from "../int-list.js";
import type { Pass } from "../plugs/scheme.js";
import type { BoxLists, Interactions, Tree } from "../plugs/tree.js";

/**
 * Gives an expansion to each `listed` box, and to the children through which it reaches its points.
 * A box goes through its children only if one of them is listed too. That skips the long chains above a tight
 * cluster, down which the error of a local expansion's derivatives would double with each level.
 */
function passOver(tree: Tree, counts: Int32Array, wanted: Uint8Array, listed: Uint8Array): Pass {
  const { boxCount, levelFirst, childFirst, images } = tree;
  const isLinked = new Uint8Array(boxCount);
  const [boxes, atPoints, linked]: Int32Array[][] = [[], [], []];
  for (let level = 0; level + 1 < levelFirst.length; level++) {
    const [all, ends, links] = [new IntList(), new IntList(), new IntList()];
    for (let box = levelFirst[level]; box < levelFirst[level + 1]; box++) {
      // An image, or a box of another rank, gets its expansion from elsewhere.
      const isGuest = counts[box] === 0 || images?.shiftStarts[box];
      if (!(isGuest ? wanted[box] : listed[box] || isLinked[box])) continue;
      all.push(box);
      if (isGuest) continue;
      if (isLinked[box]) links.push(box);
      let throughChildren = 0;
      for (let child = childFirst[box]; child < childFirst[box + 1]; child++) throughChildren |= listed[child];
      if (throughChildren) isLinked.fill(1, childFirst[box], childFirst[box + 1]);
      else ends.push(box);
    }
    boxes.push(all.view());
    atPoints.push(ends.view());
    linked.push(links.view());
  }
  return { boxes, atPoints, linked };
}

function markSources(marks: Uint8Array, { boxes }: BoxLists): void {
  for (let entry = 0; entry < boxes.length; entry++) marks[boxes[entry]] = 1;
}

function markTargets(marks: Uint8Array, { first }: BoxLists): void {
  for (let box = 0; box < marks.length; box++) if (first[box + 1] > first[box]) marks[box] = 1;
}

/** For each box, whether some lists read its multipole expansion, and whether they add to its local one. @internal */
export interface Marks {
  readonly sending: Uint8Array;
  readonly receiving: Uint8Array;
}

/** @internal */
export function marksOf(tree: Tree, lists: Interactions, more?: Interactions): Marks {
  const [sending, receiving] = [new Uint8Array(tree.boxCount), new Uint8Array(tree.boxCount)];
  for (const { m2l, m2p, p2l } of more ? [lists, more] : [lists]) {
    markSources(sending, m2l);
    markSources(sending, m2p);
    markTargets(receiving, m2l);
    markTargets(receiving, p2l);
  }
  for (const [box, original] of tree.images?.originals.entries() ?? []) sending[original] |= sending[box];
  return { sending, receiving };
}

/** Which boxes need a multipole expansion, and which a local one, for this rank's lists and for those of `all`. @internal */
export function planPasses(tree: Tree, own: Marks, all = own): { upward: Pass; downward: Pass } {
  return {
    upward: passOver(tree, tree.sources.counts, own.sending, all.sending),
    downward: passOver(tree, tree.targets.counts, own.receiving, all.receiving),
  };
}
