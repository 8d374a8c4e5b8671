import {
  allPairs,
  type Backend,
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
import { bytesFor } from "./costs.js";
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

function checkLimits({ request, settings, densities = 1 }: Recipe, { name, capacity }: Backend): void {
  const { sourceCount, targetCount } = request;
  const job = `${sourceCount} sources and ${targetCount} targets`;
  if (settings.fallback && sourceCount * targetCount > MOST_DIRECT_PAIRS) {
    const limit = `${job} are more than the ${MOST_DIRECT_PAIRS.toExponential()} pairs that are summed directly`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${settings.fallback}, and ${limit}; use fewer points, or call direct.`);
  }
  const bytes = bytesFor(request, settings, densities);
  if (bytes <= capacity) return;
  const [needed, available] = [bytes, capacity].map((count) => `${(count / 1e9).toPrecision(3)} GB`);
  const remedy = `use fewer points or a larger tolerance${name === "wasm" ? ', or the backend "native"' : ""}`;
  throw new FarfieldError(
    "LIMIT_EXCEEDED",
    `${job} need about ${needed}, and the backend "${name}" has ${available}; ${remedy}.`,
  );
}

function* plan(
  { request, settings, densities, halfWidth }: Recipe,
  workspace: Workspace,
): Work<Pick<Job, "sum" | "halfWidth">> {
  const { kernel, sources, targets, inputs, outputs, cell } = request;
  const { far, grid, precision, mutual } = settings;
  const common = { kernel, sources, targets, inputs, outputs, workspace, precision, mutual, densities };
  if (cell && grid)
    return { sum: yield* planCellSum(cell, { ...common, ...cellPlugsFor(request, cell, grid, settings) }), halfWidth };
  if (!far) return { sum: yield* planSum({ ...common, tree: singleBox, traversal: allPairs }), halfWidth };
  const sum = yield* planSum({ ...common, ...plugsFor(request, far, precision, halfWidth) });
  return { sum, halfWidth: isCubeTree(sum.tree) ? sum.unit * sum.tree.halfWidths[0] : undefined };
}

function describeMethod({ request, settings: { far } }: Recipe, { tree, interactions }: Sum) {
  const { m2l, p2l, m2p, p2p } = interactions;
  const isDirect = !far || (request.cell ? m2l + p2l + m2p === 0 : p2p === tree.sources.count * tree.targets.count);
  if (isDirect) return { scheme: "direct", order: 0, leafSize: 0, interactions };
  const { scheme, order, leafSize, traversal, separation, threshold } = far;
  const hasThreshold = scheme !== "hermite" && typeof request.method.acceptance !== "function";
  const nearness = traversal === "lists" ? { separation } : hasThreshold ? { acceptance: threshold } : {};
  return { scheme, order, leafSize, traversal, ...nearness, interactions };
}

/** Plans a sum and hands it to `use`. If either fails or is stopped, the workspace is disposed of. */
export function* withJob<Result>(recipe: Recipe, use: (job: Job) => Work<Result>): Work<Result> {
  const { request, settings, choice } = recipe;
  const { backend, note } = choice;
  checkLimits(recipe, backend);
  const workspace = backend.open(threadsFor(request, settings));
  let finished = false;
  try {
    const share = settings.far ? 0.15 : 0.01;
    const { sum, halfWidth } = yield* within(0, share, plan(recipe, workspace));
    const description = {
      backend: backend.name,
      ...(note === undefined ? {} : { backendNote: note }),
      instructionSet: backend.machine.name,
      ...describeMethod(recipe, sum),
      ...(settings.grid && { lattice: { divisions: settings.grid.divisions, order: settings.grid.order } }),
      threads: workspace.threads,
      boxes: sum.tree.boxCount,
      depth: sum.tree.levelFirst.length - 2,
      warnings: settings.fallback
        ? [`${settings.fallback}, so every pair was summed, which is accurate but slow.`]
        : [],
    };
    const result = yield* within(share, 1, use({ recipe, sum, workspace, halfWidth, description }));
    finished = true;
    return result;
  } finally {
    if (!finished) workspace.dispose();
  }
}

/** Plans a sum. Its workspace belongs to the caller. */
export const planJob = (recipe: Recipe): Work<Job> =>
  withJob(recipe, function* (job) {
    yield;
    return job;
  });
