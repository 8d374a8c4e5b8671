import type { PlainForm, RunOptions } from "@farfield/core";
import type { Info, MeasuredInfo, ProblemOptions, Result, Strengths } from "./types.js";

/** The options of {@link Plan.apply} and {@link Plan.applyAdjoint}. */
export interface ApplyOptions extends RunOptions {
  /** Checks the result at a sample of targets, and reports `info.estimatedError` and any warning. */
  readonly measure?: boolean | undefined;
}

/** The options of {@link createPlan}. */
export interface PlanOptions<
  Input extends string,
  Output extends string,
  Plain extends PlainForm<Input, Output>,
  Chosen extends Output,
  Given extends Input,
> extends ProblemOptions<Input, Output, Plain, Chosen> {
  /** The inputs that every apply will get. By default the kernel's first, such as `"charges"`. */
  readonly inputs?: readonly Given[] | undefined;
}

/** The points of {@link Plan.replan}. Whichever is left out stays as it is; targets that were the sources move with them. */
export interface NewPoints extends RunOptions {
  readonly sources?: ArrayLike<number> | undefined;
  readonly targets?: ArrayLike<number> | undefined;
}

/**
 * A sum over fixed points: one linear operator, which never changes between applies.
 * Calls that overlap run one after another; leave a call's arrays alone until it has ended.
 */
export interface Plan<
  Input extends string = string,
  Output extends string = string,
  Details extends Info = MeasuredInfo,
> {
  /** How the plan was made. Its error is that for random strengths. */
  readonly info: Details;
  /** The sum for these strengths. */
  apply(strengths: Strengths<Input>, options?: ApplyOptions): Promise<Result<Output>>;
  /** The sums for many sets of strengths, up to sixteen of which share each evaluation of the kernel. */
  applyMany(strengths: readonly Strengths<Input>[], options?: RunOptions): Promise<Result<Output>[]>;
  /** The conjugate transpose, to the tolerance: it takes an array for each output and gives one for each input. */
  applyAdjoint(values: Strengths<Output>, options?: ApplyOptions): Promise<Result<Input>>;
  /**
   * A new plan for points that have moved, or for other targets. It keeps this plan's order and, where they still fit,
   * its operators, and does not measure. This plan stays as it is.
   */
  replan(points: NewPoints): Promise<Plan<Input, Output, Info>>;
  /** Frees the plan's memory, once the calls that were already made have ended. */
  dispose(): void;
}
