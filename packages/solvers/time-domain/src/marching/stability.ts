// The eigenvalues of a march, whose state is its history. They crowd the unit circle, so Arnoldi's method is given a power
// of the step, which spreads them by their size.
import { type RunOptions, run } from "@farfield/core";
import { joined, readObject, readRunOptions, stepOf } from "@farfield/fmm/internal";
import { dotProducts } from "@farfield/solver-krylov";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { BLOCK } from "./heuristics.js";
import { systemOf } from "./march.js";
import type { System } from "./system.js";
import type { MarchOptions } from "./types.js";

/** What {@link analyseStability} finds. */
export interface Stability {
  /** The size of the largest eigenvalue of a step. Beyond 1 the march grows. */
  readonly spectralRadius: number;
  /** The relative residual of that eigenvalue, for one step. If it is not small, the radius is only a rough guess. */
  readonly residual: number;
}

/** The fewest steps of one product, the most products, and the residual at which they may end. */
const [FEWEST_STEPS, MOST_VECTORS, FEWEST_VECTORS, GOAL] = [3 * BLOCK, 40, 12, 1e-7];

/** A history and a wall's state, after some steps without sources. */
async function marched(system: System, state: Float64Array, steps: number, options: RunOptions): Promise<Float64Array> {
  const [{ field, sources }, silence] = [system, new Float64Array(system.model.panels.count)];
  const past = Array.from({ length: field.memory }, (_, at) =>
    state.subarray(at * sources.rowCount, (at + 1) * sources.rowCount),
  );
  let wall = state.subarray(field.memory * sources.rowCount);
  await run(field.restore(field.memory, past), { signal: options.signal });
  for (let step = 0; step < steps; step++) {
    const next = await system.solve(silence, wall, options, 1e-11);
    field.history.put(next.signals);
    past.push(next.signals);
    wall = next.state;
    options.onProgress?.({ stage: "stability", fraction: (step + 1) / steps });
  }
  return joined([...past.slice(steps), wall]);
}

/** The largest Ritz value of a Hessenberg matrix, given by its columns, and its residual. */
function largestOf(columns: readonly number[][], steps: number): Stability {
  const size = columns.length;
  const matrix = new Matrix(columns.map((_, row) => columns.map((column) => column[row] ?? 0)));
  const { realEigenvalues: re, imaginaryEigenvalues: im, eigenvectorMatrix } = new EigenvalueDecomposition(matrix);
  const sizes = re.map((part, at) => Math.hypot(part, im[at]));
  const top = sizes.indexOf(Math.max(...sizes));
  // A complex pair shares two columns, which are the real and the imaginary part of its vector.
  const parts = (im[top] ? [top, top + Math.sign(im[top])] : [top]).map((at) => eigenvectorMatrix.getColumn(at));
  const last = Math.hypot(...parts.map((part) => part[size - 1])) / Math.hypot(...parts.flat());
  return {
    spectralRadius: sizes[top] ** (1 / steps),
    residual: (columns[size - 1][size] * last) / (steps * sizes[top]),
  };
}

export async function stabilityOf(system: System, options: RunOptions): Promise<Stability> {
  const dotOf = (a: Float64Array, b: Float64Array) => dotProducts([[a, b]], false)[0];
  const normalised = (vector: Float64Array, length = Math.sqrt(dotOf(vector, vector))) =>
    vector.map((value) => value / length);
  const { memory } = system.field;
  const steps = Math.max(FEWEST_STEPS, BLOCK * Math.ceil(memory / (2 * BLOCK)));
  const noise = new Float64Array(memory * system.sources.rowCount + system.wall.start.length).map((_, at) =>
    Math.sin(at * at),
  );
  // Most of a history is not a solution at all, and has left it after one crossing.
  const basis = [normalised(await marched(system, noise, memory, stepOf(options, 0, 0.1)))];
  for (const columns: number[][] = []; ; ) {
    const [from, to] = [0, 1].map((at) => 0.1 + (0.9 * (columns.length + at)) / MOST_VECTORS);
    const next = await marched(system, basis[columns.length], steps, stepOf(options, from, to));
    const column = basis.map(() => 0);
    for (const [row, vector] of [...basis.entries(), ...basis.entries()]) {
      const share = dotOf(vector, next);
      for (let at = 0; at < next.length; at++) next[at] -= share * vector[at];
      column[row] += share;
    }
    columns.push([...column, Math.sqrt(dotOf(next, next))]);
    const found = largestOf(columns, steps);
    if (columns.length === MOST_VECTORS || found.residual < (columns.length < FEWEST_VECTORS ? 1e-14 : GOAL))
      return found;
    basis.push(normalised(next));
  }
}

/** Whether a march would grow without its sources. It takes a thousand steps, or up to twenty crossings of the mesh. */
export async function analyseStability(options: MarchOptions): Promise<Stability> {
  const watch = readRunOptions(readObject("options", options));
  const system = await systemOf({ ...options, ...stepOf(watch, 0, 0.1) });
  try {
    const found = await stabilityOf(system, stepOf(watch, 0.1, 1));
    watch.onProgress?.({ stage: "stability", fraction: 1 });
    return found;
  } finally {
    system.dispose();
  }
}
