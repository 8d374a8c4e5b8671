import type { Backend, InteractionCounts, Kernel, PlainForm, RunOptions } from "@farfield/core";
import type { Boundary } from "./boundary/types.js";
import type { MethodOptions, TraversalName } from "./method-types.js";

/** What `evaluate`, `direct` and `createPlan` have in common. */
export interface ProblemOptions<
  Input extends string,
  Output extends string,
  Plain extends PlainForm<Input, Output>,
  Chosen extends Output,
> extends RunOptions,
    MethodOptions {
  readonly kernel: Kernel<Input, Output, Plain>;
  /** Coordinates, point after point: x0 y0 z0 x1 y1 z1 … */
  readonly sources: ArrayLike<number>;
  /** Where the sum is wanted. By default at the sources, each of which leaves itself out. */
  readonly targets?: ArrayLike<number> | undefined;
  /** A cell that repeats, or has walls, along some axes. By default space is open. */
  readonly boundary?: Boundary | undefined;
  /** By default the kernel's first output, such as `"potential"`. */
  readonly outputs?: readonly Chosen[] | undefined;
  /** The relative L2 error allowed in each output, from 1e-2 to 1e-12. The default is 1e-6. */
  readonly tolerance?: number | undefined;
  /** `"auto"`, the default, takes native code where it can be had and WebAssembly elsewhere. `"webgpu"` adds a graphics card. */
  readonly backend?: "auto" | "wasm" | "native" | "webgpu" | Backend | undefined;
  /** Set to false to forbid a plain sum even where it is cheaper, and to keep leaves small enough for a far field. */
  readonly allowDirect?: boolean | undefined;
  /** The most threads to use; by default, one for each processor. The result does not depend on it. */
  readonly threads?: number | undefined;
}

/** An array for each input, such as `charges`, with the components of each source side by side. */
export type Strengths<Input extends string> = { readonly [Name in Input]: ArrayLike<number> };

/** The arguments of `evaluate` and `direct`: a problem, and at least one of the kernel's inputs. */
export type EvaluateOptions<
  Input extends string,
  Output extends string,
  Plain extends PlainForm<Input, Output>,
  Chosen extends Output,
> = ProblemOptions<Input, Output, Plain, Chosen> & {
  /** For kernels made of 1/r in space, in place of `tolerance`: the error allowed at any target, in each output's units. */
  readonly absoluteTolerance?: number | undefined;
} & {
  // Without the exclusion, TypeScript takes `outputs` for a possible input and forgets the names in it.
  readonly [Name in Input as Exclude<Name, "outputs">]?: string extends Name ? unknown : ArrayLike<number> | undefined;
};

/** What ran, and how well. */
export interface Info {
  /** `"native"`, `"wasm"` or `"webgpu"`, or the name of the backend that was passed. */
  readonly backend: string;
  /** Why `"auto"` did not take native code. */
  readonly backendNote?: string;
  readonly instructionSet: string;
  /** With a graphics card: its name, and how many pairs it summed, those of points with expansions included. */
  readonly gpu?: { readonly adapter: string; readonly pairs: number };
  /** `"direct"` if every pair was summed; with a boundary, every pair that the lattice of distant images leaves. */
  readonly scheme: string;
  /** The scheme's order, and the most points in a leaf. Both are 0 for a direct sum. */
  readonly order: number;
  readonly leafSize: number;
  /** Unless the sum was direct: the traversal, and its separation or its threshold of acceptance. */
  readonly traversal?: TraversalName;
  readonly separation?: 1 | 2;
  readonly acceptance?: number;
  /** With a boundary: the boxes of the grid along each period, or 0 on an open axis, and the order of the distant images. */
  readonly lattice?: { readonly divisions: readonly number[]; readonly order: number };
  /** How many interactions of each kind there were. */
  readonly interactions: InteractionCounts;
  /** Where they differ: at index p, how many far interactions had the order p. */
  readonly orders?: readonly number[];
  readonly threads: number;
  /** Under MPI: how many ranks there are, the points that this one owns, and the sources of others that it holds. */
  readonly ranks?: {
    readonly size: number;
    readonly sources: number;
    readonly targets: number;
    readonly ghosts: number;
  };
  /** The size of the tree. The root has depth 0. */
  readonly boxes: number;
  readonly depth: number;
  /** The largest relative L2 error of any output, against direct sums at a sample of targets, if it was measured. */
  readonly estimatedError?: number;
  /** Under an absolute tolerance: the largest error at that sample. */
  readonly largestError?: number;
  /** One sentence for each reason to doubt that the tolerance was met, for a far field that did not work, and for a neutralising background. */
  readonly warnings: readonly string[];
  /** The time of the whole call, and of each stage in seconds. */
  readonly seconds: number;
  readonly timings: Readonly<Record<string, number>>;
}

/** An {@link Info} with the measured error. */
export interface MeasuredInfo extends Info {
  readonly estimatedError: number;
}

/** An array for each requested output, in the order of the targets, and `info`. */
export type Result<Chosen extends string, Details extends Info = Info> = { [Name in Chosen]: Float64Array } & {
  info: Details;
};
