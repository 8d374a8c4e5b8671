// Stokes flow with a resistance, ρu − μΔu + ∇p = f and ∇·u = 0, as the integral equation u + G[ρu] = G[f] + inflow
// (Malhotra, Gholami and Biros, "A volume integral equation Stokes solver for problems with variable coefficients").
import { type RunOptions, run, type Work } from "@farfield/core";
import { stepOf, together } from "@farfield/fmm/internal";
import { gmres, type Solution } from "@farfield/solver-krylov";
import { type FieldInfo, VolumeField } from "../field/field.js";
import type { Octree } from "../field/octree.js";
import { depthWarning, tailsOf, worstOf } from "../field/refinement.js";
import { carriedOver, sampleCells } from "../field/sampling.js";
import { integralOf, largestOf, lengthOf, normsOf, type Series, seriesOn, sumOf, tailOf } from "../field/series.js";
import { cutoffAt, MOST_KRYLOV_NUMBERS, penaltyFor } from "../heuristics.js";
import { roughIn } from "../potential/judgement.js";
import { meanWarnings } from "../potential/warnings.js";
import { type OpenSum, openSum } from "../sum/open.js";
import { Medium } from "./medium.js";
import { firstCells, type Problem, readProblem } from "./problem.js";
import type { StokesFlow, StokesFlowOptions } from "./types.js";

/** Some steps run more than once, and their progress must not fall back. */
function onlyRising({ signal, onProgress }: RunOptions): RunOptions {
  let reached = 0;
  return {
    signal,
    onProgress({ stage, fraction }) {
      reached = Math.max(reached, fraction);
      onProgress?.({ stage, fraction: reached });
    },
  };
}

/** GMRES on one set of cells. */
async function solveOn(
  problem: Problem,
  { sum }: OpenSum,
  medium: Medium,
  force: Series,
  guess: Series | undefined,
  { signal, onProgress }: RunOptions,
) {
  const { viscosity, inflow, tolerance, maxIterations } = problem;
  const { basis, coefficients } = force;
  function* plusFlowOf(start: Float64Array, density: Float64Array): Work<Float64Array> {
    return (yield* sum(density)).coefficients.map((value, at) => start[at] + value / viscosity);
  }
  function* product(velocity: Float64Array): Work<Float64Array> {
    return yield* plusFlowOf(velocity, yield* medium.times(velocity));
  }
  const even = coefficients.map((_, at) => (at % basis.size ? 0 : inflow[(at / basis.size) % 3]));
  const rhs = problem.force ? await run(plusFlowOf(even, coefficients), { signal }) : even;
  const solve = (residual: number, initialGuess: Float64Array | undefined) =>
    gmres({
      ...{ rhs, initialGuess, maxIterations, signal, tolerance: residual },
      operator: (velocity) => run(product(velocity), { signal }),
      restart: Math.max(30, Math.floor(MOST_KRYLOV_NUMBERS / rhs.length)),
      onProgress: ({ fraction }) => onProgress?.({ stage: "GMRES", fraction }),
    });

  // A large resistance makes the flow far smaller than that of the force alone, and the residual has to be as much smaller.
  const residualFor = (velocity: Float64Array) =>
    Math.max(1e-14, (tolerance / 10) * Math.min(1, lengthOf(velocity) / lengthOf(rhs) || 1));
  let solution: Solution = await solve(
    problem.residual ?? residualFor(guess?.coefficients ?? rhs),
    guess?.coefficients,
  );
  let { iterations } = solution;
  while (problem.residual === undefined && solution.residual > 2 * residualFor(solution.solution)) {
    solution = await solve(residualFor(solution.solution), solution.solution);
    iterations += solution.iterations;
  }
  const error = (solution.residual * lengthOf(rhs)) / (lengthOf(solution.solution) || 1);
  return {
    velocity: { ...force, coefficients: solution.solution },
    iterations,
    residual: solution.residual,
    error,
    warnings: solution.warnings,
  };
}

/** Beside an obstacle no refinement makes the tails small, so there only a cell that is itself too rough is split. */
function roughnessOf({ obstacles, tolerance, order }: Problem, velocity: Series): (cell: number) => boolean {
  if (!obstacles.exist) return roughIn(velocity, tolerance / 2, 2, cutoffAt(order));
  const allowed = 30 * tolerance * largestOf(velocity.coefficients);
  return (cell) => tailOf(velocity, cell) > allowed;
}

