import type { Tree } from "@farfield/core";

/** For each of the largest boxes, the target that lies farthest from its centre. Local expansions err most there. */
export function outermostOf({ boxCount, centres, targets }: Tree, count: number): number[] {
  const { first, counts, coordinates, stride, places } = targets;
  const chosen = new Set<number>();
  for (let box = 0; box < boxCount && chosen.size < count; box++) {
    let [farthest, largest] = [-1, -1];
    for (let place = first[box]; place < first[box] + counts[box]; place++) {
      let square = 0;
      for (let axis = 0; axis < 3; axis++)
        square += (coordinates[axis * stride + place] - centres[3 * box + axis]) ** 2;
      if (square > largest) [farthest, largest] = [place, square];
    }
    if (farthest >= 0) chosen.add(farthest);
  }
  const found: number[] = [];
  for (let target = 0; target < places.length; target++) if (chosen.has(places[target])) found.push(target);
  return found;
}
