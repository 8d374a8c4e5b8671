// Assembles the equations of one frequency, and iterates on them.
import { run } from "@farfield/core";
import { stepOf } from "@farfield/fmm/internal";
import { gmres } from "@farfield/solver-krylov";
import { multipleOf, ONE, quotientOf } from "./complex.js";
import { singleLayerCollocation } from "./formulations/collocation.js";
import { assembleLayers, type Equations, type Problem, type Solved } from "./formulations/equations.js";
import { combinedHard } from "./formulations/hard.js";
import { combinedSoft } from "./formulations/soft.js";
import { RESTART } from "./heuristics.js";
import type { Request } from "./request.js";
import type { ScatteringInfo } from "./types.js";

type SolveInfo = Pick<ScatteringInfo, "unknowns" | "iterations" | "residual" | "assembly" | "backend" | "warnings">;

/** The share of the progress that assembly takes. */
const ASSEMBLY_SHARE = 0.3;

/** GMRES solves L A R y = L b, and x = R y. */
function scalingOf({ diagonal, masses }: Equations, isWanted: boolean) {
  const same = (x: Float64Array) => x;
  if (!isWanted) return { left: same, right: same };
  if (!masses) return { left: same, right: (y: Float64Array) => quotientOf(y, diagonal) };
  const [roots, inverses] = [0.5, -0.5].map((power) => masses.map((mass) => mass ** power));
  return {
    left: (rows: Float64Array) => multipleOf(ONE, quotientOf(rows, diagonal), roots),
    right: (y: Float64Array) => multipleOf(ONE, y, inverses),
  };
}

export async function solve(
  problem: Problem,
  { settings, formulation, diagonalScaling, maxIterations }: Request,
  guess?: Float64Array,
): Promise<{ solved: Solved; info: SolveInfo }> {
  const { signal, tolerance } = settings;
  const formulate =
    formulation === "single-layer" ? singleLayerCollocation : problem.admittance ? combinedHard : combinedSoft;
  const equations = await run(formulate(problem), { signal });
  const { left, right } = scalingOf(equations, diagonalScaling);
  const { onProgress } = stepOf(settings, ASSEMBLY_SHARE, 1);
  const layers = await assembleLayers(equations, problem.wavenumber, {
    ...settings,
    ...stepOf(settings, 0, ASSEMBLY_SHARE),
  });
  try {
    const { solution, iterations, residual } = await gmres({
      operator: async (x) => left(await equations.apply(layers, x, { signal })),
      rhs: left(await equations.rhs(layers, { signal })),
      preconditioner: right,
      initialGuess: guess && equations.guessFrom(guess),
      onProgress: ({ fraction }) => onProgress?.({ stage: "solving", fraction }),
      ...{ complex: true, tolerance, restart: RESTART, maxIterations, signal },
    });
    const { assembly, backend, warnings } = layers.info;
    const info = { unknowns: solution.length / 2, iterations, residual, assembly, backend, warnings };
    return { solved: equations.solvedBy(solution), info };
  } finally {
    layers.dispose();
  }
}
