import { FarfieldError } from "../errors.js";
import type { Milestone, Pace, Work } from "./work.js";

/** How far a job has come. */
export interface Progress {
  readonly stage: string;
  /** Rises from 0 to 1 and never falls. */
  readonly fraction: number;
}

/** How to watch and stop a job. */
export interface RunOptions {
  /** Stops the job, which then rejects with the code `ABORTED`. */
  readonly signal?: AbortSignal | undefined;
  /** Called at each stage, and about fifty times a second within a long one. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

const PAUSE_EVERY_MS = 20;

/** Lets timers and events run. A browser delays timers, by up to a minute in a hidden tab, but not messages. @internal */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (globalThis.setImmediate !== undefined) return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Throws `ABORTED` if the signal has fired. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted)
    throw new FarfieldError("ABORTED", "The job was aborted by its signal.", { cause: signal.reason });
}

/** Runs a job on the calling thread, without a pause. */
export function runSync<Result>(work: Work<Result>): Result {
  try {
    for (;;) {
      const { done, value } = work.next();
      if (done) return value;
      if (value && "runSync" in value) value.runSync();
    }
  } finally {
    work.return(undefined as Result);
  }
}

/** Runs a job on its workspace's threads while the event loop stays alive. Adds each stage's seconds to `timings`. */
export async function run<Result>(
  work: Work<Result>,
  { signal, onProgress }: RunOptions = {},
  timings: Record<string, number> = {},
): Promise<Result> {
  let milestone: Milestone | undefined;
  let [spent, running, fraction] = [0, 0, 0];
  let stageStart = performance.now();
  let lastPause = stageStart;

  const report = (done: number) => {
    if (!milestone) return;
    const { stage, from, to, cost } = milestone;
    const share = cost ? Math.min(1, (spent + done * running) / cost) : 0;
    fraction = Math.min(1, Math.max(fraction, from + share * (to - from)));
    onProgress?.({ stage, fraction });
  };
  const endStage = () => {
    const now = performance.now();
    if (milestone) timings[milestone.stage] = (timings[milestone.stage] ?? 0) + (now - stageStart) / 1000;
    stageStart = now;
  };
  const pace: Pace = {
    due: () => performance.now() - lastPause > PAUSE_EVERY_MS,
    async pause(done) {
      report(done);
      await nextTurn();
      lastPause = performance.now();
      throwIfAborted(signal);
    },
  };

  try {
    for (;;) {
      throwIfAborted(signal);
      const { done, value } = work.next();
      if (done) {
        endStage();
        if (milestone) onProgress?.({ stage: milestone.stage, fraction: 1 });
        return value;
      }
      if (value && "stage" in value) {
        endStage();
        [milestone, spent] = [value, 0];
        report(0);
      } else if (value) {
        running = value.cost;
        await value.run(pace);
        spent += running;
      }
      if (pace.due()) await pace.pause(0);
    }
  } finally {
    work.return(undefined as Result);
  }
}
