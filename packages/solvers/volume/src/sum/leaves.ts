import { type BoxLists, levelsOf, type Workspace } from "@farfield/core";
import type { Basis } from "../chebyshev/basis.js";
import type { Octree } from "../field/octree.js";
import type { Integrand } from "../tables/offset-rule.js";
import { type Operator, wavenumberOf } from "../tables/operator.js";
import { classifier, type Route } from "../tables/symmetry.js";
import type { VolumeTree } from "./tree.js";

/** A vector and its negative for each of some boxes, in the workspace. As sums, they count as their difference. */
export class Signed {
  readonly boxes: readonly number[];
  readonly length: number;
  readonly values: Float64Array;
  /** For each box of the tree, where its vector starts. */
  readonly starts: Int32Array;

  constructor(workspace: Workspace, boxCount: number, boxes: Iterable<number>, length: number) {
    [this.boxes, this.length] = [[...new Set(boxes)], length];
    this.values = workspace.reals(2 * length * this.boxes.length);
    this.starts = new Int32Array(boxCount).fill(-1);
    for (const [slot, box] of this.boxes.entries()) this.starts[box] = 2 * length * slot;
  }

  /** Fills a box's second half from its first. */
  negate(box: number): void {
    const { values, length } = this;
    for (let at = this.starts[box], end = at + length; at < end; at++) values[at + length] = -values[at];
  }

  /** Takes a box's second half from its first. */
  settle(box: number): void {
    const { values, length } = this;
    for (let at = this.starts[box], end = at + length; at < end; at++) values[at] -= values[at + length];
  }
}

/** The leaves of a sum's tree as cells, and all else that its parts share. */
export class Leaves {
  readonly workspace: Workspace;
  readonly operator: Operator;
  readonly cells: Octree;
  readonly basis: Basis;
  readonly tree: VolumeTree;
  /** Of the surfaces. */
  readonly order: number;
  readonly levels: Int32Array;
  /** The leaves whose potential this rank finds. */
  readonly own: readonly number[];
  private readonly classify: ReturnType<typeof classifier>;

  constructor(workspace: Workspace, operator: Operator, cells: Octree, basis: Basis, tree: VolumeTree, order: number) {
    const { childFirst, targets, images } = tree;
    [this.workspace, this.operator, this.cells, this.basis, this.tree, this.order] = [
      workspace,
      operator,
      cells,
      basis,
      tree,
      order,
    ];
    this.levels = levelsOf(tree);
    this.classify = classifier(operator.symmetries);
    this.own = [...this.levels.keys()].filter(
      (box) => childFirst[box] === childFirst[box + 1] && targets.counts[box] > 0 && !images?.shiftStarts[box],
    );
  }

  halfWidth(box: number): number {
    return this.tree.halfWidths[this.levels[box]];
  }

  /** The cell of a leaf, or of the one that it is an image of. */
  cellOf(box: number): number {
    const [at, { divisions }] = [this.tree.gridCentres.subarray(3 * box), this.cells.frame];
    const [x, y, z] = divisions.map((count, axis) => (at[axis] + count) % count);
    return this.cells.locate(x, y, z);
  }

  /** The class of the offset from one box to another, in half-widths of the smaller. */
  routeBetween(from: number, to: number): Route {
    const { gridCentres } = this.tree;
    const step = Math.min(this.halfWidth(from), this.halfWidth(to));
    const along = (axis: number) => (gridCentres[3 * to + axis] - gridCentres[3 * from + axis]) / step;
    return this.classify(along(0), along(1), along(2));
  }

  /** Levels with the same number share their tables. */
  familyOf(box: number): number {
    return this.operator.kernel.scaling.selfSimilar ? 0 : this.levels[box];
  }

  /** The kernel in half-widths of a box. */
  integrandAt(box: number): Integrand {
    const [{ operator }, { unit, aspects }] = [this, this.cells.frame];
    const length = unit * this.halfWidth(box);
    const parameters = operator.kernel.scaling.parametersAt(operator.kernel.scaling.selfSimilar ? 1 : length);
    return { operator, parameters, aspects, radians: wavenumberOf(operator.kernel) * length };
  }
}

/** Calls `visit` for each pair of some boxes and those on their lists. Without lists, each box is paired with itself. */
export function eachPair(
  boxes: Iterable<number>,
  lists: BoxLists | undefined,
  visit: (target: number, source: number) => void,
): void {
  for (const box of boxes)
    for (let entry = lists?.first[box] ?? 0; entry < (lists?.first[box + 1] ?? 1); entry++)
      visit(box, lists?.boxes[entry] ?? box);
}

/** Pairs of boxes, sorted by the table that serves them. */
export class Classes {
  private readonly all = new Map<Route["offset"], { offset: Route["offset"]; pairs: number[] }[]>();

  /** `kind` is a small whole number that tells apart the tables of one offset. */
  add({ offset, symmetry }: Route, kind: number, target: number, source: number): void {
    const kinds = this.all.get(offset) ?? [];
    this.all.set(offset, kinds);
    kinds[kind] ??= { offset, pairs: [] };
    kinds[kind].pairs.push(target, source, symmetry);
  }

  /** Each has its pairs as triples: target, source and symmetry. */
  list(): { offset: Route["offset"]; pairs: number[] }[] {
    return [...this.all.values()].flat();
  }
}