function warningsOf(problem: Problem, medium: Medium, force: Series, velocity: Series, tails: number): string[] {
  const { tolerance, fixed, obstacles, forms } = problem;
  const warnings = meanWarnings(forms.velocity, force, tolerance).map((text) =>
    text.replace("source", "force").replace(/\.$/, "; drive the flow by inflow."),
  );
  const unseen = medium.isSeen.indexOf(0);
  if (unseen >= 0)
    warnings.push(
      `spheres[${unseen}] holds no node of its own, so it has no drag; raise maxDepth, unless it lies inside another.`,
    );
  if (tails > tolerance && !fixed && !(obstacles.exist && problem.isUsualTolerance))
    warnings.push(depthWarning("The velocity", velocity.cells, worstOf(normsOf(velocity, "tail")), tails, tolerance));
  return warnings;
}

async function solve(problem: Problem): Promise<StokesFlow> {
  const { basis, place, forms, order, obstacles, viscosity, tolerance } = problem;
  const [start, rising] = [performance.now(), onlyRising(place)];
  const watch = (from: number, to: number) => stepOf(rising, from, to);
  const first = await run(firstCells(problem), watch(0, 0.05));
  const spacing = problem.frame.unit / 2 ** first.cells.depth / (basis.degree + 1);
  const penalty = problem.penalty ?? penaltyFor(viscosity, spacing);
  async function withSum<Result>(
    form: typeof forms.velocity,
    cells: Octree,
    options: RunOptions,
    use: (opened: OpenSum) => Promise<Result>,
  ) {
    const opened = await run(openSum(place, { form, cells, basis, order }), options);
    return use(opened).finally(() => opened.workspace.dispose());
  }

  for (let round = 0, { cells } = first, guess: Series | undefined, iterations = 0; ; round++) {
    const at = (share: number) => 0.95 - 0.9 * (1 - 0.7 * share) * 0.3 ** round;
    const [own, sampling] = [cells, watch(at(0), at(0.05))];
    const medium = await run(Medium.on(own, basis, problem.resistance, obstacles, penalty), sampling);
    const force = problem.force
      ? await run(sampleCells(problem.force, own, basis, place), sampling)
      : seriesOn(own, basis, 3);
    const initial = guess && (await run(carriedOver(guess, own, basis), sampling));
    const { velocity, description, ...solved } = await withSum(
      forms.velocity,
      own,
      watch(at(0.05), at(0.2)),
      async (opened) => ({
        ...(await solveOn(problem, opened, medium, force, initial, watch(at(0.2), at(1)))),
        description: opened.description,
      }),
    );
    iterations += solved.iterations;
    [guess, cells] = [velocity, first.refiner?.split(own, roughnessOf(problem, velocity)) ?? own];
    if (cells !== own) continue;

    const friction = {
      ...velocity,
      coefficients: await run(medium.times(velocity.coefficients), { signal: place.signal }),
    };
    const sphereDrags = await run(medium.dragOnSpheres(velocity.coefficients), { signal: place.signal });
    const pressure = await withSum(forms.pressure, own, watch(0.95, 0.99), ({ sum }) =>
      run(sum(sumOf(force, friction, -1).coefficients), watch(0.99, 1)),
    );
    const tails = tailsOf(velocity).error;
    const known = {
      estimatedError: Math.hypot(tails, solved.error),
      warnings: [...solved.warnings, ...warningsOf(problem, medium, force, velocity, tails)],
    };
    const field = new VolumeField<FieldInfo>(velocity, ["x", "y", "z"], tolerance, known);
    return {
      ...{ velocity: field, drag: integralOf(friction), sphereDrags },
      pressure: new VolumeField<FieldInfo>(pressure, [""], tolerance, { warnings: known.warnings }),
      info: {
        ...{ ...field.info, ...description, iterations, residual: solved.residual },
        ...(obstacles.exist && { penalty }),
        seconds: (performance.now() - start) / 1000,
      },
    };
  }
}

/**
 * Slow viscous flow through a porous medium or around obstacles, in open space or a periodic box. No mesh is needed:
 * an obstacle is a region of very high resistance.
 *
 * @example
 * ```ts
 * const { velocity, pressure, drag } = await stokesFlow({
 *   domain: { min: [0, 0, 0], max: [1, 1, 1] },
 *   inflow: [1, 0, 0],
 *   spheres: [{ centre: [0.5, 0.5, 0.5], radius: 0.15 }],
 * });
 * ```
 */
export function stokesFlow(options: StokesFlowOptions): Promise<StokesFlow> {
  return together(options, async () => solve(readProblem(options)));
}
