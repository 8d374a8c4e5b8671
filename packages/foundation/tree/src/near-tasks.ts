// The near lists as the arguments of a routine, for elements that bring a near field of their own.
import { type BoxLists, copyInts, IntList, type Setting } from "@farfield/core";

/** The start of such a routine's signature. */
export const NEAR_SIGNATURE = {
  /** For each task a target box, and the first and the end of its targets. */
  tasks: "ints",
  /** The near lists, and the range of each source box. */
  first: "ints",
  boxes: "ints",
  starts: "ints",
  counts: "ints",
  sources: "reals",
  sourceStride: "int",
  targets: "reals",
  targetStride: "int",
  strengths: "reals",
  results: "reals",
} as const;

/** Those arguments, with the number of tasks and of pairs. `stepFor` gives the targets of a task from their near sources. */
export function nearTasks(setting: Setting, { first, boxes }: BoxLists, stepFor: (near: number) => number) {
  const { workspace, tree, strengths, results } = setting;
  const { sources, targets } = tree;
  const tasks = new IntList();
  let pairs = 0;
  for (let box = 0; box < tree.boxCount; box++) {
    let near = 0;
    for (let entry = first[box]; entry < first[box + 1]; entry++) near += sources.counts[boxes[entry]];
    const [step, end] = [stepFor(near), targets.first[box] + targets.counts[box]];
    for (let start = targets.first[box]; near > 0 && start < end; start += step)
      for (const field of [box, start, Math.min(end, start + step)]) tasks.push(field);
    pairs += near * targets.counts[box];
  }
  const listed = {
    tasks: copyInts(workspace, tasks.view()),
    ...{ first: copyInts(workspace, first), boxes: copyInts(workspace, boxes) },
    ...{ starts: copyInts(workspace, sources.first), counts: copyInts(workspace, sources.counts) },
    ...{ sources: sources.coordinates, sourceStride: sources.stride, strengths: strengths.values },
    ...{ targets: targets.coordinates, targetStride: targets.stride, results: results.values },
  };
  return { listed, tasks: tasks.length / 3, pairs };
}
