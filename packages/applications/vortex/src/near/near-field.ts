// The batches of the near field. They work in the caller's coordinates, divided by the tree's unit: a corner's distance
// from a target then rounds only once.
import { MAX_LANES } from "@farfield/codegen";
import { type Batch, type BoxLists, copyInts, copyReals, IntList, roundUp, type Setting } from "@farfield/core";
import { MOST_TARGETS, type NearRoutine, SCRATCH } from "./loop.js";

/** The elements of a sum that one routine serves. */
export interface Group {
  readonly routine: NearRoutine;
  /** Roughly the multiplications of a pair. */
  readonly cost: number;
  readonly recordLength: number;
  has(element: number): boolean;
  write(element: number, records: Float64Array, at: number): void;
  readonly clearance?: number;
  readonly rule?: { readonly nodes: readonly (readonly number[])[]; readonly weights: readonly number[] };
}

const TASK_COST = 4e6;

/** The first run of each input among the strengths, or zeros. The plane's one input is the vorticity. */
function strengthsOf({ workspace, kernel, inputs, strengths }: Setting) {
  let zeros: Float64Array | undefined;
  const runOf = (name: string) => {
    const before = inputs.slice(0, inputs.indexOf(name)).flatMap((each) => kernel.inputs[each].components);
    if (inputs.includes(name)) return strengths.values.subarray(before.length * strengths.stride);
    zeros ??= workspace.reals(3 * strengths.stride);
    return zeros;
  };
  const vorticity = runOf(kernel.plain.input);
  return { vorticity, outflows: runOf("outflows"), dipoles: runOf("dipoles"), strengthStride: strengths.stride };
}

function tasksOf({ tree }: Setting, { first, boxes }: BoxLists, ranges: Int32Array, cost: number) {
  const [tasks, { targets }] = [new IntList(), tree];
  let pairs = 0;
  for (let box = 0; box < tree.boxCount; box++) {
    let near = 0;
    for (let entry = first[box]; entry < first[box + 1]; entry++)
      near += ranges[2 * boxes[entry] + 1] - ranges[2 * boxes[entry]];
    const step = Math.min(MOST_TARGETS, roundUp(Math.max(32, TASK_COST / (cost * near)), MAX_LANES));
    const end = targets.first[box] + targets.counts[box];
    for (let start = targets.first[box]; near > 0 && start < end; start += step)
      for (const field of [box, start, Math.min(end, start + step)]) tasks.push(field);
    pairs += near * targets.counts[box];
  }
  return { tasks, pairs };
}

/** `targets` are the caller's. No two sources may share a place in the tree. */
export function nearBatches(
  setting: Setting,
  lists: BoxLists,
  targets: ArrayLike<number>,
  groups: readonly Group[],
): Batch[] {
  const { workspace, tree, results, unit } = setting;
  const { dimension, sources } = tree;
  const [sorted, { places, stride }] = [workspace.reals(dimension * tree.targets.stride), tree.targets];
  for (let target = 0; target < places.length; target++)
    for (let axis = 0; axis < dimension; axis++)
      sorted[axis * stride + places[target]] = targets[dimension * target + axis] / unit;
  const elementAt = new Int32Array(sources.count);
  for (let element = 0; element < sources.count; element++) elementAt[sources.places[element]] = element;
  const shared = {
    ...{ first: copyInts(workspace, lists.first), boxes: copyInts(workspace, lists.boxes), ...strengthsOf(setting) },
    ...{ targets: sorted, targetStride: stride, results: results.values, resultStride: results.stride },
    scratch: workspace.reals(workspace.threads * SCRATCH),
  };

  return groups.flatMap(({ routine, cost, recordLength, has, write, clearance = 0, rule }) => {
    const [own, before] = [new IntList(), new Int32Array(sources.count + 1)];
    for (let place = 0; place < sources.count; place++) {
      if (has(elementAt[place])) own.push(place);
      before[place + 1] = own.length;
    }
    const ranges = workspace.ints(2 * tree.boxCount);
    for (let box = 0; box < tree.boxCount; box++) {
      ranges[2 * box] = before[sources.first[box]];
      ranges[2 * box + 1] = before[sources.first[box] + sources.counts[box]];
    }
    const { tasks, pairs } = tasksOf(setting, lists, ranges, cost);
    if (pairs === 0) return [];
    const records = workspace.reals(own.length * recordLength);
    for (let index = 0; index < own.length; index++) write(elementAt[own.items[index]], records, index * recordLength);
    const values = {
      ...{ ...shared, ranges, records, recordLength, clearance, nodes: rule?.nodes.length ?? 0 },
      ...{ tasks: copyInts(workspace, tasks.view()), places: copyInts(workspace, own.view()) },
      rule: copyReals(workspace, rule?.nodes.flatMap((node, index) => [rule.weights[index], ...node]) ?? [0]),
    };
    return [workspace.batch(routine, values, { tasks: tasks.length / 3, cost: cost * pairs })];
  });
}
