import { countPoints, FarfieldError } from "@farfield/core";
import {
  expect,
  isObject,
  RUN_OPTIONS,
  readObject,
  readProcessorPlace,
  readRunOptions,
  SUM_OPTIONS,
  schema,
} from "@farfield/fmm/internal";
import { DEFAULT_TOLERANCE, LOOSEST_TOLERANCE, MOST_SAMPLES, MOST_STEPS, TIGHTEST_TOLERANCE } from "./heuristics.js";
import { type Problem, propagate } from "./propagate.js";
import type { SumSettings } from "./scatterer.js";
import type { Waves2d, Waves2dOptions } from "./types.js";
import { Walls } from "./walls.js";
import { warningsOf } from "./warnings.js";

const { fields, flag, listOf, optional, points, positive, vector, whole } = schema;

const readScalars = fields(
  { speedOfSound: optional(positive, 343), timeStep: positive, steps: whole(1), allowDirect: optional(flag) },
  ["outlines", "sources", "targets", ...SUM_OPTIONS, ...RUN_OPTIONS],
);

/** The tolerance of all steps, and where the sums run. */
export function readSums(given: Readonly<Record<string, unknown>>): { tolerance: number; sums: SumSettings } {
  const { tolerance = DEFAULT_TOLERANCE } = given;
  const isInRange = typeof tolerance === "number" && tolerance >= TIGHTEST_TOLERANCE && tolerance <= LOOSEST_TOLERANCE;
  expect(isInRange, "tolerance", tolerance, "give a number from 1e-6 to 1e-2");
  const { backend, threads } = readProcessorPlace(given, "convolution quadrature runs");
  return { tolerance, sums: { backend: backend as SumSettings["backend"], threads } };
}

/** `signals` counts the components of all sources, and the targets. */
export function checkSamples(steps: number, signals: number, remedy: string): void {
  if (steps <= MOST_STEPS && steps * signals <= MOST_SAMPLES) return;
  const limits = `the limits are ${MOST_STEPS} steps and ${MOST_SAMPLES} samples in all`;
  throw new FarfieldError(
    "LIMIT_EXCEEDED",
    `There are ${steps} steps of ${signals} signals, and ${limits}; ${remedy}.`,
  );
}

function readSources(given: unknown, steps: number) {
  const samples = (width: number) =>
    optional((path, value) => {
      const [length, remedy] = [countPoints(path, value, 1), `give ${width} for each of the ${steps} steps`];
      expect(length === width * steps, `The number of values in ${path}`, length, remedy, "LENGTH_MISMATCH");
      return points(width)(path, value);
    });
  const sources = listOf(fields({ position: vector(2), charge: samples(1), dipole: samples(2) }))("sources", given);
  expect(sources.length > 0, "sources", given, "give at least one, such as { position: [0, 0], charge }");
  for (const [index, { charge, dipole }] of sources.entries())
    expect(Boolean(charge ?? dipole), `sources[${index}].charge`, charge, "give a charge, a dipole or both");
  return sources;
}

function readProblem(options: Waves2dOptions): Problem {
  const [{ allowDirect, ...scalars }, given] = [readScalars("", options), readObject("options", options)];
  const { tolerance, sums } = readSums(given);
  const components = (Array.isArray(given.sources) ? given.sources : [])
    .filter(isObject)
    .reduce((sum, { charge, dipole }) => sum + (charge ? 1 : 0) + (dipole ? 2 : 0), 0);
  const targetCount = countPoints("targets", given.targets, 2);
  expect(targetCount > 0, "targets", given.targets, "give x and y of at least one point");
  checkSamples(scalars.steps, components + targetCount, "use fewer steps, sources or targets");
  const signals = readSources(given.sources, scalars.steps);
  return {
    ...{ ...scalars, tolerance, signals, sums: { ...sums, allowDirect } },
    walls: new Walls("outlines", given.outlines ?? []),
    sources: Float64Array.from(signals.flatMap(({ position }) => position)),
    nameOfSource: (source) => `sources[${source}].position`,
    targets: points(2)("targets", given.targets),
  };
}

/**
 * The sound of sources among rigid bodies in the plane, step by step from silence. It uses boundary elements and
 * convolution quadrature, with a fast multipole sum at each complex frequency.
 *
 * @example
 * ```ts
 * const charge = Array.from({ length: 200 }, (_, step) => Math.exp(-(((step - 50) / 12) ** 2)));
 * const sources = [{ position: [2, 0], charge }];
 * const { pressures } = await solveWaves2d({ outlines, sources, targets: [-2, 0], timeStep: 2e-4, steps: 200 });
 * ```
 */
export async function solveWaves2d(options: Waves2dOptions): Promise<Waves2d> {
  const problem = readProblem(options);
  const { pressures, info } = await propagate(problem, readRunOptions(readObject("options", options)));
  return { pressures, info: { ...info, warnings: warningsOf(problem) } };
}
