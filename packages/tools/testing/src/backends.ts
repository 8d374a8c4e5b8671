import { nativeBackend } from "@farfield/backend-native";
import { wasmBackend } from "@farfield/backend-wasm";
import { constant, derivative, substitute, valueAt } from "@farfield/codegen";
import {
  allPairs,
  type Backend,
  FarfieldError,
  type Kernel,
  planSum,
  run,
  singleBox,
  type Term,
  type Work,
  type Workspace,
} from "@farfield/core";
import type { Problem } from "./problems.js";

function tryNative(instructionSet: "portable" | "avx2" | "avx512"): Backend[] {
  try {
    return [nativeBackend({ instructionSet })];
  } catch (error) {
    if (error instanceof FarfieldError && error.code === "BACKEND_UNAVAILABLE") return [];
    throw error;
  }
}

/** A backend for each instruction set that this machine runs, by its name. WebAssembly is always there. */
export const everyBackend: readonly (readonly [string, Backend])[] = [
  wasmBackend(),
  ...(["portable", "avx2", "avx512"] as const).flatMap(tryNative),
].map((backend) => [backend.machine.name, backend]);

/** WebAssembly and this machine's best instruction set, and in a sweep all. The others take seconds to compile. */
export const usualBackends: typeof everyBackend = everyBackend.filter(
  (_, index, { length }) => process.env.FARFIELD_SWEEP || index === 0 || index === length - 1,
);

/** False on a machine without a C compiler, where tests of native code are reported as skipped. */
export const hasNative: boolean = everyBackend.length > 1;

/** Runs work in a workspace of its own, on two threads. */
export async function inWorkspace<Result>(
  backend: Backend,
  work: (workspace: Workspace) => Work<Result>,
): Promise<Result> {
  const workspace = backend.open(2);
  try {
    return await run(work(workspace));
  } finally {
    workspace.dispose();
  }
}

const strengthsOf = (kernel: Kernel, problem: Problem) =>
  Object.fromEntries(
    Object.keys(kernel.inputs).flatMap((name) => (problem[name] ? [[name, problem[name] as ArrayLike<number>]] : [])),
  );

/** Sums every pair with the kernel's generated loop, on WebAssembly unless told otherwise. */
export function generatedSum(
  kernel: Kernel,
  problem: Problem,
  backend: Backend = everyBackend[0][1],
): Promise<Record<string, Float64Array>> {
  const { sources, targets, outputs } = problem;
  const strengths = strengthsOf(kernel, problem);
  return inWorkspace(backend, function* (workspace) {
    const plugs = { kernel, tree: singleBox, traversal: allPairs, workspace };
    const sum = yield* planSum({ ...plugs, sources, targets, inputs: Object.keys(strengths), outputs });
    yield* sum.compute(strengths);
    return yield* sum.results();
  });
}

/** What a term read at x gets from a term fed at y. */
function throughField(kernel: Kernel, read: Term, x: readonly number[], fed: Term, y: readonly number[]): number {
  const { basis, parameters } = kernel;
  const [rows, columns] = [basis.length, basis[0].length];
  if (Math.floor(read.field / rows) !== Math.floor(fed.field / columns)) return 0;
  const entry = [...read.axes, ...fed.axes].reduce(derivative, basis[read.field % rows][fed.field % columns]);
  const coefficientAt = ({ coefficient }: Term, point: readonly number[]) =>
    valueAt(
      substitute(coefficient, (part) => (part.kind === "position" ? constant(point[part.index]) : undefined)),
      [],
      parameters,
    );
  const offsets = x.map((coordinate, axis) => coordinate - y[axis]);
  return (-1) ** fed.axes.length * coefficientAt(read, x) * coefficientAt(fed, y) * valueAt(entry, offsets, parameters);
}

/**
 * Sums as a far field does, but with no approximation: sources feed the fields, and targets read them, each at its own
 * position. A generated loop puts the source at the origin, so it cannot show that a kernel's positions cancel.
 * This is slow, and no target may lie on a source.
 */
export function sumThroughFields(kernel: Kernel, problem: Problem): Record<string, Float64Array> {
  const { dimension } = kernel;
  const pointsOf = (flat: ArrayLike<number>) =>
    Array.from({ length: flat.length / dimension }, (_, i) =>
      Array.from(flat).slice(i * dimension, (i + 1) * dimension),
    );
  const feeds = Object.entries(strengthsOf(kernel, problem)).flatMap(([name, values]) =>
    pointsOf(problem.sources).flatMap((y, source) =>
      kernel.inputs[name].terms.flatMap((terms, component, { length }) =>
        terms.map((fed) => ({ fed, y, strength: values[source * length + component] })),
      ),
    ),
  );
  const readAt = (x: number[], terms: readonly Term[]) =>
    terms
      .flatMap((read) => feeds.map(({ fed, y, strength }) => strength * throughField(kernel, read, x, fed, y)))
      .reduce((total, term) => total + term, 0);
  const resultOf = (name: string) =>
    pointsOf(problem.targets).flatMap((x) => kernel.outputs[name].terms.map((terms) => readAt(x, terms)));
  return Object.fromEntries(problem.outputs.map((name) => [name, Float64Array.from(resultOf(name))]));
}
