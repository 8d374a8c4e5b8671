/** How a running batch shares the calling thread with its event loop. */
export interface Pace {
  /** True when the event loop has waited long enough. */
  due(): boolean;
  /** Reports the share of the batch that is done and lets the event loop run. Rejects if the job is aborted. */
  pause(done: number): Promise<void>;
}

/** Independent tasks, ready to run any number of times. */
export interface Batch {
  /** Roughly how many multiplications it does. */
  readonly cost: number;
  /** Runs every task on the calling thread. */
  runSync(): void;
  /** Runs the tasks on the workspace's threads. Once this settles, no task is running. */
  run(pace: Pace): Promise<void>;
  /** For work that is done elsewhere: a batch that starts it early, so that `run` has only to wait for it. @internal */
  readonly ahead?: Batch | undefined;
}

/** The start of a stage, which takes the job's progress from `from` to `to` with batches of this total cost. */
export interface Milestone {
  readonly stage: string;
  readonly from: number;
  readonly to: number;
  readonly cost?: number | undefined;
}

/**
 * A job as a generator, so that the same code runs with `run`, on threads and in step with the event loop, and with
 * `runSync`. It yields batches to have them run, milestones to report progress, and nothing to offer a pause.
 */
export type Work<Result = void> = Generator<Batch | Milestone | undefined, Result, void>;

/** Runs a job as the part of a larger one whose progress goes from `from` to `to`, if wanted as one `stage`. */
export function* within<Result>(from: number, to: number, work: Work<Result>, stage?: string): Work<Result> {
  const place = (fraction: number) => from + fraction * (to - from);
  try {
    for (;;) {
      const { done, value } = work.next();
      if (done) return value;
      yield value && "stage" in value
        ? { stage: stage ?? value.stage, cost: value.cost, from: place(value.from), to: place(value.to) }
        : value;
    }
  } finally {
    work.return(undefined as Result);
  }
}

const STRETCH = 2 ** 17;

/** Calls `body` on stretches of 0 … count, offering a pause after each. */
export function* inStretches(count: number, body: (first: number, end: number) => void): Work {
  for (let first = 0; first < count; first += STRETCH) {
    body(first, Math.min(count, first + STRETCH));
    yield;
  }
}
