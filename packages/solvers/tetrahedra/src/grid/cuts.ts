// A tree on a list of things, as one number for each: the depth of the deepest box that holds both it and the one before.
// A box is then a range, and its children begin where that number is least.
import type { Work, Workspace } from "@farfield/core";
import { kdTree } from "@farfield/tree";

/** Between two things in one leaf. */
export const NO_CUT = 2 ** 30;

/** Sorts interleaved points into a k-d tree. `order` has the point at each place, and no cut is as deep as `depth`. */
export function* sortPoints(
  given: ArrayLike<number>,
  leafSize: number,
): Work<{ order: Int32Array; cuts: Int32Array; depth: number }> {
  const count = given.length / 3;
  const coordinates = new Float64Array(3 * count).map((_, at) => given[3 * (at % count) + Math.floor(at / count)]);
  const points = { count, stride: count, coordinates, places: new Int32Array(count) };
  // A k-d tree runs no batches, and so needs no workspace.
  const { levelFirst, sources } = yield* kdTree({ leafSize })(3, points, points, 1, {} as Workspace);
  const [order, cuts] = [new Int32Array(count), new Int32Array(count).fill(NO_CUT)];
  for (let point = 0; point < count; point++) order[sources.places[point]] = point;
  for (let level = levelFirst.length - 2; level > 0; level--)
    for (let box = levelFirst[level]; box < levelFirst[level + 1]; box++) cuts[sources.first[box]] = level - 1;
  return { order, cuts, depth: levelFirst.length };
}

/** The cuts of a list that has `counts(k)` things in one leaf for thing k of another. */
export function spreadCuts(cuts: Int32Array, total: number, counts: (index: number) => number): Int32Array {
  const spread = new Int32Array(total).fill(NO_CUT);
  for (let index = 0, at = 0; at < total; at += counts(index++)) spread[at] = Math.min(spread[at], cuts[index]);
  return spread;
}

/** Where each child of a range begins, and then its end. A leaf is its own only child. */
export function childrenOf(cuts: Int32Array, first: number, end: number): number[] {
  let least = NO_CUT - 1;
  for (let at = first + 1; at < end; at++) least = Math.min(least, cuts[at]);
  const starts = [first];
  for (let at = first + 1; at < end; at++) if (cuts[at] === least) starts.push(at);
  return [...starts, end];
}
