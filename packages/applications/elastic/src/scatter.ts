import { type RunOptions, run } from "@farfield/core";
import { expect, RUN_OPTIONS, readObject, readRunOptions, schema, stepOf } from "@farfield/fmm/internal";
import { cgnr } from "@farfield/solver-krylov";
import { GaussianBeam } from "./beam.js";
import { fieldOf } from "./fields.js";
import { Planners } from "./layers/planners.js";
import { PLACE_OPTIONS, type Problem, problemOf, problemReaders, readBeam, readTargets } from "./settings.js";
import { planSystem } from "./system.js";
import type { BeamScattering, ScatterBeamOptions } from "./types.js";
import { beamWarnings } from "./warnings.js";

const readOptions = schema.fields(
  { ...problemReaders(1e-4), beam: readBeam, maxIterations: schema.optional(schema.whole(1), 5000) },
  PLACE_OPTIONS,
);

/** The share of the progress that comes before the iterations. */
const PLANNING = 0.15;

async function solve(problem: Problem, rhs: Float64Array, maxIterations: number, watch: RunOptions) {
  const planners = new Planners(problem);
  try {
    const { system, info } = await run(planSystem(problem, planners), stepOf(watch, 0, PLANNING));
    const { signal, onProgress } = stepOf(watch, PLANNING, 1);
    const { lengths, length, count } = problem.polyline;
    // The traction of a short segment acts weakly. Without these weights, graded interfaces take many times the iterations.
    const weights = lengths.map((own) => length / count / own);
    const solved = await cgnr({
      operator: {
        apply: (unknowns) => run(system.apply(unknowns), { signal }),
        applyAdjoint: (values) => run(system.applyAdjoint(values), { signal }),
      },
      preconditioner: (gradient) => gradient.map((value, at) => (at & 4 ? value * weights[at >> 3] : value)),
      ...{ rhs, complex: true, tolerance: problem.tolerance, maxIterations, signal },
      onProgress: ({ fraction }) => onProgress?.({ stage: "solve", fraction }),
    });
    return { info, ...solved };
  } finally {
    planners.dispose();
  }
}

/**
 * Scatters a Gaussian beam at the welded interface of two solids, in plane strain and at one frequency.
 *
 * @example
 * ```ts
 * const { fieldAt } = await scatterBeam({ media, frequency, vertices, beam: { wave: "P", source: [0, -2], width: 1 } });
 * const { scattered } = await fieldAt([0, -3, 0, 3]);
 * ```
 */
export async function scatterBeam(options: ScatterBeamOptions): Promise<BeamScattering> {
  const start = performance.now();
  const given = readOptions("", options);
  const problem = problemOf(given, options);
  const { polyline, solids, tractionScale } = problem;
  const beam = new GaussianBeam(given.beam, solids[0]);
  const [x, z] = beam.source;
  const remedy = "that is in the second medium, so move it to the side of smaller z";
  expect(polyline.mediumAt(x, z) === 0, "The z of beam.source", z, remedy);

  const incident = await run(beam.field(polyline.midpoints), { signal: options.signal });
  const rhs = new Float64Array(8 * polyline.count).map((_, at) => (at & 4 ? 0 : incident[4 * (at >> 3) + (at & 3)]));
  const { solution, info, iterations, residual, ...solved } = await solve(problem, rhs, given.maxIterations, options);
  const partOf = (offset: number, scale: number) =>
    incident.map((_, at) => scale * solution[2 * at - (at & 3) + offset]);
  const displacement = partOf(0, 1);
  const warnings = [...info.warnings, ...solved.warnings, ...beamWarnings(polyline, beam, incident, displacement)];
  return {
    midpoints: polyline.midpoints.slice(),
    displacement,
    traction: partOf(4, tractionScale),
    info: { ...info, iterations, residual, warnings, seconds: (performance.now() - start) / 1000 },
    fieldAt: async (targets, own = {}) =>
      run(
        fieldOf(problem, beam, solution, readTargets("targets", targets)),
        readRunOptions(readObject("options", own, RUN_OPTIONS)),
      ),
  };
}
