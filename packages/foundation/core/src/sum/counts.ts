import { reduced } from "../plugs/cluster.js";
import type { Setting } from "../plugs/scheme.js";
import type { BoxLists, Interactions, Tree } from "../plugs/tree.js";
import type { Work } from "../work/work.js";

/** The size of a sum's lists. */
export interface InteractionCounts {
  /** Pairs of boxes. */
  readonly m2l: number;
  readonly p2l: number;
  readonly m2p: number;
  /** Pairs of points, counted in each direction. */
  readonly p2p: number;
}

function pointPairs({ boxCount, targets }: Tree, sourceCounts: ArrayLike<number>, { first, boxes }: BoxLists): number {
  let pairs = 0;
  for (let box = 0; box < boxCount; box++) {
    let near = 0;
    for (let entry = first[box]; entry < first[box + 1]; entry++) near += sourceCounts[boxes[entry]];
    pairs += near * targets.counts[box];
  }
  return pairs;
}

/** Those of all ranks together. */
export function* countInteractions({ workspace, tree, whole }: Setting, lists: Interactions): Work<InteractionCounts> {
  const far = [lists.m2l, lists.p2l, lists.m2p].map(({ boxes }) => boxes.length);
  const near = pointPairs(tree, whole?.sourceCounts ?? tree.sources.counts, lists.p2p);
  const [m2l, p2l, m2p, p2p] = yield* reduced(workspace.cluster, [...far, near], "sum");
  return { m2l, p2l, m2p, p2p };
}
