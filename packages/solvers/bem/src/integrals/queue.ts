// Runs jobs that share a routine and a rule.
import { copyReals, IntList, type Work, type Workspace } from "@farfield/core";
import { gaussLegendre } from "@farfield/numerics";
import type { Quadrature } from "../heuristics.js";
import { partsOf, type System } from "../system.js";
import { JOB, type JobRoutine, MOMENTS, NODE, TASK_JOBS, THREAD_SCRATCH } from "./jobs.js";
import { pieceTable } from "./rules.js";

/** Jobs that wait for one routine and one rule. Each is its four integers, and then the pair that it belongs to. */
export class Queue extends IntList {
  readonly routine: JobRoutine;
  readonly rule: Float64Array;
  /** What one node costs. */
  readonly cost: number;

  constructor(routine: JobRoutine, rule: Float64Array, cost: number) {
    super();
    [this.routine, this.rule, this.cost] = [routine, rule, cost];
  }

  add(test: number, trial: number, testPiece: number, trialPiece: number, pair: number): void {
    this.push(test);
    this.push(trial);
    this.push(testPiece);
    this.push(trialPiece);
    this.push(pair);
  }
}

export type Method = Pick<Queue, "routine" | "rule" | "cost">;

export const ENTRY = JOB + 1;

/** The most jobs of a batch, and the distance between their results, which keeps those from evicting each other. */
export const BATCH_JOBS = 4096;
export const RESULT_STRIDE = BATCH_JOBS + 8;

const largest = (values: Float64Array) => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** How far rounding may have moved a point of a system. */
export const roundingOf = ({ trials }: System): number =>
  32 * Number.EPSILON * (largest(trials.centres) + largest(trials.radii));

/** The memory that all queues of a system share. */
export class Bench {
  readonly workspace: Workspace;
  private readonly fixed;

  constructor(workspace: Workspace, system: System, { depth, lineNodes }: Quadrature) {
    const { tests, trials, wavenumber } = system;
    const { nodes, weights } = gaussLegendre(lineNodes, 0, 1);
    const records = copyReals(workspace, trials.records);
    this.workspace = workspace;
    this.fixed = {
      ...{ trials: records, tests: tests === trials ? records : copyReals(workspace, tests.records) },
      ...{
        jobs: workspace.ints(JOB * BATCH_JOBS),
        pieces: copyReals(workspace, pieceTable(tests.corners ? depth : 0)),
      },
      ...{
        line: copyReals(
          workspace,
          nodes.flatMap((node, k) => [node, weights[k]]),
        ),
        lineLength: lineNodes,
      },
      ...{ wavenumberRe: wavenumber?.re ?? 0, wavenumberIm: wavenumber?.im ?? 0, rounding: roundingOf(system) },
      ...{ results: workspace.reals((MOMENTS * partsOf(system) + 4) * RESULT_STRIDE), stride: RESULT_STRIDE },
      scratch: workspace.reals(workspace.threads * THREAD_SCRATCH),
    };
  }

  /** Runs so many jobs, whose integers `write` puts in place, and returns the results. */
  *run(
    { routine, rule, cost }: Method,
    count: number,
    write: (jobs: Int32Array) => void,
    pieces = this.fixed.pieces,
  ): Work<Float64Array> {
    write(this.fixed.jobs);
    const values = { ...this.fixed, pieces, count, rule, ruleLength: rule.length / NODE };
    yield this.workspace.batch(routine, values, {
      tasks: Math.ceil(count / TASK_JOBS),
      cost: count * (100 + cost * values.ruleLength),
    });
    return this.fixed.results;
  }

  /** Empties a queue. `take` gets the entries and the results of one batch after another, and may add to the queue. */
  *drain(queue: Queue, take: (entries: Int32Array, results: Float64Array) => void): Work {
    while (queue.length > 0) {
      const count = Math.min(BATCH_JOBS, queue.length / ENTRY);
      const entries = queue.items.slice(queue.length - ENTRY * count, queue.length);
      queue.length -= entries.length;
      const results = yield* this.run(queue, count, (jobs) => {
        for (let job = 0; job < count; job++)
          for (let field = 0; field < JOB; field++) jobs[JOB * job + field] = entries[ENTRY * job + field];
      });
      take(entries, results);
    }
  }
}
