// A quadtree and its lists, from the same plugs that a sum uses.
import { wasmBackend } from "@farfield/backend-wasm";
import { type BoxLists, type GivenPoints, levelsOf, runSync, strideFor } from "@farfield/core";
import { adaptiveLists, cubeTree } from "@farfield/tree";

export type ListName = "p2p" | "m2l" | "m2p" | "p2l";

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly level: number;
  readonly count: number;
  readonly parent: number;
  readonly children: readonly number[];
  readonly lists: Readonly<Record<ListName, readonly number[]>>;
}

/** The boxes of the tree on some points in the plane, with the root first. */
export function boxesOf(points: Float64Array, leafSize: number): Box[] {
  const workspace = wasmBackend().open(1);
  try {
    const [count, stride] = [points.length / 2, strideFor(points.length / 2)];
    const given: GivenPoints = {
      count,
      stride,
      coordinates: workspace.reals(2 * stride),
      places: workspace.ints(count),
    };
    for (const [at, x] of points.entries()) given.coordinates[(at % 2) * stride + (at >> 1)] = x;
    const tree = runSync(cubeTree({ leafSize, stretch: false })(2, given, given, 1, workspace));
    const { p2p, m2l, m2p, p2l } = runSync(adaptiveLists()(tree, 1, workspace));
    const { centres, halfWidths, childFirst, parents, sources } = tree;
    return Array.from(levelsOf(tree), (level, box) => {
      const own = ({ first, boxes }: BoxLists) => [...boxes.subarray(first[box], first[box + 1])];
      return {
        ...{ x: centres[2 * box], y: centres[2 * box + 1], halfWidth: halfWidths[level], level },
        ...{ count: sources.counts[box], parent: parents[box] },
        children: Array.from({ length: childFirst[box + 1] - childFirst[box] }, (_, child) => childFirst[box] + child),
        lists: { p2p: own(p2p), m2l: own(m2l), m2p: own(m2p), p2l: own(p2l) },
      };
    });
  } finally {
    workspace.dispose();
  }
}

/** How far a place lies outside a box, along the farther axis. */
const gapTo = (box: Box, x: number, y: number) => Math.max(Math.abs(x - box.x), Math.abs(y - box.y)) - box.halfWidth;

/** The leaf at a place, or the nearest one, among those that pass a test. */
export function leafNear(boxes: readonly Box[], x: number, y: number, passes = (_: Box) => true): number | undefined {
  const leaves = [...boxes.keys()].filter((box) => boxes[box].children.length === 0 && passes(boxes[box]));
  return leaves.sort((a, b) => gapTo(boxes[a], x, y) - gapTo(boxes[b], x, y))[0];
}
