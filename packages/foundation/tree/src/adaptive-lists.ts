import {
  type BoxLists,
  type CellTree,
  type CubeTree,
  checkWhole,
  IntList,
  isCellTree,
  type LevelRule,
  levelsOf,
  type Traversal,
  type Workspace,
} from "@farfield/core";
import { ListBuilder } from "./list-builder.js";
import { touching } from "./touching.js";

/** The options of {@link adaptiveLists}. */
export interface AdaptiveListsOptions {
  /**
   * A W or X pair is summed point by point if its smaller box has at most this many points. Set it to the number of
   * points that cost as much as one expansion. With 0, the default, the lists are the classical ones.
   */
  readonly directBelow?: number;
  /** Boxes with a larger half-width than this, in the caller's units, get no expansion; their pairs are summed directly. */
  readonly largestFar?: number;
  /** How many boxes lie between two that are far: 1, the default, or 2, with which series converge much sooner. */
  readonly separation?: 1 | 2 | undefined;
  /** Changes the rules for the boxes of a half-width, in the caller's units. In open space and in one process only. */
  readonly perLevel?: ((halfWidth: number) => LevelRule) | undefined;
}

/** All rules of one level. */
interface Rules {
  readonly separation: number;
  readonly meetsPoints: boolean;
  readonly directPairs: number;
}

const MOST_ROOM = 2 ** 26;

/** Marks an offered source that is a leaf above the children's level, or one that is far but summed directly. */
const LARGER = 256;

/** For each axis, the children on its low side, as bits. */
const lowChildren = [0x55, 0x33, 0x0f];

/** With a separation of 2, two boxes count as touching if no more than the smaller one's width lies between them. */
class Walk {
  readonly m2l: ListBuilder;
  readonly p2l: ListBuilder;
  readonly m2p: ListBuilder;
  readonly p2p: ListBuilder;
  /**
   * The source boxes that a box leaves to its children: those of its level that touch it, and larger leaves.
   * One that is far but summed directly is stored as its complement.
   */
  private readonly near: ListBuilder;
  private readonly tree: CubeTree;
  private readonly directBelow: number;
  private readonly rules: readonly Rules[];
  private readonly levels: Int32Array;
  private readonly halfWidths: Float64Array;
  /** In a periodic cell, the walk starts from these, and not from the root. */
  private readonly neighbours: BoxLists | undefined;
  /** What the children of `parent` have to sort. Each source comes with a bit for each place in the parent that touches it. */
  private readonly offered = new IntList();
  private parent = -1;

  constructor(tree: CubeTree, directBelow: number, rules: readonly Rules[], scratch: Workspace) {
    const { boxCount, dimension } = tree;
    const { separation } = rules[rules.length - 1];
    // Room for the lists of an even cloud.
    [this.m2l, this.p2p, this.near, this.p2l, this.m2p] = [
      (2 ** dimension - 1) * (2 * separation + 1) ** dimension,
      (2 * separation + 2) ** dimension,
      8,
      1,
      1,
    ].map((each) => new ListBuilder(boxCount, scratch.ints(Math.min(MOST_ROOM, each * boxCount))));
    this.tree = tree;
    this.directBelow = directBelow;
    this.rules = rules;
    this.levels = levelsOf(tree);
    this.neighbours = isCellTree(tree) ? tree.neighbours : undefined;
    this.halfWidths = Float64Array.from(this.levels, (level) => tree.halfWidths[level]);
  }

  /** Sorts what the parent left over into the box's lists. */
  visit(box: number): void {
    const { near, m2l, p2l, m2p, p2p, neighbours } = this;
    const { parents, sources, targets } = this.tree;
    if (neighbours && parents[box] <= 0) {
      for (let entry = neighbours.first[box]; entry < neighbours.first[box + 1] && targets.counts[box] > 0; entry++)
        this.keep(box, neighbours.boxes[entry]);
    } else if (box === 0) {
      if (targets.counts[0] > 0 && sources.counts[0] > 0) this.keep(0, 0);
    } else if (targets.counts[box] > 0 && !this.isImage(box)) {
      if (this.parent !== parents[box]) this.offer(parents[box]);
      this.sortOffered(box);
    }
    near.first[box + 1] = near.length;
    m2l.first[box + 1] = m2l.length;
    p2l.first[box + 1] = p2l.length;
    m2p.first[box + 1] = m2p.length;
    p2p.first[box + 1] = p2p.length;
  }

  private offer(parent: number): void {
    const { near, offered } = this;
    const { childFirst, sources } = this.tree;
    this.parent = parent;
    offered.length = 0;
    for (let entry = near.first[parent]; entry < near.first[parent + 1]; entry++) {
      const source = near.items[entry];
      if (source < 0 || childFirst[source] === childFirst[source + 1]) {
        offered.push(source);
        offered.push(LARGER | (source < 0 ? 255 : this.placesTouching(source)));
        continue;
      }
      for (let child = childFirst[source]; child < childFirst[source + 1]; child++) {
        if (sources.counts[child] === 0) continue;
        offered.push(child);
        offered.push(this.placesTouching(child));
      }
    }
  }

  /** The children that `parent` could have, as bits, that touch a box. Faces lie on exact doubles, so nothing rounds. */
  private placesTouching(box: number): number {
    const { parent, halfWidths } = this;
    const { centres, dimension } = this.tree;
    const reach = halfWidths[box] + (this.rules[this.levels[parent] + 1].separation - 1) * halfWidths[parent];
    let places = 255;
    for (let axis = 0; axis < dimension; axis++) {
      const middle = centres[parent * dimension + axis];
      const low = centres[box * dimension + axis] - reach;
      const high = centres[box * dimension + axis] + reach;
      if (low > middle + halfWidths[parent] || high < middle - halfWidths[parent]) return 0;
      if (low > middle) places &= ~lowChildren[axis];
      if (high < middle) places &= lowChildren[axis];
    }
    return places;
  }

