// Fetches the *ghosts*: the sources of other ranks that this one's lists read point by point.
import type { BoxLists, GivenPoints, Work, Workspace } from "@farfield/core";
import type { Channel } from "../channel.js";
import { allToAll, swapping } from "../collectives.js";
import type { EssentialTree } from "./essential-tree.js";
import { Parcel, PointRanges } from "./parcel.js";
import { copyOf } from "./route.js";

export interface Ghosts {
  /** This rank's sources, with the ghosts behind them in Morton order. Its `count` is that of its own. */
  readonly points: GivenPoints;
  readonly count: number;
  /** The range of the ghosts in each box of the draft. */
  readonly first: Int32Array;
  readonly counts: Int32Array;
  /** For each rank, the sources that go there, and the ghosts that come from there. */
  readonly lent: readonly PointRanges[];
  readonly borrowed: readonly PointRanges[];
}

/** For each rank, its leaves below the source boxes of some lists, in Morton order. */
function leavesIn(
  channel: Channel,
  essential: EssentialTree,
  inDraft: Int32Array,
  lists: readonly BoxLists[],
): number[][] {
  const { draft, firstRank, sourceCounts } = essential;
  const isRead = new Uint8Array(draft.levels.length);
  for (const { boxes } of lists) for (let entry = 0; entry < boxes.length; entry++) isRead[inDraft[boxes[entry]]] = 1;
  const leaves = Array.from({ length: channel.wire.size }, (): number[] => []);
  for (const box of essential.below(0)) {
    if (!isRead[box] || sourceCounts[box] === 0) continue;
    if (draft.childCounts[box] > 0)
      isRead.fill(1, draft.childFirst[box], draft.childFirst[box] + draft.childCounts[box]);
    else if (firstRank[box] !== channel.wire.rank) leaves[firstRank[box]].push(box);
  }
  return leaves;
}

/** `inDraft` has the draft's number for each box of the lists. */
export function* fetchGhosts(
  channel: Channel,
  workspace: Workspace,
  essential: EssentialTree,
  sources: GivenPoints,
  inDraft: Int32Array,
  lists: readonly BoxLists[],
): Work<Ghosts> {
  const { draft, keys } = essential;
  const [{ dimension }, own] = [draft, draft.sides[0]];
  const leaves = leavesIn(channel, essential, inDraft, lists);
  const asked = yield* allToAll(
    channel,
    leaves.map((boxes) => boxes.map((box) => keys[box])),
  );
  // Points that coincide may have been merged since the skeleton was sent.
  const sizes = yield* allToAll(
    channel,
    asked.map((boxes) => boxes.map((box) => own.counts[box])),
  );

  const [first, counts] = [0, 0].map(() => new Int32Array(draft.levels.length));
  for (const [rank, boxes] of leaves.entries())
    for (const [index, box] of boxes.entries()) counts[box] = sizes[rank][index];
  const order = [...essential.below(0)];
  let end = sources.count;
  for (const box of order) {
    first[box] = end;
    end += counts[box];
  }
  for (const box of order.toReversed())
    for (let child = 0; child < draft.childCounts[box]; child++) counts[box] += counts[draft.childFirst[box] + child];

  const rangesOf = (boxes: Iterable<number>, side: { first: ArrayLike<number>; counts: ArrayLike<number> }) => {
    const ranges = new PointRanges();
    for (const box of boxes) ranges.add(side.first[box], side.counts[box]);
    return ranges;
  };
  const lent = asked.map((boxes) => rangesOf(boxes, own));
  const borrowed = leaves.map((boxes) => rangesOf(boxes, { first, counts }));
  const points = copyOf(workspace, dimension, sources, end - sources.count);
  const [outgoing, incoming] = [lent, borrowed].map((side) =>
    side.map((ranges) => new Parcel(ranges.runsIn(points.coordinates, points.stride, dimension))),
  );
  const [sent, received] = [outgoing.map((parcel) => parcel.pack()), incoming.map(({ values }) => values)];
  yield* channel.talk("ghosts", () => swapping(channel.wire, sent, received));
  for (const parcel of incoming) parcel.unpack();
  return { points, count: end - sources.count, first, counts, lent, borrowed };
}
