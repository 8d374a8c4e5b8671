import { wasmBackend } from "@farfield/backend-wasm";
import {
  type Backend,
  type CubeTree,
  type Kernel,
  planSum,
  run,
  type Scheme,
  type Sum,
  type Traversal,
} from "@farfield/core";
import type { MethodOptions } from "@farfield/fmm";
import { type CloudName, clouds, randomStrengths, relativeError, seededRandom } from "@farfield/samples";
import { cubeTree } from "@farfield/tree";

/** A scheme to check. */
export interface Subject {
  /** A kernel that it serves on a unit cube, in two or three dimensions. All its inputs and outputs are used. */
  readonly kernel: Kernel;
  /** The scheme at an order that should meet a tolerance. */
  scheme(tolerance: number): Scheme<CubeTree>;
  /** The smallest tolerance of its range, which starts at 1e-2 and has to reach 1e-5. */
  readonly tightest: number;
  /** More options of `evaluate`, such as a `separation`. If they name a scheme, the sweep lets `evaluate` choose its order. */
  readonly method?: MethodOptions | undefined;
  /** By default WebAssembly. */
  readonly backend?: Backend | undefined;
  /** True for every tolerance on every cloud. By default the clouds take turns. */
  readonly exhaustive?: boolean | undefined;
}

/** One check. It rejects with an error that says what was measured. */
export interface Check {
  readonly name: string;
  run(): Promise<void>;
}

export type Arrays = Record<string, Float64Array>;

/** A cloud, shrunk to about a unit cube. */
export const pointsOf = ({ dimension }: Kernel, cloud: CloudName, count: number, seed = 1): Float64Array =>
  clouds[cloud](count, seededRandom(seed), dimension === 3 ? 3 : 2).map((x) => (cloud === "plummer" ? x / 200 : x));

export function strengthsOf({ inputs }: Kernel, names: readonly string[], count: number, seed = 2): Arrays {
  const random = seededRandom(seed);
  return Object.fromEntries(
    names.map((name) => [name, randomStrengths(count * inputs[name].components.length, random)]),
  );
}

export function expectWithin(bound: number, names: readonly string[], actual: Arrays, exact: Arrays): void {
  for (const name of names) {
    const error = relativeError(actual[name], exact[name]);
    if (!(error <= bound))
      throw new Error(`The ${name} has a relative error of ${error.toExponential(1)}, which is above ${bound}.`);
  }
}

/** A sum of all inputs and outputs over a tree of cubes. */
export interface Assembly {
  readonly scheme?: Scheme<CubeTree>;
  readonly traversal: Traversal<CubeTree>;
  readonly sources: Float64Array;
  readonly targets?: Float64Array | undefined;
  readonly threads?: number;
  readonly densities?: number;
}

export async function withSum<Result>(
  { kernel, backend = wasmBackend() }: Subject,
  assembly: Assembly,
  use: (sum: Sum) => Promise<Result>,
): Promise<Result> {
  const workspace = backend.open(assembly.threads ?? 2);
  try {
    const [inputs, outputs] = [kernel.inputs, kernel.outputs].map((names) => Object.keys(names));
    return await use(
      await run(planSum({ ...assembly, kernel, inputs, outputs, workspace, tree: cubeTree({ leafSize: 12 }) })),
    );
  } finally {
    workspace.dispose();
  }
}

export async function resultsOf(sum: Sum, strengths: Arrays): Promise<Arrays> {
  await run(sum.compute(strengths));
  return run(sum.results());
}
