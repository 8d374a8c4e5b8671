// A graphics card takes tables of pairs. All else stays on the processor.
import type { PairRoutine } from "../kernel/pair-routines.js";
import type { PairData } from "../sum/pair-table.js";
import type { Batch } from "../work/work.js";

/** A table of pairs, with rows and entries as `pairSignature` has them. @internal */
export interface DeviceTable {
  readonly rows: Int32Array;
  readonly entries: Int32Array;
  /** A loop in one direction and at full precision. Its formula is what to sum, and it can sum what the device cannot. */
  readonly routine: PairRoutine;
  readonly data: PairData;
}

/** Where a workspace can have pairs summed in single precision. @internal */
export interface Device {
  /** What to call it in a report. */
  readonly adapter: string;
  /** The batch that adds the table's sums to its results, unless floats will not do for its formula. */
  plan(table: DeviceTable): Batch | undefined;
  /** How many pairs it summed in the last run of each of its batches. */
  pairs(): number;
}
