import { aspectsOf, type BoxLists, type CubeTree, IntList, offGrid, type Work, type Workspace } from "@farfield/core";
import { REACH } from "@farfield/proxy";

/** The M2L pairs of one level. */
export interface LevelPairs {
  readonly tree: CubeTree;
  readonly level: number;
  readonly lists: BoxLists;
  /** The boxes whose list is not empty. */
  readonly targets: Int32Array;
  /** If given, for each box the one whose spectrum it shares. */
  readonly originals: Int32Array | undefined;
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
const [apartX, apartY, apartZ] = [0, 1, 2].map((axis) =>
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
  readonly entries: IntList;
  products = 0;
  private readonly pairs: LevelPairs;
  private readonly largest: number;
  private readonly base: number;
  private readonly sides: Float64Array;
  /** For each box of the level: its place in `sources` plus one, and the last family that listed it. */
  private readonly places: Int32Array;
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(pairs: LevelPairs, largest: number, room: Int32Array) {
    const { levelFirst } = pairs.tree;
    this.pairs = pairs;
    this.largest = largest;
    this.entries = new IntList(room);
    this.base = levelFirst[pairs.level];
    this.sides = Float64Array.from(aspectsOf(pairs.tree), (aspect) => 2 * aspect * pairs.tree.halfWidths[pairs.level]);
    this.places = new Int32Array(levelFirst[pairs.level + 1] - this.base);
    this.stamps = new Int32Array(this.places.length);
  }

  /** Adds the sibling targets from `first` up to `end`, unless one shared list would change their pairs. */
  addFamily(first: number, end: number): boolean {
    const { entries, groups } = this;
    const { tree, lists, targets } = this.pairs;
    const parent = tree.parents[targets[first]];
    const firstEntry = entries.length;
    let present = 0;
    let listed = 0;
    this.stamp++;
    for (let member = first; member < end; member++) {
      const target = targets[member];
      present |= 1 << this.combined(target, parent, 1, 2, 4);
      listed += lists.first[target + 1] - lists.first[target];
      this.addUnseen(lists.boxes, lists.first[target], lists.first[target + 1]);
    }
    if (this.describe(firstEntry, parent, present) !== listed) {
      entries.length = firstEntry;
      return false;
    }
    const size = Math.ceil((end - first) / Math.ceil((end - first) / this.largest));
    for (let start = first; start < end; start += size) {
      groups.push(firstEntry);
      groups.push(entries.length);
      groups.push(start);
      groups.push(Math.min(size, end - start));
      for (let member = start; member < start + MAX_GROUP; member++)
        groups.push(member < end ? this.combined(targets[member], parent, SPAN * SPAN, SPAN, 1) : 0);
    }
    this.products += ((end - first) * (entries.length - firstEntry)) / 2;
    return true;
  }

  /** Starts an entry, with the box itself, for each source that the family has not listed yet. */
  private addUnseen(boxes: Int32Array, first: number, end: number): void {
    const { entries, stamps, stamp, base } = this;
    const items = entries.reserve(2 * (end - first));
    let { length } = entries;
    for (let entry = first; entry < end; entry++) {
      const source = boxes[entry] - base;
      if (source < 0 || source >= stamps.length) throw offGrid();
      if (stamps[source] === stamp) continue;
      stamps[source] = stamp;
      items[length] = source + base;
      length += 2;
    }
    entries.length = length;
  }

  /** Completes a family's entries, and counts the pairs that they stand for. */
  private describe(firstEntry: number, parent: number, present: number): number {
    const { places, sources, base } = this;
    const { items, length } = this.entries;
    const { originals } = this.pairs;
    let pairs = 0;
    for (let entry = firstEntry; entry < length; entry += 2) {
      const source = items[entry];
      const x = this.placeOf(source, parent, 0);
      const y = this.placeOf(source, parent, 1);
      const z = this.placeOf(source, parent, 2);
      if ((x | y | z) < 0 || x > 5 || y > 5 || z > 5) throw offGrid();
      pairs += bitCounts[(apartX[x] | apartY[y] | apartZ[z]) & present];
      const owner = originals ? originals[source] : source;
      if (places[owner - base] === 0) {
        sources.push(owner);
        places[owner - base] = sources.length;
      }
      items[entry] = places[owner - base] - 1;
      items[entry + 1] = ((5 - x) * SPAN + (5 - y)) * SPAN + (5 - z);
    }
    return pairs;
  }

  /** Where a box of the level lies along an axis. The children of `parent` lie at 2 and 3. */
  private placeOf(box: number, parent: number, axis: number): number {
    const { centres } = this.pairs.tree;
    return Math.floor((centres[3 * box + axis] - centres[3 * parent + axis]) / this.sides[axis] + 3);
  }

  /** The sum of the weights of the axes on whose high side a child lies. */
  private combined(child: number, parent: number, x: number, y: number, z: number): number {
    const high = (axis: number) => this.placeOf(child, parent, axis) - 2;
    return high(0) * x + high(1) * y + high(2) * z;
  }
}

/** Arranges a level's pairs in groups of at most `largest` targets. */
export function* groupPairs(pairs: LevelPairs, largest: number, scratch: Workspace): Work<Groups> {
  const { targets, tree } = pairs;
  const grouper = new Grouper(pairs, largest, scratch.ints(2 * 6 ** 3 * Math.ceil(targets.length / 4)));
  for (let first = 0, end = 0; first < targets.length; first = end) {
    while (end < targets.length && tree.parents[targets[end]] === tree.parents[targets[first]]) end++;
    if (!grouper.addFamily(first, end)) {
      for (let alone = first; alone < end; alone++) if (!grouper.addFamily(alone, alone + 1)) throw offGrid();
    }
    if (first % 256 < end - first) yield;
  }
  return grouper;
}
