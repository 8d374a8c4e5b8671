import type { Expression } from "../expression/expression.js";
import type { ParametersOf } from "../program/routine.js";

/** What a pair loop computes. */
export interface PairFormula {
  readonly dimension: number;
  /** How many strength symbols the expressions use. */
  readonly strengthCount: number;
  /** What one source adds to each component of a target's result, at any distance but zero. Linear in the strengths. */
  readonly results: readonly Expression[];
  /** The relative error allowed in roots and functions. */
  readonly accuracy: number;
  /**
   * The side whose points are taken relative to the centre of an entry, and which `position` refers to. The other side
   * is then a template around the origin. Subtracting the centre from nearby points is exact, where adding it to the
   * template would round.
   */
  readonly centred: "sources" | "targets";
  /**
   * How one evaluation of the kernel is shared. With `"many"` it serves many sets of strengths. With `"mutual"` the
   * targets are the sources, and act back on them: a row lists sources before its targets, and ends with those.
   */
  readonly sharing?: "many" | "mutual" | undefined;
  /** Whether pairs are summed in single precision where that is safe. It needs `singlePowerOf`, and centred targets. */
  readonly single?: boolean | undefined;
  /** See {@link Routine.home}. */
  readonly home?: string | undefined;
}

/**
 * The arguments of a pair loop. Points, strengths and results hold one run of `stride` doubles for each component, and
 * the last two hold all components of one density before those of the next.
 *
 * - Task t does the rows from `tasks[t]` up to `tasks[t + 1]`.
 * - A row is six integers: its first target, their count, its first result, the stride of its results, its first entry
 *   and the end of those.
 * - An entry is five integers: its first source, their count, its first strength, the stride of its strengths, and its
 *   place in `centres`.
 * - At zero distance, strength s adds `limits[s * results + r]` times itself to result r, if `hasLimits` is 1.
 * - A mutual loop finds the strengths of targets, and the results of sources, by `strengthStride` and `resultStride`.
 * - `diameter` bounds every distance.
 * - If `rough` is 1, a loop in single precision and for one density keeps only about 13 bits of each distance.
 * - `scratch` has `scratchStride` doubles, from `pairScratch`, for each thread. It starts as zeros.
 */
export const pairSignature = {
  tasks: "ints",
  rows: "ints",
  entries: "ints",
  targets: "reals",
  targetStride: "int",
  sources: "reals",
  sourceStride: "int",
  strengths: "reals",
  strengthStride: "int",
  results: "reals",
  resultStride: "int",
  densities: "int",
  centres: "reals",
  parameters: "reals",
  limits: "reals",
  hasLimits: "int",
  scratch: "reals",
  scratchStride: "int",
  diameter: "real",
  rough: "int",
} as const;

export type PairArguments = ParametersOf<typeof pairSignature>;

/** The integers in a row and in an entry. */
export const ROW_LENGTH = 6;
export const ENTRY_LENGTH = 5;

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
