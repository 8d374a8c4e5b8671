import type { ArgumentsOf, Machine, Routine, Signature } from "@farfield/codegen";
import type { Batch, Work } from "../work/work.js";
import type { Cluster } from "./cluster.js";
import type { Device } from "./device.js";

/** The size of a batch. */
export interface Extent {
  readonly tasks: number;
  /** Roughly how many multiplications all its tasks do together. */
  readonly cost: number;
}

/** The memory and the threads of one job. */
export interface Workspace {
  readonly machine: Machine;
  readonly threads: number;
  /** Makes every sum that is planned in it one of all these ranks. @internal */
  readonly cluster?: Cluster | undefined;
  /** Takes the pairs of the sums whose precision is single. @internal */
  readonly device?: Device | undefined;
  /** Zeros that every thread can reach. A vector may be read, but not written, at any index of the array. */
  reals(count: number): Float64Array;
  ints(count: number): Int32Array;
  /** An ordinary array for the caller, with what `fill` writes into the one that it is given, which batches can use. */
  deliver(count: number, fill: (array: Float64Array) => Work): Work<Float64Array>;
  /** Zeros that outlive the workspace, for constants that many sums share. Batches can use them through `borrow`. */
  lasting(count: number): Float64Array;
  /** The numbers of an array in a place that batches can read, copied only if they do not lie in one yet. */
  borrow(array: Float64Array): Float64Array;
  /** Runs work in a second workspace, which ends with it. Its batches may use this one's arrays too. */
  briefly<Result>(work: (scratch: Workspace) => Work<Result>): Work<Result>;
  /** A routine with its arguments, whose arrays must lie in this workspace. Its tasks must write to different places. */
  batch<S extends Signature>(routine: Routine<S>, values: ArgumentsOf<S>, extent: Extent): Batch;
  /** Gives back everything. No batch of this workspace may run afterwards. */
  dispose(): void;
}

/** Where the arithmetic runs. */
export interface Backend {
  readonly name: string;
  readonly machine: Machine;
  /** The most bytes that its workspaces can hold together. */
  readonly capacity: number;
  /** That of its workspaces. @internal */
  readonly cluster?: Cluster | undefined;
  /** With a cluster: the backend of this rank alone. @internal */
  readonly local?: Backend | undefined;
  /** Whether its workspaces have a device. @internal */
  readonly hasDevice?: boolean | undefined;
  open(threads: number): Workspace;
}

/** A copy of the numbers in the workspace. */
export function copyReals(workspace: Workspace, values: ArrayLike<number>): Float64Array {
  const copy = workspace.reals(values.length);
  copy.set(values);
  return copy;
}

/** A copy of the integers in the workspace. */
export function copyInts(workspace: Workspace, values: ArrayLike<number>): Int32Array {
  const copy = workspace.ints(values.length);
  copy.set(values);
  return copy;
}

/** The smallest multiple of `step` that is at least `count`. */
export const roundUp = (count: number, step: number): number => Math.ceil(count / step) * step;
