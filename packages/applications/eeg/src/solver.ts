// Solves a head's equations for many right-hand sides.
import { type RunOptions, run, type Work } from "@farfield/core";
import { expect, expectOneOf, stepOf } from "@farfield/fmm/internal";
import {
  assemble,
  assembleDiagonal,
  type Matrix,
  product,
  type Settings,
  type System,
} from "@farfield/solver-bem/internal";
import { gmres, minres } from "@farfield/solver-krylov";
import type { Equations } from "./formulations/equations.js";
import type { Model } from "./model.js";
import { surfacePreconditioner } from "./preconditioner.js";
import type { HeadInfo, HeadOptions } from "./types.js";

/** A caller's choice of solver, checked. */
export interface Choices extends Settings {
  readonly solver: "auto" | "direct" | "iterative";
  readonly preconditioner: "surface" | "diagonal";
  readonly residual: number;
}

export function readChoices(options: HeadOptions, settings: Settings): Choices {
  const { formulation = "symmetric", preconditioner, residual = settings.tolerance / 100 } = options;
  expectOneOf("solver", options.solver, ["auto", "direct", "iterative"]);
  expectOneOf("preconditioner", preconditioner, ["surface", "diagonal"]);
  expect(
    typeof residual === "number" && residual >= 1e-12 && residual < 1,
    "residual",
    residual,
    "give a number from 1e-12 to below 1",
  );
  expect(
    !preconditioner || formulation === "symmetric",
    "preconditioner",
    preconditioner,
    'only "symmetric" has a choice',
    "UNSUPPORTED",
  );
  const iterates = preconditioner !== undefined || options.residual !== undefined || settings.assembly === "fmm";
  expect(
    !iterates || options.solver !== "direct",
    "solver",
    "direct",
    'that takes no "fmm", preconditioner or residual',
    "UNSUPPORTED",
  );
  return {
    ...settings,
    solver: iterates ? "iterative" : (options.solver ?? "auto"),
    preconditioner: preconditioner ?? "surface",
    residual,
  };
}

/** Elimination needs 8N² bytes, which is 2 GB here. */
const MOST_ELIMINATED = 16_000;

/** Measured costs for N unknowns, in the time of one dense entry: N² + N³/7000 to eliminate, and 2700N for each fast solve. */
const isQuickerDirect = (size: number, solves: number) =>
  size <= MOST_ELIMINATED && size + size ** 2 / 7000 < 2700 * (solves + 0.7);

const [RESTART, MOST_ITERATIONS] = [300, 3000];

/** Iterates on DAD, where D makes the diagonal about ±1. */
async function iterativeSolver(
  matrix: Matrix,
  model: Model,
  equations: Equations,
  choices: Choices,
  isTransposed: boolean,
) {
  const { system } = equations;
  const isDiagonal = choices.preconditioner === "diagonal";
  const diagonal = isDiagonal
    ? await run(assembleDiagonal(system, choices), { signal: choices.signal })
    : equations.diagonal;
  const scales = diagonal.map((entry) => 1 / Math.sqrt(Math.abs(entry)));
  const scaled = (x: Float64Array) => x.map((value, at) => value * scales[at]);
  const unscaled = (x: Float64Array) => x.map((value, at) => value / scales[at]);
  const inverse = system.isSymmetric && !isDiagonal ? surfacePreconditioner(model) : undefined;
  return async (rhs: Float64Array, { signal, onProgress }: RunOptions) => {
    const options = {
      operator: async (x: Float64Array) =>
        scaled(await run(product(matrix, isTransposed, scaled(x), x.length), { signal })),
      preconditioner: inverse && ((x: Float64Array) => unscaled(inverse(unscaled(x)))),
      onProgress: ({ fraction }: { fraction: number }) => onProgress?.({ stage: "solving", fraction }),
      ...{ rhs: scaled(rhs), tolerance: choices.residual, maxIterations: MOST_ITERATIONS, signal },
    };
    const { solution, iterations } = await (isDiagonal ? minres(options) : gmres({ ...options, restart: RESTART }));
    return { solution: scaled(solution), iterations };
  };
}

/** The system with the diagonal that makes it conserve current. */
function* conserving({ system, conserved }: Equations, settings: Settings): Work<System> {
  const { local, rows } = system;
  if (!conserved || !local) return system;
  const matrix = yield* assemble({ ...system, rankOne: [] }, { ...settings, assembly: "auto" }, true);
  try {
    const leaks = yield* product(matrix, true, conserved, rows);
    return { ...system, local: { ...local, values: local.values.map((half, at) => half - leaks[at] / conserved[at]) } };
  } finally {
    matrix.dispose();
  }
}

/** The right-hand sides, one at a time, and what becomes of their solutions. */
export interface Solves {
  readonly count: number;
  readonly isTransposed: boolean;
  sideOf(index: number): Promise<Float64Array>;
  take(index: number, solution: Float64Array): Promise<void>;
}

export type SolverInfo = Pick<
  HeadInfo,
  "assembly" | "solver" | "iterations" | "backend" | "assemblySeconds" | "warnings"
>;

export async function solveAll(
  model: Model,
  equations: Equations,
  choices: Choices,
  solves: Solves,
): Promise<SolverInfo> {
  const [{ count, isTransposed }, start] = [solves, performance.now()];
  const system = await run(conserving(equations, choices), { signal: choices.signal });
  const isDirect = choices.solver === "auto" ? isQuickerDirect(system.rows, count) : choices.solver === "direct";
  const share = isDirect ? 0.4 : 1 / (count + 2);
  const settings: Settings = isDirect ? { ...choices, assembly: "dense" } : choices;
  const matrix = await run(assemble(system, settings, isTransposed), stepOf(choices, 0, share));
  const [assemblySeconds, iterations] = [(performance.now() - start) / 1000, [] as number[]];
  const report = (fraction: number) => choices.onProgress?.({ stage: "solving", fraction });
  try {
    if (isDirect && matrix.solve) {
      const sides: Float64Array[] = [];
      for (let index = 0; index < count; index++) sides.push(await solves.sideOf(index));
      const solutions = await run(matrix.solve(isTransposed, sides), stepOf(choices, share, 0.85));
      for (const [index, solution] of solutions.entries()) {
        await solves.take(index, solution);
        report(0.85 + (0.15 * index) / count);
      }
    } else {
      const solve = await iterativeSolver(matrix, model, equations, choices, isTransposed);
      const reached = (index: number) => share + ((1 - share) * index) / count;
      for (let index = 0; index < count; index++) {
        const found = await solve(await solves.sideOf(index), stepOf(choices, reached(index), reached(index + 1)));
        iterations.push(found.iterations);
        await solves.take(index, found.solution);
      }
    }
  } finally {
    matrix.dispose();
  }
  const { assembly, backend, warnings } = matrix.info;
  return { assembly, backend, warnings, solver: isDirect ? "direct" : "iterative", iterations, assemblySeconds };
}
