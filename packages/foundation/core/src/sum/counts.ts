import type { BoxLists, Interactions, Tree } from "../plugs/tree.js";

/** The size of a sum's lists. */
export interface InteractionCounts {
  /** Pairs of boxes. */
  readonly m2l: number;
  readonly p2l: number;
  readonly m2p: number;
  /** Pairs of points, counted in each direction. */
  readonly p2p: number;
}

function pointPairs({ boxCount, sources, targets }: Tree, { first, boxes }: BoxLists): number {
  let pairs = 0;
  for (let box = 0; box < boxCount; box++) {
    let near = 0;
    for (let entry = first[box]; entry < first[box + 1]; entry++) near += sources.counts[boxes[entry]];
    pairs += near * targets.counts[box];
  }
  return pairs;
}

export const countInteractions = (tree: Tree, { m2l, p2l, m2p, p2p }: Interactions): InteractionCounts => ({
  m2l: m2l.boxes.length,
  p2l: p2l.boxes.length,
  m2p: m2p.boxes.length,
  p2p: pointPairs(tree, p2p),
});
