import { type BoxLists, type CubeTree, IntList, type Work } from "@farfield/core";
import { misplaced, REACH } from "@farfield/proxy";

/** The M2L pairs of one level. */
export interface LevelPairs {
  readonly tree: CubeTree;
  readonly level: number;
  readonly lists: BoxLists;
  /** The boxes whose list is not empty. */
  readonly targets: Int32Array;
}

/** Offsets (target − source, in boxes) are numbered like the nodes of a grid with this side. */
export const SPAN = 2 * REACH + 1;

/** The most targets of a group, and the integers that describe one. */
export const MAX_GROUP = 8;
export const GROUP_LENGTH = 4 + MAX_GROUP;

/**
 * The M2L pairs of a level, arranged so that a source's spectrum, once loaded, serves several targets.
 * Siblings have nearly the same sources, so they share one list; where a pair of them touches, the kernel's spectrum
 * is zero. The number of a pair's offset is the sum of a part from the target and a part from the source.
 */
export interface Groups {
  /** The boxes that act as sources. */
  readonly sources: IntList;
  /** For each group: its first entry, the end of its entries, its first target, its size, and each target's part. */
  readonly groups: IntList;
  /** For each entry: the source's place in `sources`, and its part. */
  readonly entries: IntList;
  /** How many products of a spectrum with the kernel's they come to. */
  products: number;
}

/** For a source at 0 … 5 on one axis, the children, as bits, that do not touch it. The children lie at 2 and 3. */
const apart = [0, 1, 2].map((axis) =>
  Int32Array.from({ length: 6 }, (_, at) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce(
      (bits, child) => bits | (+(Math.abs(2 + ((child >> axis) & 1) - at) > 1) << child),
      0,
    ),
  ),
);
const bitCounts = Uint8Array.from({ length: 256 }, (_, bits) => bits.toString(2).replaceAll("0", "").length);

class Grouper implements Groups {
  readonly sources = new IntList();
  readonly groups = new IntList();
  readonly entries = new IntList();
  products = 0;
  private readonly pairs: LevelPairs;
  private readonly largest: number;
  /** For each box of the level: its place in `sources` plus one, and the last family that listed it. */
  private readonly places: Int32Array;
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(pairs: LevelPairs, largest: number) {
    const { levelFirst } = pairs.tree;
    this.pairs = pairs;
    this.largest = largest;
    this.places = new Int32Array(levelFirst[pairs.level + 1] - levelFirst[pairs.level]);
    this.stamps = new Int32Array(this.places.length);
  }

  /** Adds the sibling targets from `first` up to `end`, unless one shared list would change their pairs. */
  addFamily(first: number, end: number): boolean {
    const { entries, groups, places, stamps } = this;
    const { tree, level, lists, targets } = this.pairs;
    const { centres } = tree;
    const [parent, base, perBox] = [
      3 * tree.parents[targets[first]],
      tree.levelFirst[level],
      0.5 / tree.halfWidths[level],
    ];
    const at = (box: number, axis: number) =>
      Math.floor((centres[3 * box + axis] - centres[parent + axis]) * perBox + 3);
    const family = [...targets.subarray(first, end)];
    const children = family.map((box) => [0, 1, 2].map((axis) => at(box, axis) - 2));
    const present = children.reduce((bits, [x, y, z]) => bits | (1 << (x + 2 * y + 4 * z)), 0);
    const [firstEntry, stamp] = [entries.length, ++this.stamp];
    let unlisted = 0;
    for (const target of family) {
      const last = lists.first[target + 1];
      unlisted -= last - lists.first[target];
      for (let entry = lists.first[target]; entry < last; entry++) {
        const source = lists.boxes[entry];
        if (stamps[source - base] === stamp) continue;
        stamps[source - base] = stamp;
        const x = at(source, 0);
        const y = at(source, 1);
        const z = at(source, 2);
        if (stamps[source - base] !== stamp || Math.min(x, y, z) < 0 || Math.max(x, y, z) > 5) throw misplaced();
        unlisted += bitCounts[(apart[0][x] | apart[1][y] | apart[2][z]) & present];
        if (places[source - base] === 0) {
          this.sources.push(source);
          places[source - base] = this.sources.length;
        }
        entries.push(places[source - base] - 1);
        entries.push(((5 - x) * SPAN + (5 - y)) * SPAN + (5 - z));
      }
    }
    if (unlisted !== 0) {
      entries.length = firstEntry;
      return false;
    }
    const size = Math.ceil(family.length / Math.ceil(family.length / this.largest));
    for (let done = 0; done < family.length; done += size) {
      for (const field of [firstEntry, entries.length, first + done, Math.min(size, family.length - done)])
        groups.push(field);
      for (let member = done; member < done + MAX_GROUP; member++) {
        groups.push(children[member]?.reduce((index, bit) => index * SPAN + bit) ?? 0);
      }
    }
    this.products += (family.length * (entries.length - firstEntry)) / 2;
    return true;
  }
}

/** Arranges a level's pairs in groups of at most `largest` targets. */
export function* groupPairs(pairs: LevelPairs, largest: number): Work<Groups> {
  const { targets, tree } = pairs;
  const grouper = new Grouper(pairs, largest);
  for (let first = 0, end = 0; first < targets.length; first = end) {
    while (end < targets.length && tree.parents[targets[end]] === tree.parents[targets[first]]) end++;
    if (!grouper.addFamily(first, end)) {
      for (let alone = first; alone < end; alone++) if (!grouper.addFamily(alone, alone + 1)) throw misplaced();
    }
    if (first % 256 < end - first) yield;
  }
  return grouper;
}
