import { ALL_PHASES, type Phase, type Timing } from "./protocol.js";

/** One timed evaluation and its relative L2 error by output. */
export interface Run extends Timing {
  errors: Record<string, number>;
}

/** All that one program did on one problem. */
export interface Entry {
  name: string;
  isPeer: boolean;
  runs: Record<Phase, Run[]>;
  /** The reason the program gave for each phase that it does not have. */
  unsupported: Partial<Record<Phase, string>>;
  /** Why it stopped. Runs before the failure are kept. */
  failure?: string;
}

/** Programs side by side on the same points, under the same error bound. */
export interface Comparison {
  case: string;
  kernel: string;
  outputs: string[];
  points: number;
  tolerance: number;
  threads: number;
  entries: Entry[];
}

export interface Summary {
  /** The fastest run of each phase: noise only ever adds time. */
  seconds: Record<Phase, number | undefined>;
  /** The largest peak of a first call; failing that, of whichever phase ran. */
  peakBytes: number | undefined;
  /** The largest over all runs and outputs. */
  error: number | undefined;
  missesBound: boolean;
}

export const allRuns = (entry: Entry): Run[] => ALL_PHASES.flatMap((phase) => entry.runs[phase]);

export function fastest(runs: readonly Run[]): Run | undefined {
  return runs.toSorted((a, b) => a.seconds - b.seconds).at(0);
}

const largest = (values: number[]) => (values.length > 0 ? Math.max(...values) : undefined);

export function summarise(entry: Entry, tolerance: number): Summary {
  const { first } = entry.runs;
  const best = (phase: Phase) => fastest(entry.runs[phase])?.seconds;
  const error = largest(allRuns(entry).flatMap((run) => Object.values(run.errors)));
  return {
    seconds: {
      cold: best("cold"),
      first: best("first"),
      repeat: best("repeat"),
      direct: best("direct"),
      many: best("many"),
    },
    peakBytes: largest((first.length > 0 ? first : allRuns(entry)).flatMap((run) => run.peakBytes ?? [])),
    error,
    missesBound: error !== undefined && error > tolerance,
  };
}
