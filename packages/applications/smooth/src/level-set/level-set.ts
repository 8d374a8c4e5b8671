// Φ(x) = ∫ G(x − y, σ(x)) dy over the bodies, for a Gaussian G. By the divergence theorem it is an integral over the mesh,
// which a few widths from x is Laplace's double layer. So each target has a near radius, and the driver does the rest.
import { MAX_LANES } from "@farfield/codegen";
import {
  allPairs,
  type Batch,
  type BoxLists,
  planSum,
  type Setting,
  type SumOptions,
  singleBox,
  type Tree,
  type Work,
  within,
} from "@farfield/core";
import { laplace3d } from "@farfield/fmm";
import { checkCapacity, type Place } from "@farfield/fmm/internal";
import { harmonicScheme } from "@farfield/translation-harmonic";
import { dualTree, kdTree, separatedSpheres } from "@farfield/tree";
import { nearTasks, withMargins } from "@farfield/tree/internal";
import { bytesFor, farFor, nearExponent } from "../heuristics.js";
import type { Settings } from "../settings.js";
import type { Tiles } from "../skeleton/tiles.js";
import { nearRoutine } from "./near-routine.js";
import { leastWidths, type Sources, sourcesOf } from "./sources.js";
import { type Width, type Widths, widthOf, widthsAt } from "./width.js";
import { JET_ROWS } from "./width-routine.js";

export interface LevelSet extends Sources {
  readonly width: Width;
}

/** Φ with its derivatives, and σ, at some points. */
export interface Jets {
  readonly potential: Float64Array;
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;
  readonly widths: Float64Array;
  /** How many pairs of boxes went through expansions. */
  readonly farPairs: number;
}

export function* levelSetOf(
  { backend, threads }: Place,
  tiles: Tiles,
  settings: Pick<Settings, "width" | "sharpness" | "sourceOrder">,
): Work<LevelSet & { readonly tileWidths: Float64Array }> {
  const [width, workspace] = [widthOf(tiles, settings), backend.open(threads)];
  try {
    const tileWidths = yield* leastWidths(workspace, tiles, width);
    return { width, tileWidths, ...(yield* sourcesOf(tiles, tileWidths, settings.sourceOrder)) };
  } finally {
    workspace.dispose();
  }
}

/** Roughly the multiplications of a near pair, and of a task. */
const [PAIR_COST, TASK_COST] = [100, 4e6];

function nearBatches(setting: Setting, lists: BoxLists, { values, stride }: Widths, lastExponent: number): Batch[] {
  const { workspace, tree, results, strengths, unit } = setting;
  const { places, count } = tree.targets;
  // Lanes past the last target need a width too.
  const widths = workspace.reals(JET_ROWS * results.stride).fill(1, count, results.stride);
  for (let row = 0; row < JET_ROWS; row++) {
    const factor = unit ** (row === 0 ? -1 : row < 4 ? 1 : 2);
    for (let target = 0; target < places.length; target++)
      widths[row * results.stride + places[target]] = factor * values[row * stride + target];
  }
  const stepFor = (near: number) => MAX_LANES * Math.ceil(TASK_COST / (MAX_LANES * PAIR_COST * near));
  const { listed, tasks, pairs } = nearTasks(setting, lists, stepFor);
  const strides = { strengthStride: strengths.stride, resultStride: results.stride };
  const given = { ...listed, ...strides, widths, lastExponent, spill: workspace.reals(workspace.threads * MAX_LANES) };
  return [workspace.batch(nearRoutine, given, { tasks, cost: PAIR_COST * pairs })];
}

type Plugs = Pick<SumOptions<Tree, string, string>, "tree" | "traversal" | "scheme">;

function farPlugs({ order, threshold, leafSize, directBelow }: ReturnType<typeof farFor>, radii: Float64Array): Plugs {
  return {
    tree: withMargins(kdTree({ leafSize }), radii, "targets"),
    traversal: dualTree({ accept: separatedSpheres({ threshold, order }), directBelow }),
    scheme: harmonicScheme({ order }),
  };
}

/** `accuracy` bounds the error of Φ. By default the cheaper method is taken; a direct sum blurs every pair. */
export function* evaluateLevelSet(
  { backend, threads }: Place,
  { positions, dipoles, width }: LevelSet,
  targets: Float64Array,
  accuracy: number,
  method?: "direct" | "fmm",
): Work<Jets> {
  const [sourceCount, count] = [positions.length / 3, targets.length / 3];
  const remedy = "lower the order, or coarsen the mesh";
  checkCapacity(backend, `${sourceCount + count} points`, bytesFor(sourceCount, count), remedy);
  const far = farFor(accuracy, sourceCount, count);
  const lastExponent = method === "direct" ? Infinity : nearExponent(accuracy);
  const workspace = backend.open(threads);
  try {
    yield { stage: "widths", from: 0, to: 0.1, cost: 5e4 * count };
    const all = yield* widthsAt(workspace, width, targets);
    const widths = all.values.slice(0, count);
    const isDirect = method ? method === "direct" : far.isDirect;
    const radii = widths.map((own) => own * Math.sqrt(2 * lastExponent));
    const planning = planSum<Tree, string, string>({
      ...{ workspace, kernel: laplace3d(), sources: positions, targets },
      ...(isDirect ? { tree: singleBox, traversal: allPairs } : farPlugs(far, radii)),
      ...{ inputs: ["dipoles"], outputs: ["potential", "gradient", "hessian"] },
      nearField: (setting, { p2p }) => nearBatches(setting, p2p, all, lastExponent),
    });
    const sum = yield* within(0.1, 0.25, planning);
    yield* within(0.25, 0.99, sum.compute({ dipoles }));
    const { potential, gradient, hessian } = yield* within(0.99, 1, sum.results());
    return { potential, gradient, hessian, widths, farPairs: sum.interactions.m2l };
  } finally {
    workspace.dispose();
  }
}
