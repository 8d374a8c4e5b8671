import { adjointOf, type Work, within } from "@farfield/core";
import { hasCode, onBackend } from "./backend-choice.js";
import { checkNetStrengths } from "./boundary/net-strength.js";
import { MOST_DENSITIES } from "./heuristics.js";
import { describe, type Job, planJob } from "./job.js";
import { probeNumbers } from "./probe.js";
import { surveyed } from "./ranks.js";
import type { Request } from "./request.js";
import { judge, meetTolerance, type Verdict } from "./tolerance.js";
import type { Strengths } from "./types.js";

/** A job, with what is known of its accuracy. */
export interface Judged {
  readonly job: Job;
  readonly verdict: Pick<Verdict, "warnings"> & Partial<Verdict>;
}

/** Strengths of both signs, always the same ones. They cancel more than most, which makes them a hard test. */
function probeStrengths({ kernel, inputs, sourceCount, share }: Request): Strengths<string> {
  let drawn = 0;
  function array(name: string): Float64Array {
    const width = kernel.inputs[name].components.length;
    // A rank skips ahead to its part of the numbers that one process would draw.
    const skipped = drawn + (share?.firstSource ?? 0) * width;
    drawn += sourceCount * width;
    return probeNumbers((share?.sourceCount ?? sourceCount) * width, skipped);
  }
  return Object.fromEntries(inputs.map((name) => [name, array(name)]));
}

/** Plans a sum at an order that meets the tolerance for random strengths. */
export function* planProbed(own: Request): Work<Judged> {
  const request = yield* surveyed(own);
  return yield* onBackend(request, (choice) =>
    meetTolerance(
      request,
      () => probeStrengths(request),
      choice,
      function* (job, verdict) {
        yield;
        return { job, verdict };
      },
    ),
  );
}

function* applyTo(
  { job, verdict }: Judged,
  strengths: Strengths<string>,
  measure: boolean,
  notes: readonly string[] = [],
): Work<{ info: object }> {
  const cause = "these strengths cancel more than random ones; make a plan with a smaller tolerance";
  yield* within(0, 0.94, job.sum.compute(strengths));
  const found = measure
    ? yield* within(
        0.94,
        0.97,
        judge(job, () => cause),
      )
    : { warnings: verdict.warnings };
  const info = { ...describe(job), ...found, warnings: [...notes, ...found.warnings] };
  return { ...(yield* within(0.97, 1, job.sum.results())), info };
}

/** The sums behind a plan: its own, and those for the adjoint and for many densities, which are planned on first use. */
export class PlanState {
  readonly main: Judged;
  private adjoint: Judged | undefined;
  private many: Job | undefined;

  constructor(main: Judged) {
    this.main = main;
  }

  /** The plan's request, with the points read back from its tree, since the caller's arrays may have changed. */
  request(): Request {
    return { ...this.main.job.recipe.request, ...this.main.job.sum.points() };
  }

  *apply(strengths: Strengths<string>, measure: boolean): Work<{ info: object }> {
    const notes = yield* checkNetStrengths(this.main.job.recipe.request, strengths);
    return yield* applyTo(this.main, strengths, measure, notes);
  }

  /** A transpose takes any values, so theirs need not be neutral. */
  *applyAdjoint(values: Strengths<string>, measure: boolean): Work<{ info: object }> {
    if (this.adjoint) return yield* applyTo(this.adjoint, values, measure);
    const request = this.request();
    const { kernel, sources, targets, inputs, outputs, sourceCount, targetCount } = request;
    const points = {
      sources: targets ?? sources,
      targets: targets && sources,
      sourceCount: targetCount,
      targetCount: sourceCount,
    };
    this.adjoint = yield* within(
      0,
      0.6,
      planProbed({ ...request, ...points, kernel: adjointOf(kernel), inputs: outputs, outputs: inputs }),
    );
    return yield* within(0.6, 1, applyTo(this.adjoint, values, measure));
  }

  *applyMany(list: readonly Strengths<string>[]): Work<{ results: object[]; notes: string[][]; info: object }> {
    const { job, verdict } = this.main;
    const notes: string[][] = [];
    if (job.recipe.request.cluster)
      yield* job.recipe.request.cluster.expectSame({ "the number of densities": list.length });
    for (const strengths of list) notes.push(yield* checkNetStrengths(job.recipe.request, strengths));
    const passes = Math.ceil(list.length / MOST_DENSITIES);
    const used = list.length > 1 ? yield* within(0, 0.05, this.jobFor(Math.ceil(list.length / passes))) : job;
    const { sum, recipe } = used;
    const { densities = 1 } = recipe;
    const results: object[] = [];
    const progress = (done: number) => 0.05 + (0.95 * Math.min(done, list.length)) / list.length;
    for (let first = 0; first < list.length; first += densities) {
      const part = list.slice(first, first + densities);
      const end = progress(first + densities);
      yield* within(progress(first), end, sum.compute(...part));
      for (const density of part.keys()) results.push(yield* within(end, end, sum.results(density)));
    }
    return { results, notes, info: { ...describe(used), warnings: verdict.warnings } };
  }

  dispose(): void {
    for (const job of [this.main.job, this.adjoint?.job, this.many]) job?.workspace.dispose();
  }

  /** The same sum for several densities at once, or for fewer where memory or a compiler is lacking. */
  private *jobFor(densities: number): Work<Job> {
    if (densities < 2) return this.main.job;
    if (this.many?.recipe.densities === densities) return this.many;
    this.many?.workspace.dispose();
    this.many = undefined;
    try {
      const { recipe } = this.main.job;
      this.many = yield* planJob({ ...recipe, request: this.request(), densities });
      return this.many;
    } catch (error) {
      if (hasCode(error, "BACKEND_UNAVAILABLE")) return this.main.job;
      if (!hasCode(error, "LIMIT_EXCEEDED")) throw error;
      return yield* this.jobFor(Math.floor(densities / 2));
    }
  }
}
