import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Contestant, runJob } from "./contestant.js";
import { clearAnswers, measureErrors, type Problem } from "./problem.js";
import { type Job, OWN_PHASES, type Phase } from "./protocol.js";
import type { Comparison, Entry } from "./results.js";

export interface Conditions {
  tolerance: number;
  threads: number;
  /** In the order of `ALL_PHASES`. */
  phases: readonly Phase[];
  runs: number;
  onStep(description: string): void;
}

/** One program's runs on one problem, with the disk cache that they share. */
class Series {
  readonly entry: Entry;
  readonly #contestant: Contestant;
  readonly #problem: Problem;
  readonly #conditions: Conditions;
  #cache: string | undefined;

  constructor(contestant: Contestant, problem: Problem, conditions: Conditions) {
    const { label, isPeer } = contestant;
    this.entry = {
      name: label,
      isPeer,
      runs: { cold: [], first: [], repeat: [], direct: [], many: [] },
      unsupported: {},
    };
    this.#contestant = contestant;
    this.#problem = problem;
    this.#conditions = conditions;
  }

  /** Adds a run. A failure ends this series only, so that one broken program does not cost the others' figures. */
  async measure(phase: Phase): Promise<void> {
    const { entry } = this;
    if (entry.failure || entry.unsupported[phase]) return;
    if (entry.isPeer && OWN_PHASES.some((own) => own === phase)) return;
    try {
      if (phase === "cold") this.dropCache();
      // A first call needs a warm cache, which no cold run may have filled.
      if (phase === "first" && !this.#cache) await this.#run("first");
      const report = await this.#run(phase === "cold" ? "first" : phase);
      entry.name = report.name;
      if ("unsupported" in report) entry.unsupported[phase] = report.unsupported;
      else entry.runs[phase].push({ ...report, errors: measureErrors(this.#problem) });
    } catch (error) {
      entry.failure = error instanceof Error ? error.message : String(error);
    } finally {
      // Removed at once, so that the system is not still writing them to disk during the next run.
      clearAnswers(this.#problem);
    }
  }

  dropCache(): void {
    if (this.#cache) rmSync(this.#cache, { recursive: true, force: true });
    this.#cache = undefined;
  }

  #run(mode: Job["mode"]) {
    const { benchmarkCase, folder, points } = this.#problem;
    const { tolerance, threads } = this.#conditions;
    clearAnswers(this.#problem);
    this.#cache ??= mkdtempSync(join(folder, "cache-"));
    const { name, interaction } = benchmarkCase;
    const names = { case: name, kernel: interaction.name, parameters: JSON.stringify(interaction.parameters) };
    return runJob(this.#contestant, { ...names, folder, points, tolerance, threads, mode, cache: this.#cache });
  }
}

/** Times each program on one problem. They take turns, so that a slow spell of the machine falls on all of them. */
export async function compare(
  contestants: readonly Contestant[],
  problem: Problem,
  conditions: Conditions,
): Promise<Comparison> {
  const { tolerance, threads, phases, runs, onStep } = conditions;
  const allSeries = contestants.map((contestant) => new Series(contestant, problem, conditions));
  for (let run = 1; run <= runs; run++) {
    for (const phase of phases) {
      for (const series of allSeries) {
        onStep(`run ${run} of ${runs}, ${phase}, ${series.entry.name}`);
        await series.measure(phase);
      }
    }
  }
  for (const series of allSeries) series.dropCache();

  const { name, interaction } = problem.benchmarkCase;
  return {
    case: name,
    kernel: interaction.name,
    outputs: interaction.outputs,
    points: problem.points,
    tolerance,
    threads,
    entries: allSeries.map((series) => series.entry),
  };
}
