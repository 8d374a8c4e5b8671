// How near each stage of a repeat comes to the processor's limit, for the cube at 1e-6 in native code.
import { nativeBackend } from "@farfield/backend-native";
import { defineRoutine, vector } from "@farfield/codegen";
import {
  type BoxLists,
  type CubeTree,
  type Interactions,
  planSum,
  run,
  type Traversal,
  type Work,
  type Workspace,
} from "@farfield/core";
import { createPlan, laplace3d } from "@farfield/fmm";
import { clouds, randomStrengths, seededRandom } from "@farfield/testing";
import { surfaceScheme, surfaceSize } from "@farfield/translation-surface";
import { adaptiveLists, cubeTree } from "@farfield/tree";
import { layOut } from "./tables.js";

const CHAINS = 12;
const STEPS = 1e6;

/** Independent multiply-adds on registers, and nothing else. */
const peakRoutine = defineRoutine({ name: "peak", signature: { values: "reals" } }, (code, { values }) => {
  const own = code.let(values.at(code.task.times(16)));
  const factor = code.let(own.vector(0));
  const sums = Array.from({ length: CHAINS }, (_, chain) => code.let(vector(chain)));
  code.for(0, STEPS, 1, () => {
    for (const sum of sums) code.set(sum, sum.plusProduct(factor, sum));
  });
  code.store(
    own.at(8),
    sums.reduce((all, sum) => all.plus(sum)),
  );
});

/** The least seconds of each stage in a few runs. */
async function fastestStages(work: () => Work<unknown>): Promise<Record<string, number>> {
  const best: Record<string, number> = {};
  for (let turn = 0; turn < 5; turn++) {
    const timings: Record<string, number> = {};
    await run(work(), {}, timings);
    for (const [stage, seconds] of Object.entries(timings)) best[stage] = Math.min(seconds, best[stage] ?? Infinity);
  }
  return best;
}

/** Multiplications of doubles in a second, on all threads. */
async function peakOf(workspace: Workspace): Promise<number> {
  const tasks = 32 * workspace.threads;
  const cost = tasks * STEPS * CHAINS * workspace.machine.lanes;
  const batch = workspace.batch(peakRoutine, { values: workspace.reals(16 * tasks) }, { tasks, cost });
  const { peak } = await fastestStages(function* () {
    yield* [{ stage: "peak", from: 0, to: 1 }, batch];
  });
  return cost / peak;
}

function pairsOf({ sources, targets }: CubeTree, { first, boxes }: BoxLists): number {
  const sourcesOf = (box: number) =>
    boxes.subarray(first[box], first[box + 1]).reduce((sum, other) => sum + sources.counts[other], 0);
  return targets.counts.reduce((sum, count, box) => sum + count * sourcesOf(box), 0);
}

/**
 * The multiplications that each stage needs, without padding and with a float's counting half. A pair takes 3 for r², and
 * 6 for its root, or 4 in floats; then 1 for a potential, 7 with the gradient, and 12 for both directions.
 */
function multiplications(tree: CubeTree, lists: Interactions, order: number): Record<string, number> {
  const [size, period, boxes] = [surfaceSize(3, order), 2 * order - 1, tree.boxCount - tree.levelFirst[2]];
  const parents = tree.parents.filter(
    (_, box) => box >= tree.levelFirst[2] && tree.childFirst[box + 1] > tree.childFirst[box],
  ).length;
  const transforms = 2 * 4 * order * (order * period * (order + period));
  return {
    P2M: 10 * tree.sources.count * size + 2 * (boxes - parents) * size ** 2,
    M2M: (boxes + 2 * parents) * size ** 2,
    M2L: 4 * lists.m2l.boxes.length * order * period ** 2 + boxes * transforms,
    L2L: 3 * boxes * size ** 2,
    L2P: 16 * tree.targets.count * size,
    P2P: (19 / 2) * (pairsOf(tree, lists.p2p) / 2),
  };
}

export async function hardwareShares(count: number, threads: number): Promise<string> {
  const random = seededRandom(1);
  const [sources, charges] = [clouds.cube(count, random), randomStrengths(count, random)];
  const problem = { kernel: laplace3d(), sources, inputs: ["charges"], outputs: ["potential", "gradient"] } as const;
  const plan = await createPlan({ ...problem, threads, backend: "native" });
  const { order, leafSize, scheme } = plan.info;
  plan.dispose();
  if (scheme === "direct") throw new Error(`${count} points are summed directly; give more with --points.`);

  const workspace = nativeBackend().open(threads);
  try {
    let work: Record<string, number> = {};
    const traversal: Traversal<CubeTree> = function* (tree, unit, scratch) {
      const lists = yield* adaptiveLists({ directBelow: leafSize })(tree, unit, scratch);
      work = multiplications(tree, lists, order);
      return lists;
    };
    const plugs = { tree: cubeTree({ leafSize }), traversal, scheme: surfaceScheme({ order }), workspace };
    const sum = await run(planSum({ ...problem, ...plugs, precision: "single" }));
    const seconds = await fastestStages(() => sum.compute({ charges }));
    const peak = await peakOf(workspace);
    const rows = Object.entries(work).map(([stage, count]) => {
      const share = `${((100 * count) / seconds[stage] / peak).toFixed(0)}%`;
      return [stage, seconds[stage].toFixed(3), (count / 1e9).toFixed(1), share, ""];
    });
    const table = layOut([["stage", "seconds", "10⁹ multiplications", "share of the limit", ""], ...rows]);
    return `${table}\n\n  The limit is ${(peak / 1e9).toFixed(0)}·10⁹ multiplications a second on ${threads} threads.`;
  } finally {
    workspace.dispose();
  }
}
