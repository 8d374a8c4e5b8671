// Finds out whose multipoles each rank needs.
import { levelsOf, type Marks, type Tree, type Work } from "@farfield/core";
import type { Channel } from "../channel.js";
import { allToAll, reduce } from "../collectives.js";
import type { EssentialTree } from "./essential-tree.js";

/** Boxes have the numbers of the draft. */
export interface MultipoleTrade {
  /** The marks of this rank's tree, from the lists of all ranks. */
  readonly marks: Marks;
  /** The shared boxes that any list reads, each with its level in the tree. */
  readonly shared: readonly { box: number; firstRank: number; lastRank: number; level: number }[];
  /** For each rank, the multipoles that go there, and those that come from there. */
  readonly lent: readonly (readonly number[])[];
  readonly borrowed: readonly (readonly number[])[];
  /** The tree's number for each box, or −1. */
  readonly inTree: Int32Array;
}

export function* tradeMultipoles(
  channel: Channel,
  essential: EssentialTree,
  tree: Tree,
  inDraft: Int32Array,
  own: Marks,
): Work<MultipoleTrade> {
  const [{ rank, size }, { firstRank, lastRank, keys, top }] = [channel.wire, essential];
  const inTree = new Int32Array(keys.length).fill(-1);
  for (const [box, old] of inDraft.entries()) if (!tree.images?.shiftStarts[box]) inTree[old] = box;

  const borrowed = Array.from({ length: size }, (): number[] => []);
  for (const [box, number] of inTree.entries()) {
    const [first, last] = [firstRank[box], lastRank[box]];
    // Any rank that owns a part of a box has its whole multipole, so they take turns to serve it.
    if (own.sending[number] && (rank < first || rank > last)) borrowed[first + (rank % (last - first + 1))].push(box);
  }
  const asked = yield* allToAll(
    channel,
    borrowed.map((boxes) => boxes.map((box) => keys[box])),
  );

  const marks = { sending: own.sending.slice(), receiving: own.receiving.slice() };
  for (const boxes of asked) for (const box of boxes) marks.sending[inTree[box]] = 1;
  // With the marks of all ranks, the passes go through the same boxes as in one process.
  const tops = inTree.subarray(0, top.children.length);
  for (const kind of [marks.sending, marks.receiving]) {
    const all = yield* reduce(
      channel,
      tops.map((number) => kind[number] ?? 0),
      "max",
    );
    for (const [box, number] of tops.entries()) if (number >= 0) kind[number] = all[box];
  }
  const levels = levelsOf(tree);
  const shared = [...tops.keys()]
    .filter((box) => firstRank[box] < lastRank[box] && marks.sending[tops[box]])
    .map((box) => ({ box, firstRank: firstRank[box], lastRank: lastRank[box], level: levels[tops[box]] }));
  return { marks, shared, lent: asked.map((boxes) => [...boxes]), borrowed, inTree };
}
