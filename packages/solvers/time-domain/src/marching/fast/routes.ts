// Which boxes reach which, and how. Without its common delay and its decay, the field of a box changes slowly from place to
// place, so a coarse grid holds it (Hu, "An efficient solution of time domain boundary integral equations for acoustic
// scattering and its acceleration by Graphics Processing Units"). A grid suffices while the product of the two boxes' radii
// is small. So small sources first reach large groups of targets, and then in each stage the sources merge and the
// targets part, until the grids are small enough to be read cheaply.
import { type BoxLists, TOO_NEAR, type Tree, type Work, type Workspace } from "@farfield/core";
import { minus, norm, pointAt } from "@farfield/mesh/internal";
import { dualTree } from "@farfield/tree";
import { BLOCK, FEWEST_PAIRS, NODE_COST, SEPARATION, TARGET_COST, WIDEST_PHASE } from "../heuristics.js";
import { AHEAD, nodeCountOf } from "./grid.js";

/** The way from a source box to a target box: the size of the sources and of the targets in each stage. None is the direct way. */
export interface Route {
  readonly source: number;
  readonly target: number;
  readonly stages: readonly (readonly [sourceSize: number, targetSize: number])[];
  /** In pairs that are summed one by one. */
  readonly cost: number;
}

/** A size is a radius on a scale with so many notches for a factor of two. */
const NOTCHES = 4;
const sizeOf = (radius: number) => Math.ceil(NOTCHES * Math.log2(radius));

/** Rounding must not take a delay below its least. */
const SLACK = 1e-6;

/** The boxes of a tree on panels, and their parts. */
export class Boxes {
  readonly tree: Tree;
  /** For each box, the largest radius of its panels. */
  readonly overhangs: Float64Array;
  readonly #cuts = new Map<number, number[]>();
  readonly #starts = new Map<string, number>();

  constructor(tree: Tree, radii: Float64Array) {
    [this.tree, this.overhangs] = [tree, new Float64Array(tree.boxCount)];
    for (let box = tree.boxCount - 1; box >= 0; box--) {
      const own = this.isLeaf(box)
        ? radii.subarray(...this.rangeOf(box))
        : this.childrenOf(box).map((child) => this.overhangs[child]);
      this.overhangs[box] = Math.max(...own);
    }
  }

  isLeaf(box: number): boolean {
    return this.tree.childFirst[box] === this.tree.childFirst[box + 1];
  }

  childrenOf(box: number): number[] {
    const { childFirst } = this.tree;
    return Array.from({ length: childFirst[box + 1] - childFirst[box] }, (_, at) => childFirst[box] + at);
  }

  rangeOf(box: number): [first: number, end: number] {
    const { first, counts } = this.tree.sources;
    return [first[box], first[box] + counts[box]];
  }

  distanceOf(a: number, b: number): number {
    return norm(minus(pointAt(this.tree.centres, a), pointAt(this.tree.centres, b)));
  }

  /** The largest parts of a box that have at most this size, and leaves where there are none. */
  cut(box: number, size: number): number[] {
    if (this.isLeaf(box) || sizeOf(this.tree.radii[box]) <= size) return [box];
    const key = 1024 * box + Math.max(-512, size);
    const parts = this.#cuts.get(key) ?? this.childrenOf(box).flatMap((child) => this.cut(child, size));
    this.#cuts.set(key, parts);
    return parts;
  }

  /**
   * The distance at which the samples of a source's grid are the present, given the sizes of its earlier stages. It is the
   * least for which they need only what is known when a block starts.
   */
  startOf(box: number, earlier: readonly number[]): number {
    const key = `${box} ${earlier}`;
    const reachOf = (part: number) => this.startOf(part, earlier.slice(0, -1)) + this.distanceOf(box, part) + AHEAD;
    const start =
      this.#starts.get(key) ??
      SLACK +
        (earlier.length
          ? Math.max(...this.cut(box, earlier[earlier.length - 1]).map(reachOf))
          : BLOCK + this.tree.radii[box] + this.overhangs[box]);
    this.#starts.set(key, start);
    return start;
  }
}

/** How finely the fast method works. */
export interface Fineness {
  /** The highest ωΔt that it has to carry. */
  readonly band: number;
  /** The nodes of a grid along each of its two angles. */
  readonly order: number;
}

/** The cheapest route between two boxes that are well apart. */
function routeOf(boxes: Boxes, source: number, target: number, { band, order }: Fineness): Route {
  const [{ radii, sources }, nodes] = [boxes.tree, nodeCountOf(order)];
  const sizes = Math.floor(NOTCHES * Math.log2((WIDEST_PHASE * boxes.distanceOf(source, target)) / band));
  const fits = (box: number, size: number) => boxes.cut(box, size).every((part) => sizeOf(radii[part]) <= size);
  const options: Route[] = [];
  for (
    let first = sizeOf(radii[source]);
    fits(source, first) && first > sizes - sizeOf(radii[target]) - 3 * NOTCHES;
    first -= 2
  ) {
    const stages: [number, number][] = [];
    let cost = sources.counts[source] * boxes.cut(target, sizes - first).length * nodes;
    for (let size = first; size < sizeOf(radii[source]) + NOTCHES && fits(target, sizes - size); size += NOTCHES) {
      if (stages.length)
        cost += boxes.cut(source, size - NOTCHES).length * boxes.cut(target, sizes - size).length * nodes * NODE_COST;
      stages.push([size, sizes - size]);
      const reading = boxes.cut(source, size).length * sources.counts[target] * TARGET_COST;
      options.push({ source, target, stages: [...stages], cost: cost + reading });
    }
  }
  const isCausal = ({ stages }: Route) => {
    const earlier = stages.map(([size]) => size);
    const parts = boxes.cut(source, earlier.pop() ?? 0);
    return parts.every(
      (part) => boxes.distanceOf(part, target) - radii[target] > boxes.startOf(part, earlier) + AHEAD + SLACK,
    );
  };
  const direct = { source, target, stages: [], cost: sources.counts[source] * sources.counts[target] };
  return (
    options
      .filter(({ cost }) => cost < direct.cost)
      .sort((a, b) => a.cost - b.cost)
      .find(isCausal) ?? direct
  );
}

/** Every pair of panels lies in one route, or in the list of source boxes that its target's leaf has. */
export function* routesOf(boxes: Boxes, fineness: Fineness): Work<{ routes: Route[]; close: BoxLists }> {
  const traversal = dualTree({
    accept: ({ distance, sourceRadius, targetRadius }) =>
      sourceRadius + targetRadius <= SEPARATION * distance && targetRadius <= 0.55 * (distance - sourceRadius)
        ? Infinity
        : TOO_NEAR,
    directBelow: FEWEST_PAIRS,
  });
  // The margins keep all near pairs out of the routes.
  const tree = { ...boxes.tree, margins: boxes.overhangs.map((radius) => BLOCK + radius + SLACK) };
  const { m2l, p2p } = yield* traversal(tree, 1, {} as Workspace);
  const routes: Route[] = [];
  for (let target = 0; target < tree.boxCount; target++) {
    for (const source of m2l.boxes.subarray(m2l.first[target], m2l.first[target + 1]))
      routes.push(routeOf(boxes, source, target, fineness));
    yield;
  }
  return { routes, close: p2p };
}
