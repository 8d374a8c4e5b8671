import type { Work } from "@farfield/core";
import type { Draft } from "./draft.js";

/** The outcome of merging: `merged[place]` is a point's new place, and `merged[old count]` the new count. */
export type Merge = Int32Array;

/**
 * Merges the points that coincide in leaves above the leaf size. No split can part them, and a pile of n would cost
 * n² pairs. Updates the boxes' ranges, and returns nothing if there is no such leaf.
 */
export function* mergePiles(draft: Draft, side: number, leafSize: number): Work<Merge | undefined> {
  const { sorter, first, counts } = draft.sides[side];
  const { coordinates, stride, count } = sorter.points;
  const piles = counts.map((_, box) => box).filter((box) => draft.childCounts[box] === 0 && counts[box] > leafSize);
  if (piles.length === 0) return undefined;

  const repeats = new Uint8Array(count + 1);
  for (const box of piles) {
    yield* sorter.sortByCoordinates(first[box], counts[box]);
    for (let place = first[box] + 1; place < first[box] + counts[box]; place++) {
      repeats[place] = +(sorter.compare(place - 1, place) === 0);
    }
  }
  const merged = new Int32Array(count + 1);
  for (let place = 0, kept = -1; place <= count; place++) {
    kept += 1 - repeats[place];
    merged[place] = kept;
    for (let axis = 0; axis < draft.dimension && place < count; axis++) {
      coordinates[axis * stride + kept] = coordinates[axis * stride + place];
    }
  }
  for (let box = 0; box < counts.length; box++) {
    counts[box] = merged[first[box] + counts[box]] - merged[first[box]];
    first[box] = merged[first[box]];
  }
  return merged;
}
