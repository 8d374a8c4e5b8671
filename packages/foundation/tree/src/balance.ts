import type { Work } from "@farfield/core";
import type { Draft } from "./draft.js";
import { touching } from "./touching.js";

/**
 * Splits leaves until any two that touch differ by at most one level. That holds once no box with children touches
 * a leaf above its own level. Leaves without points are other ranks' to split. Returns whether any was split.
 */
export function* balance(draft: Draft): Work<boolean> {
  const { centres, dimension, levels, childFirst, childCounts } = draft;
  const parents = levels.map((_, box) => box).filter((box) => childCounts[box] > 0);
  const before = levels.length;
  for (let parent = parents.pop(); parent !== undefined; parent = parents.pop()) {
    const pending = [0];
    for (let box = pending.pop(); box !== undefined; box = pending.pop()) {
      if (levels[box] >= levels[parent]) continue;
      if (!touching(centres, dimension, box, draft.halfWidth(box), parent, draft.halfWidth(parent))) continue;
      if (childCounts[box] === 0 && draft.size(box) > 0 && (yield* draft.split(box))) parents.push(box);
      for (let child = 0; child < childCounts[box]; child++) pending.push(childFirst[box] + child);
    }
    if (parents.length % 256 === 0) yield;
  }
  return levels.length > before;
}
