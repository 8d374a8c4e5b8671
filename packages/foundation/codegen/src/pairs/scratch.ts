import type { Code } from "../program/code.js";
import { MAX_LANES } from "../program/machine.js";
import { type Int, type IntLike, type Ints, int, type Reals } from "../program/values.js";
import type { PairArguments, PairFormula } from "./formula.js";

/** The floats in the widest vector. */
const PADDING = 2 * MAX_LANES;

/** The most targets that are worked on at a time. */
export const blockLength = ({ sharing }: PairFormula): number => (sharing === "many" ? 128 : 512);

/** The most sources of one run. Short runs keep rounding errors small, and what is kept for each source in the cache. */
export const runLength = ({ sharing, single }: PairFormula): number =>
  sharing === "many" ? 96 : sharing ? 64 : single ? 128 : 256;

/** Numbers for each point of a block or a run, with one row for each component. */
export class Rows {
  private readonly start: Reals;
  private readonly stride: IntLike;

  constructor(start: Reals, stride: IntLike) {
    this.start = start;
    this.stride = stride;
  }

  row(component: IntLike): Reals {
    const { start, stride } = this;
    return start.at(
      typeof component === "number" && typeof stride === "number" ? component * stride : int(stride).times(component),
    );
  }

  /** The rows from a later one on. */
  below(code: Code, component: Int): Rows {
    return new Rows(code.let(this.row(component)), this.stride);
  }

  /** The same rows from a later point on. */
  from(code: Code, point: Int): Rows {
    return new Rows(code.let(this.start.at(point)), this.stride);
  }
}

/** One thread's scratch space. */
export interface Scratch {
  /** The block's coordinates and then, in a mutual loop, its strengths. It is padded with copies of its last point, of no strength. */
  readonly targets: Rows;
  /** For single precision: the high parts of those coordinates, their low parts, the least safe r², and the strengths. */
  readonly singleTargets: Rows;
  /** The run's centred coordinates; or in single precision their high parts, their low parts, and the strengths. */
  readonly sources: Rows;
  /** The sources of the run that are too close to a vector of targets for the quick pass. */
  readonly close: Ints;
  /** Vectors for each source of the run: its mutual sums, which are zero between runs, or the kernel's values for many densities. */
  readonly kept: Reals;
  /** A vector for each result of each density, on its way out of the quick pass. */
  readonly sums: Reals;
  /** The block's results so far. */
  readonly totals: Rows;
  /** A vector for the scale of each result. In registers, they would crowd out the sums of the inner loops. */
  readonly scales: Reals;
  /** One vector. */
  readonly spill: Reals;
}

/** The doubles in each part: a fixed number, and a number for each density. */
function sizesOf(formula: PairFormula): Record<keyof Scratch, readonly [number, number]> {
  const { dimension, strengthCount, results, sharing } = formula;
  const [block, run] = [blockLength(formula) + PADDING, runLength(formula) + PADDING];
  const kept = sharing === "many" ? results.length * strengthCount : sharing ? results.length : 0;
  return {
    spill: [MAX_LANES, 0],
    scales: [results.length * MAX_LANES, 0],
    close: [run / 2, 0],
    targets: [(dimension + strengthCount) * block, 0],
    singleTargets: [((2 * dimension + 1 + strengthCount) * block) / 2, 0],
    kept: [kept * runLength(formula) * MAX_LANES, 0],
    sources: [dimension * run, (strengthCount * run) / 2],
    sums: [0, results.length * MAX_LANES],
    totals: [0, results.length * block],
  };
}

/** The doubles of scratch space that one thread needs. */
export const pairScratch = (formula: PairFormula, densities: number): number =>
  Object.values(sizesOf(formula)).reduce((total, [fixed, each]) => total + fixed + densities * each, 0);

/** Parts that the quick pass works on point to floats if it is in single precision. */
export function scratchOf(code: Code, formula: PairFormula, given: PairArguments): Scratch {
  const [block, run] = [blockLength(formula) + PADDING, runLength(formula) + PADDING];
  let next = code.let(given.scratch.at(code.thread.times(given.scratchStride)));
  const starts = Object.entries(sizesOf(formula)).map(([name, [fixed, each]]) => {
    const start = next;
    next = start.at(fixed);
    if (each) next = code.let(next.at(given.densities.times(each)));
    return [name, start];
  });
  const at: Record<keyof Scratch, Reals> = Object.fromEntries(starts);
  const quick = (start: Reals) => (formula.single ? start.asSingles() : start);
  return {
    spill: at.spill,
    scales: at.scales,
    close: at.close.asInts(),
    targets: new Rows(at.targets, block),
    singleTargets: new Rows(at.singleTargets.asSingles(), block),
    kept: quick(at.kept),
    sources: new Rows(quick(at.sources), run),
    sums: quick(at.sums),
    totals: new Rows(at.totals, block),
  };
}
