import { type CubeTree, inStretches, type SortedPoints, type Work } from "@farfield/core";
import type { Draft } from "./draft.js";
import { type Merge, mergePiles } from "./piles.js";

function invert(order: Int32Array, merged: Merge | undefined, start: number, end: number, places: Int32Array): void {
  for (let place = start; place < end; place++) places[order[place]] = merged ? merged[place] : place;
}

function* sortedPoints(draft: Draft, side: number, leafSize: number, boxes: Int32Array): Work<SortedPoints> {
  const merged = yield* mergePiles(draft, side, leafSize);
  const { sorter, first, counts } = draft.sides[side];
  const { order, points } = sorter;
  yield* inStretches(points.count, (start, end) => invert(order, merged, start, end, points.places));
  return {
    ...points,
    count: counts[0],
    first: boxes.map((box) => first[box]),
    counts: boxes.map((box) => counts[box]),
  };
}

/** Numbers the boxes level by level. `boxes` has the number that each had in the draft. */
export function* finish(draft: Draft, leafSize: number): Work<{ cubes: CubeTree; boxes: Int32Array }> {
  const { dimension } = draft;
  const boxCount = draft.levels.length;
  const boxes = new Int32Array(boxCount);
  const parents = new Int32Array(boxCount).fill(-1);
  const childFirst = new Int32Array(boxCount + 1).fill(boxCount);
  const centres = new Float64Array(boxCount * dimension);
  const levelFirst: number[] = [];
  for (let box = 0, next = 1; box < boxCount; box++) {
    const old = boxes[box];
    if (draft.levels[old] === levelFirst.length) levelFirst.push(box);
    for (let axis = 0; axis < dimension; axis++)
      centres[box * dimension + axis] = draft.centres[old * dimension + axis];
    childFirst[box] = next;
    for (let child = 0; child < draft.childCounts[old]; child++) {
      boxes[next] = draft.childFirst[old] + child;
      parents[next++] = box;
    }
  }
  const halfWidths = Float64Array.from(levelFirst, (box) => draft.halfWidth(boxes[box]));
  const sources = yield* sortedPoints(draft, 0, leafSize, boxes);
  const targets = draft.sides.length > 1 ? yield* sortedPoints(draft, 1, leafSize, boxes) : sources;
  const shape = { dimension, boxCount, levelFirst: Int32Array.of(...levelFirst, boxCount), parents, childFirst };
  const radii = new Float64Array(boxCount);
  for (const [level, first] of levelFirst.entries())
    radii.fill(Math.sqrt(dimension) * halfWidths[level], first, levelFirst[level + 1]);
  return { cubes: { ...shape, centres, radii, halfWidths, sources, targets }, boxes };
}
