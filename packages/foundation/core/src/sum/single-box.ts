// The tree and the traversal of a direct sum.
import type { GivenPoints, Interactions, SortedPoints, Tree } from "../plugs/tree.js";
import type { Work } from "../work/work.js";

function unsorted(points: GivenPoints): SortedPoints {
  const { places } = points;
  for (let point = 0; point < points.count; point++) places[point] = point;
  return { ...points, first: Int32Array.of(0), counts: Int32Array.of(points.count) };
}

/** A tree that is only a root. */
export function* singleBox(dimension: number, sourcePoints: GivenPoints, targetPoints: GivenPoints): Work<Tree> {
  const sources = unsorted(sourcePoints);
  yield;
  return {
    dimension,
    boxCount: 1,
    levelFirst: Int32Array.of(0, 1),
    parents: Int32Array.of(-1),
    childFirst: Int32Array.of(1, 1),
    centres: new Float64Array(dimension),
    radii: Float64Array.of(Infinity),
    sources,
    targets: targetPoints === sourcePoints ? sources : unsorted(targetPoints),
  };
}

/** The traversal for which everything is near: the root meets itself. */
export function* allPairs({ boxCount }: Tree): Work<Interactions> {
  const none = { first: new Int32Array(boxCount + 1), boxes: new Int32Array(0) };
  yield;
  const p2p = { first: new Int32Array(boxCount + 1).fill(1, 1), boxes: Int32Array.of(0) };
  return { m2l: none, p2l: none, m2p: none, p2p, mutual: true };
}
