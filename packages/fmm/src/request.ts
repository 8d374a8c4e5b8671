import type { WebGpuBackend } from "@farfield/backend-webgpu";
import {
  type Backend,
  type Cluster,
  chooseNames,
  countPoints,
  type Kernel,
  MAX_THREADS,
  type RunOptions,
  type Traversal,
  type TreeBuilder,
} from "@farfield/core";
import { availableThreads } from "#platform";
import { type Cell, readCell } from "./boundary/cell.js";
import { expect, isObject, type Options, readObject } from "./expect.js";
import { METHOD_OPTIONS, type Method, readMethod } from "./method.js";
import { clusterOf, type Share } from "./ranks.js";

/** A caller's options, checked and with their defaults. The numbers in the arrays have not been read yet. */
export interface Request extends RunOptions {
  readonly kernel: Kernel;
  readonly sources: ArrayLike<number>;
  readonly targets: ArrayLike<number> | undefined;
  readonly sourceCount: number;
  readonly targetCount: number;
  /** Not there in open space. */
  readonly cell: Cell | undefined;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** With a fixed order it is not kept. With an absolute one, it only guides the first try. */
  readonly tolerance: number;
  readonly absoluteTolerance: number | undefined;
  readonly backend: "auto" | "wasm" | "native" | "webgpu" | Backend;
  /** The graphics card that was found for a backend that is given by name. */
  readonly gpu?: WebGpuBackend;
  /** Only on many ranks. The share is there once the counts are those of all. */
  readonly cluster: Cluster | undefined;
  readonly share?: Share;
  readonly method: Method;
  readonly allowDirect: boolean;
  readonly threads: number;
  /** True for a plan. */
  readonly isReused: boolean;
  /**
   * Given if the points are the nodes of elements, whose own near field will replace some of the pairs. Those are then
   * summed in full precision. It gets the most points of a leaf, and returns the plugs that it wants for the elements.
   */
  readonly elementPlugs?: (leafSize: number) => { tree?: TreeBuilder; traversal?: Traversal };
}

export const RUN_OPTIONS = ["signal", "onProgress"];
const PROBLEM_OPTIONS = [
  "kernel",
  "sources",
  "targets",
  "boundary",
  "outputs",
  "tolerance",
  "backend",
  "allowDirect",
  "threads",
  ...METHOD_OPTIONS,
];
export const [TIGHTEST, LOOSEST] = [1e-12, 1e-2];

export function readRunOptions({ signal, onProgress }: Options): RunOptions {
  const isSignal = signal === undefined || (isObject(signal) && "aborted" in signal);
  expect(isSignal, "signal", signal, "pass the signal of an AbortController");
  expect(onProgress === undefined || typeof onProgress === "function", "onProgress", onProgress, "pass a function");
  return { signal, onProgress } as RunOptions;
}

export function readTolerance({ tolerance = 1e-6 }: Options): number {
  const inRange =
    typeof tolerance === "number" && tolerance >= TIGHTEST * (1 - 1e-9) && tolerance <= LOOSEST * (1 + 1e-9);
  expect(inRange, "tolerance", tolerance, "give a number from 1e-12 to 1e-2");
  return tolerance;
}

/** Where a job runs. */
export function readPlace(options: Options): Pick<Request, "backend" | "cluster" | "threads"> {
  const cluster = clusterOf(options);
  const { backend = "auto", threads = Math.min(MAX_THREADS, cluster?.threads ?? availableThreads()) } = options;
  const isBackend = isObject(backend)
    ? typeof backend.open === "function"
    : ["auto", "wasm", "native", "webgpu"].includes(backend as string);
  expect(isBackend, "backend", backend, 'give "auto", "wasm", "native", "webgpu" or a backend object');
  const isCount = typeof threads === "number" && Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS;
  expect(isCount, "threads", threads, `give a whole number from 1 to ${MAX_THREADS}`);
  return { backend: backend as Request["backend"], cluster, threads };
}

export function readKernel(kernel: unknown): Kernel {
  const remedy = typeof kernel === "function" ? "call it, as in laplace3d()" : "pass a kernel such as laplace3d()";
  expect(isObject(kernel) && Array.isArray(kernel.basis) && isObject(kernel.plain), "kernel", kernel, remedy);
  return kernel as unknown as Kernel;
}

/** `evaluate` and `direct` take the inputs whose arrays are given; a plan is told their names. */
export function readRequest(given: unknown, inputsAre: "given" | "named"): Request {
  const kernel = readKernel(readObject("options", given).kernel);
  const offered = Object.keys(kernel.inputs);
  const known = [
    ...PROBLEM_OPTIONS,
    ...(inputsAre === "given" ? [...offered, "absoluteTolerance"] : ["inputs"]),
    ...RUN_OPTIONS,
  ];
  const options = readObject("options", given, known);
  const { sources, targets, outputs = [kernel.plain.output], inputs = [kernel.plain.input] } = options;
  const { absoluteTolerance, allowDirect = true } = options;
  const [tolerance, { backend, cluster, threads }] = [readTolerance(options), readPlace(options)];
  const isBound =
    absoluteTolerance === undefined ||
    (typeof absoluteTolerance === "number" && absoluteTolerance > 0 && absoluteTolerance < Infinity);
  expect(isBound, "absoluteTolerance", absoluteTolerance, "give a positive number");
  expect(typeof allowDirect === "boolean", "allowDirect", allowDirect, "give true or false");

  const sourceCount = countPoints("sources", sources, kernel.dimension);
  const cell = readCell(options.boundary, kernel);
  const present = offered.filter((name) => options[name] !== undefined);
  expect(inputsAre === "named" || present.length > 0, kernel.plain.input, undefined, `give ${offered.join(" or ")}`);
  return {
    kernel,
    sources: sources as ArrayLike<number>,
    targets: targets as ArrayLike<number> | undefined,
    sourceCount,
    targetCount: targets === undefined ? sourceCount : countPoints("targets", targets, kernel.dimension),
    cell,
    inputs: inputsAre === "given" ? present : chooseNames("inputs", inputs, kernel.inputs),
    outputs: chooseNames("outputs", outputs, kernel.outputs),
    tolerance,
    backend,
    absoluteTolerance,
    cluster,
    method: readMethod({ ...options, boundary: cell, cluster }, kernel, tolerance),
    allowDirect,
    threads,
    isReused: inputsAre === "named",
    ...readRunOptions(options),
  };
}
