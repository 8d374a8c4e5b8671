import { type Work, within } from "@farfield/core";
import { type Choice, hasCode } from "./backend-choice.js";
import { plainSettings } from "./costs.js";
import { fallbackSettings, firstSettings, MARGIN } from "./heuristics.js";
import { type Job, withJob } from "./job.js";
import { LOOSEST, type Request, TIGHTEST } from "./request.js";
import { hasFaded, isRough, nextSettings, type Try } from "./retries.js";
import type { Settings } from "./settings.js";
import type { Strengths } from "./types.js";

/** What a check of the results found. */
export interface Verdict {
  readonly estimatedError: number;
  readonly largestError?: number;
  readonly warnings: readonly string[];
}

/** Checks the last results of a job against the tolerance. `causeOf` says what a miss by that error means. */
export function* judge({ sum, recipe, description }: Job, causeOf: (error: number) => string): Work<Verdict> {
  const { tolerance, absoluteTolerance, method } = recipe.request;
  const relative = yield* sum.measure();
  const absolute = absoluteTolerance === undefined ? undefined : yield* sum.measure("absolute");
  const bound = absoluteTolerance ?? (method.order === undefined ? tolerance : Infinity);
  const misses = Object.entries(absolute ?? relative)
    .filter(([, error]) => error > bound)
    .map(([name, error]) => {
      const kind = absolute ? "an absolute" : "a relative";
      const measured = Number.isFinite(error) ? `${kind} error of ${error.toExponential(1)}` : "no correct digit";
      return `The ${name} has ${measured}, against a tolerance of ${bound.toExponential()}: ${causeOf(error)}.`;
    });
  return {
    estimatedError: Math.max(...Object.values(relative)),
    warnings: description.warnings.concat(misses),
    ...(absolute && { largestError: Math.max(...Object.values(absolute)) }),
  };
}

const PROBED_TARGETS = 9;

/** The relative tolerance that an absolute one comes to, going by the middle value at a few targets. */
function* relativeTolerance(
  request: Request,
  bound: number,
  strengths: Strengths<string>,
  choice: Choice,
): Work<number> {
  const { kernel, targetCount, sources, targets: all = sources } = request;
  const count = Math.min(PROBED_TARGETS, targetCount);
  const targets = Array.from({ length: count * kernel.dimension }, (_, index) => {
    const point = Math.floor((Math.floor(index / kernel.dimension) * targetCount) / count);
    return all[point * kernel.dimension + (index % kernel.dimension)];
  });
  const few = { ...request, targets: targets.map((x) => (Number.isFinite(x) ? x : 0)), targetCount: count };
  const results = yield* withJob(
    { request: few, settings: plainSettings(few), choice },
    function* ({ sum, workspace }) {
      yield* sum.compute(strengths);
      const values = yield* sum.results();
      workspace.dispose();
      return values;
    },
  );
  const size = Math.max(
    ...Object.values(results).map((values) => values.map(Math.abs).sort()[values.length >> 1] ?? 0),
  );
  // The largest error is some tens of times the typical one.
  return Math.max(TIGHTEST, Math.min(LOOSEST, bound / size / 30));
}

/**
 * Computes a sum, measures its error, and starts again at a higher order until the tolerance is met or out of reach.
 * `finish` gets the last job, and owns its workspace once it returns.
 */
export function* meetTolerance<Result>(
  given: Request,
  strengths: () => Strengths<string>,
  choice: Choice,
  finish: (job: Job, verdict: Verdict) => Work<Result>,
): Work<Result> {
  const { absoluteTolerance: bound, method } = given;
  const request = bound
    ? { ...given, tolerance: yield* within(0, 0, relativeTolerance(given, bound, strengths(), choice)) }
    : given;
  const situation = { lanes: request.share?.lanes ?? choice.backend.machine.lanes, ...request };
  const tries: Try[] = [];
  let settings = firstSettings(situation);
  let isLast = method.order !== undefined;

  function causeOf(error: number, { description }: Job): string {
    if (request.cell && error < 2 ** (description.depth - 53))
      return "some points lie so close together that their places in the cell round by that much";
    if (isRough(settings, error)) return "the kernel cannot be compressed so far; allow a direct sum";
    if (hasFaded(situation, settings, error))
      return "the field fades too much on its way to the targets; allow a direct sum";
    const isSlow = !bound && error > 1e-9 && method.isPicked && settings.far;
    if (isSlow) return "the method that was picked gets no further, or the terms cancel; try the automatic choice";
    return "its terms cancel so far that rounding errors are of that size";
  }

  /** After the last hope, a try that was much better is made again. */
  function following(error: number): Settings | undefined {
    tries.push({ settings, error });
    if (isLast || error <= MARGIN * request.tolerance) return undefined;
    const next = nextSettings(situation, tries);
    isLast = !next;
    const [best] = tries.toSorted((a, b) => a.error - b.error);
    return next ?? (settings.far && error > Math.max(request.tolerance, 2 * best.error) ? best.settings : undefined);
  }

  function* attempt(job: Job): Work<{ result: Result } | undefined> {
    yield* within(0, 0.86, job.sum.compute(strengths()));
    const verdict = yield* within(
      0.86,
      0.88,
      judge(job, (error) => causeOf(error, job)),
    );
    const { estimatedError, largestError = 0 } = verdict;
    // A result that is not finite at full precision is refused here, and not chased through higher orders.
    if (estimatedError === Infinity && settings.precision === "full") yield* within(0.88, 0.88, job.sum.results());
    const next = following(bound ? (request.tolerance * largestError) / bound : estimatedError);
    if (!next) return { result: yield* within(0.88, 1, finish(job, verdict)) };
    job.workspace.dispose();
    settings = next;
    return undefined;
  }

  for (let remaining = 1; ; remaining /= 10) {
    try {
      const outcome = yield* within(1 - remaining, 1, withJob({ request, settings, choice }, attempt));
      if (outcome) return outcome.result;
    } catch (error) {
      const isIncompressible = hasCode(error, "UNSUPPORTED") && isRough(settings, 1);
      if (!(isIncompressible && request.allowDirect && method.order === undefined)) throw error;
      settings = fallbackSettings(request);
    }
  }
}
