// The distributed Morton sort. Each rank sorts its own points, and all split the same boxes until each leaf, a *block*,
// holds a small share of all points. Blocks in Morton order are then dealt out, so every point travels once.
import { type GivenPoints, reduced, type Work, type Workspace } from "@farfield/core";
import { type Draft, extentOf, type Placement, plant } from "@farfield/tree/internal";
import { copyOf } from "./route.js";

/** A rank gets at least about this many blocks, which is how finely work can be shared. */
const BLOCKS_PER_RANK = 64;

/** The boxes that all ranks know, level by level. Every rank's own tree starts with these, under the same numbers. */
export interface TopTree {
  /** Which children each box has, as bits. */
  readonly children: readonly number[];
  readonly childFirst: readonly number[];
  /** For the sources and, if they are separate, the targets: each box's points on all ranks. */
  readonly counts: readonly (readonly number[])[];
  /** The leaves, in Morton order. */
  readonly blocks: readonly number[];
  /** For each side, the number in `blocks` of each point that this rank gave. */
  readonly blockOfPoint: readonly Int32Array[];
}

/** The boxes in Morton order, each before its children. */
export function* depthFirst(childFirst: readonly number[], childCount: (box: number) => number, from = 0) {
  const pending = [from];
  for (let box = pending.pop(); box !== undefined; box = pending.pop()) {
    yield box;
    for (let child = childCount(box) - 1; child >= 0; child--) pending.push(childFirst[box] + child);
  }
}

/** Whether the points of all ranks in each of some boxes coincide. */
function* arePiles(scratch: Workspace, draft: Draft, boxes: readonly number[]): Work<boolean[]> {
  const own: number[] = [];
  for (const box of boxes) {
    const { low, high } = yield* draft.boundsOf(box);
    own.push(...low.map((x) => -x), ...high);
  }
  const [all, { dimension }] = [yield* reduced(scratch.cluster, own, "max"), draft];
  return boxes.map((_, index) => {
    const [low, high] = [0, 1].map((end) => [
      ...all.subarray((2 * index + end) * dimension, (2 * index + end + 1) * dimension),
    ]);
    return extentOf({ low: low.map((x) => -x), high }) === 0;
  });
}

/** No box is split that one process with all the points would leave whole. */
export function* growTop(
  scratch: Workspace,
  placement: Placement<unknown>,
  sets: readonly GivenPoints[],
  leafSize: number,
): Work<TopTree> {
  const [{ cluster }, dimension] = [scratch, placement.periods.length];
  const copies = sets.map((points) => copyOf(scratch, dimension, points));
  const { draft } = yield* plant(scratch, placement, copies);
  const totals = yield* reduced(
    cluster,
    sets.map(({ count }) => count),
    "sum",
  );
  const most = Math.max(leafSize, Math.max(...totals) / (BLOCKS_PER_RANK * (cluster?.size ?? 1)));
  const counts = Array.from(totals, (total) => [total]);
  const [inDraft, children, childFirst, childCounts, isOnlyChild] = [[0], [0], [0], [0], [false]];
  const isShallow = (box: number) => draft.levels[inDraft[box]] < placement.depths[0];

  for (let first = 0, end = 1; first < end; [first, end] = [end, inDraft.length]) {
    const level = Array.from({ length: end - first }, (_, index) => first + index);
    const full = level.filter((box) => isShallow(box) || counts.some((side) => side[box] > most));
    const suspects = full.filter((box) => isOnlyChild[box] && !isShallow(box));
    const piles =
      suspects.length > 0
        ? yield* arePiles(
            scratch,
            draft,
            suspects.map((box) => inDraft[box]),
          )
        : [];
    const skipped = new Set(suspects.filter((_, index) => piles[index]));
    const parents: number[] = [];
    const firstNew = draft.levels.length;
    for (const box of full)
      if (!skipped.has(box) && (yield* draft.split(inDraft[box], undefined, 255))) parents.push(box);
    const sums: Float64Array[] = [];
    for (const side of draft.sides) sums.push(yield* reduced(cluster, side.counts.slice(firstNew), "sum"));
    for (const parent of parents) {
      childFirst[parent] = inDraft.length;
      for (let place = 0, child = draft.childFirst[inDraft[parent]]; place < 2 ** dimension; place++, child++) {
        if (sums.every((side) => side[child - firstNew] === 0)) continue;
        children[parent] |= 1 << place;
        childCounts[parent]++;
        for (const [side, sum] of sums.entries()) counts[side].push(sum[child - firstNew]);
        const box = inDraft.push(child) - 1;
        children[box] = childFirst[box] = childCounts[box] = 0;
      }
      if (childCounts[parent] === 1) isOnlyChild[childFirst[parent]] = true;
    }
  }

  const blocks = [...depthFirst(childFirst, (box) => childCounts[box])].filter((box) => children[box] === 0);
  const blockOfPoint = draft.sides.map(({ sorter: { order }, first, counts: own }) => {
    const numbers = new Int32Array(order.length);
    for (const [block, box] of blocks.entries())
      for (let place = first[inDraft[box]], end = place + own[inDraft[box]]; place < end; place++)
        numbers[order[place]] = block;
    return numbers;
  });
  return { children, childFirst, counts, blocks, blockOfPoint };
}
