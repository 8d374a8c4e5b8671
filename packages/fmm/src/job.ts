import {
  allPairs,
  type Backend,
  type Cluster,
  type CubeTree,
  FarfieldError,
  isCubeTree,
  planSum,
  type Sum,
  singleBox,
  type Work,
  type Workspace,
  within,
} from "@farfield/core";
import type { Choice } from "./backend-choice.js";
import { planCellSum } from "./boundary/cell-sum.js";
import { checkCapacity } from "./capacity.js";
import { bytesFor, costsOf } from "./costs.js";
import { MOST_DIRECT_PAIRS, threadsFor } from "./heuristics.js";
import { cellPlugsFor, plugsFor } from "./plugs.js";
import type { Request } from "./request.js";
import type { Settings } from "./settings.js";
import type { Info } from "./types.js";

/** All that a sum is planned from. The same recipe gives the same operator. */
export interface Recipe {
  readonly request: Request;
  readonly settings: Settings;
  readonly choice: Choice;
  readonly densities?: number;
  /** The half-width of an earlier tree's root, which is kept if it fits. */
  readonly halfWidth?: number | undefined;
}

/** A planned sum, with the workspace that its owner has to dispose of. */
export interface Job {
  readonly recipe: Recipe;
  readonly sum: Sum;
  readonly workspace: Workspace;
  /** Of the root of its tree, if it has one. */
  readonly halfWidth: number | undefined;
  readonly description: Omit<Info, "seconds" | "timings">;
}

function checkLimits({ request, settings, densities = 1 }: Recipe, backend: Backend): void {
  const { sourceCount, targetCount } = request;
  const job = `${sourceCount} sources and ${targetCount} targets`;
  if (settings.fallback && sourceCount * targetCount > MOST_DIRECT_PAIRS) {
    const limit = `${job} are more than the ${MOST_DIRECT_PAIRS.toExponential()} pairs that are summed directly`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${settings.fallback}, and ${limit}; use fewer points, or call direct.`);
  }
  const remedy = `use fewer points or a larger tolerance${backend.name === "wasm" ? ', or the backend "native"' : ""}`;
  checkCapacity(backend, job, bytesFor(request, settings, densities), remedy);
}

function* plan(
  { request, settings, densities, halfWidth }: Recipe,
  workspace: Workspace,
): Work<Pick<Job, "sum" | "halfWidth">> {
  const { kernel, sources, targets, inputs, outputs, cell } = request;
  const { far, grid, precision, mutual } = settings;
  const costs = request.cluster && far && costsOf(request, far, precision);
  const common = { kernel, sources, targets, inputs, outputs, workspace, precision, mutual, densities, costs };
  if (cell && grid)
    return { sum: yield* planCellSum(cell, { ...common, ...cellPlugsFor(request, cell, grid, settings) }), halfWidth };
  if (!far) return { sum: yield* planSum({ ...common, tree: singleBox, traversal: allPairs }), halfWidth };
  const plugs = Object.assign(plugsFor(request, far, precision, halfWidth), request.elementPlugs?.(far.leafSize));
  const sum = yield* planSum<CubeTree, string, string>({ ...common, ...plugs });
  return { sum, halfWidth: isCubeTree(sum.tree) ? sum.unit * sum.tree.halfWidths[0] : undefined };
}

function describeMethod({ request, settings: { far } }: Recipe, { size, interactions }: Sum) {
  const { m2l, p2l, m2p, p2p } = interactions;
  const isDirect = !far || (request.cell ? m2l + p2l + m2p === 0 : p2p === size.sources * size.targets);
  if (isDirect) return { scheme: "direct", order: 0, leafSize: 0, interactions };
  const { scheme, order, leafSize, traversal, separation, threshold } = far;
  const hasThreshold = scheme !== "hermite" && typeof request.method.acceptance !== "function";
  const nearness = traversal === "lists" ? { separation } : hasThreshold ? { acceptance: threshold } : {};
  return { scheme, order, leafSize, traversal, ...nearness, interactions };
}

const describeRank = ({ size }: Cluster, { tree, ghosts }: Sum) => ({
  size,
  sources: tree.sources.count,
  targets: tree.targets.count,
  ghosts,
});

/** A job's description after a run. */
export const describe = ({ description, workspace: { device } }: Job): Job["description"] => ({
  ...description,
  ...(device && { gpu: { adapter: device.adapter, pairs: device.pairs() } }),
});

/** Plans a sum and hands it to `use`. If either fails or is stopped, the workspace is disposed of. */
export function* withJob<Result>(recipe: Recipe, use: (job: Job) => Work<Result>): Work<Result> {
  const { request, settings, choice } = recipe;
  const { backend, note } = choice;
  const { cluster } = request;
  let opened: Workspace | undefined;
  function* planAndUse(): Work<Result> {
    checkLimits(recipe, backend);
    const workspace = backend.open(threadsFor(request, settings));
    opened = workspace;
    const share = settings.far ? 0.15 : 0.01;
    const { sum, halfWidth } = yield* within(0, share, plan(recipe, workspace));
    const description = {
      backend: backend.name,
      ...(note === undefined ? {} : { backendNote: note }),
      instructionSet: backend.machine.name,
      ...describeMethod(recipe, sum),
      ...(settings.grid && { lattice: { divisions: settings.grid.divisions, order: settings.grid.order } }),
      threads: workspace.threads,
      ...(cluster && { ranks: describeRank(cluster, sum) }),
      boxes: sum.size.boxes,
      depth: sum.size.depth,
      warnings: settings.fallback
        ? [`${settings.fallback}, so every pair was summed, which is accurate but slow.`]
        : [],
    };
    return yield* within(share, 1, use({ recipe, sum, workspace, halfWidth, description }));
  }
  try {
    // Callers try something else after some errors, so all ranks need the same one here.
    const result = yield* cluster?.asOne(planAndUse()) ?? planAndUse();
    opened = undefined;
    return result;
  } finally {
    opened?.dispose();
  }
}

/** Plans a sum. Its workspace belongs to the caller. */
export const planJob = (recipe: Recipe): Work<Job> =>
  withJob(recipe, function* (job) {
    yield;
    return job;
  });
