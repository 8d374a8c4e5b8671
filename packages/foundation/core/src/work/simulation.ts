import type { RunOptions } from "./run.js";

/** All that a flow needs, beside its options, to go on with the same bits. `encodeCheckpoint` stores it. */
export interface SavedFlow {
  readonly step: number;
  readonly arrays: Readonly<Record<string, Float64Array>>;
}

/** A flow in time. */
export interface Simulation {
  /** How many steps it has taken. */
  readonly step: number;
  readonly time: number;
  /** Takes some steps, one by default. After an error or an abort, the flow is at the last step that it finished. */
  advance(steps?: number, options?: RunOptions): Promise<void>;
  /** A copy of its state, for the second argument of the function that made it. */
  save(): SavedFlow;
}
