import { IntList, type Pass, type Tree } from "@farfield/core";

/**
 * A pass whose boxes also go through their children wherever `isWorthSplitting`. The driver's own stops at the last box in
 * a list, but plane waves cost each point as much as a box has directions, and a large box has very many.
 */
export function deepened(
  { boxCount, levelFirst, childFirst }: Tree,
  counts: Int32Array,
  pass: Pass,
  isWorthSplitting: (level: number, points: number, children: number) => boolean,
): Pass {
  const [wasGiven, isLinked] = [new Uint8Array(boxCount), new Uint8Array(boxCount)];
  for (const boxes of pass.boxes) for (const box of boxes) wasGiven[box] = 1;
  const levels = pass.boxes.map((_, level) => {
    const [all, ends, links] = [new IntList(), new IntList(), new IntList()];
    for (let box = levelFirst[level]; box < levelFirst[level + 1]; box++) {
      if (counts[box] === 0 || !(wasGiven[box] || isLinked[box])) continue;
      all.push(box);
      if (isLinked[box]) links.push(box);
      const [first, end] = [childFirst[box], childFirst[box + 1]];
      const isSplit =
        wasGiven.subarray(first, end).includes(1) || (end > first && isWorthSplitting(level, counts[box], end - first));
      if (isSplit) isLinked.fill(1, first, end);
      else ends.push(box);
    }
    return [all.view(), ends.view(), links.view()];
  });
  const [boxes, atPoints, linked] = [0, 1, 2].map((list) => levels.map((lists) => lists[list]));
  return { boxes, atPoints, linked };
}
