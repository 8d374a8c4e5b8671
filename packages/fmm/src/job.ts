import { wasmBackend } from "@farfield/backend-wasm";
import {
  allPairs,
  type Backend,
  FarfieldError,
  planSum,
  type Sum,
  singleBox,
  type Work,
  type Workspace,
  within,
} from "@farfield/core";
import { surfaceScheme } from "@farfield/translation-surface";
import { adaptiveLists, cubeTree } from "@farfield/tree";
import { loadNative } from "#platform";
import { bytesFor, directBelow, firstSettings, MARGIN, nextSettings, type Settings, threadsFor } from "./heuristics.js";
import type { Request } from "./request.js";
import type { Info, Strengths } from "./types.js";

/** A planned sum, with the workspace that its owner has to dispose of. */
export interface Job {
  readonly sum: Sum;
  readonly workspace: Workspace;
  readonly description: Omit<Info, "warnings" | "seconds" | "timings">;
}

/** What a check of the results found. */
export interface Verdict {
  readonly estimatedError: number;
  readonly warnings: readonly string[];
}

/** A backend, and why it is not the one that `"auto"` prefers. */
export interface Choice {
  readonly backend: Backend;
  readonly note?: string;
}

/** Why native code failed in this process. Trying again would cost every later call a search for a compiler. */
let nativeFailure: string | undefined;

/** Runs work on the requested backend. With `"auto"` it starts again on WebAssembly if native code cannot be had. */
export function* onBackend<Result>({ backend }: Request, work: (choice: Choice) => Work<Result>): Work<Result> {
  if (backend !== "auto") {
    return yield* work({ backend: backend === "wasm" ? wasmBackend() : backend === "native" ? loadNative() : backend });
  }
  let [native, note]: [Backend | undefined, string | undefined] = [undefined, nativeFailure];
  if (note === undefined) {
    try {
      native = loadNative();
      return yield* work({ backend: native });
    } catch (error) {
      if (!(error instanceof FarfieldError && error.code === "BACKEND_UNAVAILABLE")) throw error;
      note = error.message;
      if (!native) nativeFailure = note;
    }
  }
  return yield* work({ backend: wasmBackend(), note });
}

function checkMemory(request: Request, settings: Settings, { name, capacity }: Backend): void {
  const bytes = bytesFor(request, settings);
  if (bytes <= capacity) return;
  const [needed, available] = [bytes, capacity].map((count) => `${(count / 1e9).toPrecision(3)} GB`);
  const job = `${request.sourceCount} sources and ${request.targetCount} targets need about ${needed}`;
  const remedy = `use fewer points or a larger tolerance${name === "wasm" ? ', or the backend "native"' : ""}`;
  throw new FarfieldError("LIMIT_EXCEEDED", `${job}, and the backend "${name}" has ${available}; ${remedy}.`);
}

/** Plans a sum and hands it to `use`. If either fails or is stopped, the workspace is disposed of. */
export function* withJob<Result>(
  request: Request,
  settings: Settings,
  { backend, note }: Choice,
  use: (job: Job) => Work<Result>,
): Work<Result> {
  checkMemory(request, settings, backend);
  const { order, leafSize, precision } = settings;
  const workspace = backend.open(threadsFor(request, settings));
  let finished = false;
  try {
    const common = { ...request, workspace, precision };
    const scheme = order ? surfaceScheme({ order }) : undefined;
    const planning = scheme
      ? planSum({
          ...common,
          scheme,
          tree: cubeTree({ leafSize }),
          traversal: adaptiveLists({ directBelow: directBelow(request, settings) }),
        })
      : planSum({ ...common, tree: singleBox, traversal: allPairs });
    const sum = yield* within(0, scheme ? 0.15 : 0.01, planning);
    const description = {
      backend: backend.name,
      ...(note === undefined ? {} : { backendNote: note }),
      instructionSet: backend.machine.name,
      ...(scheme && sum.stages.length > 1
        ? { scheme: scheme.name, order, leafSize }
        : { scheme: "direct", order: 0, leafSize: 0 }),
      threads: workspace.threads,
      boxes: sum.tree.boxCount,
      depth: sum.tree.levelFirst.length - 2,
    };
    const result = yield* within(scheme ? 0.15 : 0.01, 1, use({ sum, workspace, description }));
    finished = true;
    return result;
  } finally {
    if (!finished) workspace.dispose();
  }
}

/** Checks the last results of a sum against the tolerance. `cause` says what a miss means. */
export function* judge(sum: Sum, tolerance: number, cause: string): Work<Verdict> {
  const errors = Object.entries(yield* sum.measure());
  const warnings = errors
    .filter(([, error]) => error > tolerance)
    .map(([name, error]) => {
      const measured = Number.isFinite(error) ? `a relative error of ${error.toExponential(1)}` : "no correct digit";
      return `The ${name} has ${measured}, against a tolerance of ${tolerance.toExponential()}: ${cause}.`;
    });
  return { estimatedError: Math.max(...errors.map(([, error]) => error)), warnings };
}

/**
 * Computes a sum, measures its error, and starts again at a higher order until the tolerance is met or out of reach.
 * `finish` gets the last job, and owns its workspace once it returns.
 */
export function* meetTolerance<Result>(
  request: Request,
  strengths: () => Strengths<string>,
  choice: Choice,
  finish: (job: Job, verdict: Verdict) => Work<Result>,
): Work<Result> {
  const cause = "its terms cancel so far that rounding errors are of that size";
  let [settings, errorBefore] = [firstSettings(request), Infinity];
  for (let remaining = 1; ; remaining /= 10) {
    const attempt = withJob(request, settings, choice, function* (job) {
      yield* within(0, 0.86, job.sum.compute(strengths()));
      const verdict = yield* within(0.86, 0.88, judge(job.sum, request.tolerance, cause));
      const error = verdict.estimatedError;
      const next = error > MARGIN * request.tolerance && nextSettings(request, settings, error, errorBefore);
      if (!next) return { result: yield* within(0.88, 1, finish(job, verdict)) };
      job.workspace.dispose();
      [settings, errorBefore] = [next, error];
      return undefined;
    });
    const outcome = yield* within(1 - remaining, 1, attempt);
    if (outcome) return outcome.result;
  }
}
