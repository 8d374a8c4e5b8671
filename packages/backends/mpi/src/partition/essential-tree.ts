// A rank's local essential tree (Warren and Salmon, "A parallel hashed oct-tree N-body algorithm"): the top tree, the
// boxes in its own blocks, and those of other ranks that its lists can reach.
import type { Work } from "@farfield/core";
import { balance, type Draft, type Layout } from "@farfield/tree/internal";
import type { Channel } from "../channel.js";
import { allToAll, reduce } from "../collectives.js";
import { depthFirst, type TopTree } from "./top-tree.js";

/** What decides which boxes a rank has to see. */
export interface Reach {
  /** How many boxes lie between two that are far. */
  readonly separation: number;
  /** For each axis, or 0 if it is open. */
  readonly periods: readonly number[];
}

/** Its arrays have an entry for each box of the draft. */
export class EssentialTree {
  readonly draft: Draft;
  readonly top: TopTree;
  /** The first and the last rank that own a part of each box. A box with more than one is *shared*. */
  readonly firstRank: number[] = [];
  readonly lastRank: number[] = [];
  /** The number that its owner knows it by. */
  readonly keys: number[] = [];
  /** The number of the block that it lies in, or −1. */
  readonly blocks: number[] = [];
  /** Its sources on all ranks; and so for targets, in the top tree and in this rank's blocks. */
  readonly sourceCounts: number[] = [];
  readonly targetCounts: number[] = [];
  private readonly channel: Channel;
  private readonly reach: Reach;

  constructor(channel: Channel, draft: Draft, top: TopTree, reach: Reach) {
    [this.channel, this.draft, this.top, this.reach] = [channel, draft, top, reach];
  }

  /** `owners` has the rank of each block. */
  *grow(owners: Int32Array, { leafSize, balanced }: Layout<unknown>): Work {
    const { channel, draft, top } = this;
    for (const [box, children] of top.children.entries()) if (children) yield* draft.split(box, undefined, children);
    this.describeTop(owners);
    const own = top.blocks.filter((_, block) => owners[block] === channel.wire.rank);
    yield* draft.refine(leafSize, own);
    // A box that balancing splits may touch the leaves of another rank, so the ripple goes on until all are still.
    for (let isRippling = true; isRippling; ) {
      this.describeOwn(own);
      const messages = yield* allToAll(channel, this.skeletons(own, balanced));
      for (const [rank, message] of messages.entries()) yield* this.graft(rank, message);
      isRippling = balanced && (yield* reduce(channel, [Number(yield* balance(draft))], "max"))[0] > 0;
    }
  }

  /** A box and all below it, in Morton order. */
  below(box: number): Iterable<number> {
    return depthFirst(this.draft.childFirst, (parent) => this.draft.childCounts[parent], box);
  }

  private describeTop(owners: Int32Array): void {
    const { draft, top, firstRank, lastRank } = this;
    const numbers = new Map(top.blocks.map((box, block) => [box, block]));
    for (const box of top.children.keys()) {
      const block = numbers.get(box) ?? -1;
      this.describe(box, block, owners[block] ?? -1, box, top.counts[0][box], top.counts[top.counts.length - 1][box]);
    }
    for (let box = top.children.length - 1; box >= 0; box--) {
      if (!top.children[box]) continue;
      firstRank[box] = firstRank[draft.childFirst[box]];
      lastRank[box] = lastRank[draft.childFirst[box] + draft.childCounts[box] - 1];
    }
  }

  private describeOwn(own: readonly number[]): void {
    const [sources, targets] = [this.draft.sides[0].counts, this.draft.sides[this.draft.sides.length - 1].counts];
    for (const block of own)
      for (const box of this.below(block))
        this.describe(box, this.blocks[block], this.channel.wire.rank, box, sources[box], targets[box]);
  }

  private describe(box: number, block: number, rank: number, key: number, sources: number, targets: number): void {
    this.blocks[box] = block;
    this.firstRank[box] = this.lastRank[box] = rank;
    this.keys[box] = key;
    this.sourceCounts[box] = sources;
    this.targetCounts[box] = targets;
  }

  /** Whether a box, with the boxes of its size that are near it, meets another. Only then can lists there look into it. */
  private reaches(box: number, other: number): boolean {
    const { centres, dimension } = this.draft;
    const reach = (2 * this.reach.separation + 1) * this.draft.halfWidth(box) + this.draft.halfWidth(other);
    return this.reach.periods.every((period, axis) => {
      const apart = Math.abs(centres[box * dimension + axis] - centres[other * dimension + axis]);
      return Math.min(apart, Math.abs(apart - period)) <= reach;
    });
  }

  /** The blocks of other ranks that a box reaches. */
  private blocksAround(box: number): number[] {
    const { draft, top, firstRank, lastRank } = this;
    const { rank } = this.channel.wire;
    const isMet = (other: number) =>
      (firstRank[other] !== rank || lastRank[other] !== rank) && this.reaches(box, other);
    const opened = depthFirst(top.childFirst, (other) =>
      top.children[other] && isMet(other) ? draft.childCounts[other] : 0,
    );
    return [...opened].filter((other) => !top.children[other] && isMet(other));
  }

  /**
   * For each rank, the boxes of this one that it has to open, parents first. Each is its key, its children as bits, the
   * key of the first, and the sources of each. Balancing also needs the boxes that no list does.
   */
  private skeletons(own: readonly number[], balanced: boolean): number[][] {
    const { draft, firstRank, sourceCounts, targetCounts } = this;
    const messages = Array.from({ length: this.channel.wire.size }, (): number[] => []);
    const pending = own
      .filter((box) => draft.childCounts[box] > 0)
      .map((box) => ({ box, near: this.blocksAround(box).filter((block) => balanced || targetCounts[block] > 0) }));
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { box } = next;
      const [first, count] = [draft.childFirst[box], draft.childCounts[box]];
      if (count === 0 || !(balanced || sourceCounts[box] > 0)) continue;
      const near = next.near.filter((block) => this.reaches(box, block));
      for (const rank of new Set(near.map((block) => firstRank[block])))
        messages[rank].push(box, draft.childrenOf(box), first, ...sourceCounts.slice(first, first + count));
      for (let child = first; child < first + count && near.length > 0; child++) pending.push({ box: child, near });
    }
    return messages;
  }

  private *graft(rank: number, skeleton: Float64Array): Work {
    const { draft } = this;
    const known = new Map<number, number>();
    for (let at = 0; at < skeleton.length; ) {
      const [key, children, firstKey] = skeleton.subarray(at, at + 3);
      at += 3;
      const box = known.get(key) ?? key;
      if (draft.childCounts[box] === 0) yield* draft.split(box, undefined, children);
      for (let child = 0; child < draft.childCounts[box]; child++) {
        known.set(firstKey + child, draft.childFirst[box] + child);
        this.describe(draft.childFirst[box] + child, this.blocks[box], rank, firstKey + child, skeleton[at++], 0);
      }
    }
  }
}