  private sortOffered(box: number): void {
    const { m2l, parent } = this;
    const { centres, dimension, sources, targets } = this.tree;
    const { items, length } = this.offered;
    const { meetsPoints, directPairs } = this.rules[this.levels[box]];
    const isFew = (source: number) => sources.counts[source] * targets.counts[box] <= directPairs;
    let place = 0;
    for (let axis = 0; axis < dimension; axis++)
      place |= +(centres[box * dimension + axis] > centres[parent * dimension + axis]) << axis;
    const [far, own] = [m2l.reserve(length / 2), 1 << place];
    let farCount = m2l.length;
    for (let entry = 0; entry < length; entry += 2) {
      const source = items[entry];
      const places = items[entry + 1];
      if ((places & (own | LARGER)) === 0 && !(directPairs > 0 && isFew(source))) far[farCount++] = source;
      else if (places & own) this.keep(box, source);
      else if (places < LARGER) this.keep(box, ~source);
      else if (!meetsPoints || targets.counts[box] <= this.directBelow || this.isImage(source)) this.keep(box, source);
      else this.p2l.push(source);
    }
    m2l.length = farCount;
  }

  /** A source that is still near: a box hands it on, and a leaf has to settle it. */
  private keep(box: number, source: number): void {
    const { childFirst, sources } = this.tree;
    if (childFirst[box] < childFirst[box + 1]) this.near.push(source);
    else if (source < 0) this.p2p.push(~source);
    else if (
      childFirst[source] === childFirst[source + 1] ||
      sources.counts[source] <= this.directBelow ||
      this.isImage(source)
    ) {
      this.p2p.push(source);
    } else {
      for (let child = childFirst[source]; child < childFirst[source + 1]; child++) {
        if (sources.counts[child] === 0) continue;
        const unfit = sources.counts[child] <= this.directBelow || !this.rules[this.levels[child]].meetsPoints;
        if (unfit || this.touches(box, child)) this.keep(box, child);
        else this.m2p.push(child);
      }
    }
  }

  /** An image has no points of its own for P2L to read, so its X pairs are summed directly, and their W pairs too. */
  private isImage(box: number): boolean {
    return Boolean(this.tree.images?.shiftStarts[box]);
  }

  private touches(leaf: number, smaller: number): boolean {
    const { tree, halfWidths } = this;
    const { separation } = this.rules[this.levels[smaller]];
    return touching(
      tree.centres,
      tree.dimension,
      leaf,
      halfWidths[leaf],
      smaller,
      (2 * separation - 1) * halfWidths[smaller],
    );
  }
}

/** A cell's tree in the units of its grid, in which its boxes are exact cubes. */
const onGrid = (tree: CellTree): CellTree => ({
  ...tree,
  centres: tree.gridCentres,
  halfWidths: tree.halfWidths.map((_, level) => 2 ** -level),
});

/** A mutual loop cannot serve a leaf that meets its own image. */
const meetsItself = ({ divisions, levelFirst, childFirst, images }: CellTree): boolean =>
  divisions.includes(1) &&
  images.originals.subarray(1, levelFirst[2]).some((box) => childFirst[box] === childFirst[box + 1]);

/** The separation of each traversal that {@link adaptiveLists} made, which tells a rank how far its lists can reach. */
export const separations = new WeakMap<object, number>();

/**
 * The U, V, W and X lists of the adaptive fast multipole method, in which boxes are near if they touch
 * (Carrier, Greengard and Rokhlin, "A fast adaptive multipole algorithm for particle simulations").
 * On the tree of a periodic cell they wrap around, and cover the neighbours of each box of its grid.
 */
export function adaptiveLists({
  directBelow = 0,
  largestFar = Infinity,
  separation = 1,
  perLevel,
}: AdaptiveListsOptions = {}): Traversal<CubeTree> {
  checkWhole("separation", separation, 1, 2);
  const traversal: Traversal<CubeTree> = function* (tree, unit, scratch) {
    const isCell = isCellTree(tree);
    if (isCell) checkWhole("The separation in a periodic cell", separation, 1, 1);
    const rules = Array.from(tree.halfWidths, (halfWidth): Rules => {
      if (unit * halfWidth > largestFar) return { separation, meetsPoints: false, directPairs: Infinity };
      const own = isCell ? undefined : perLevel?.(unit * halfWidth);
      if (own?.separation !== undefined) checkWhole("The separation of a level", own.separation, 1, 2);
      return {
        separation: own?.separation ?? separation,
        meetsPoints: own?.meetsPoints ?? true,
        directPairs: own?.directPairs ?? 0,
      };
    });
    const walk = new Walk(isCell ? onGrid(tree) : tree, directBelow, rules, scratch);
    for (let box = 0; box < tree.boxCount; box++) {
      walk.visit(box);
      if (box % 1024 === 0) yield;
    }
    return {
      m2l: walk.m2l.finish(),
      p2l: walk.p2l.finish(),
      m2p: walk.m2p.finish(),
      p2p: walk.p2p.finish(),
      mutual: !(isCell && meetsItself(tree)),
    };
  };
  if (!perLevel) separations.set(traversal, separation);
  return traversal;
}
