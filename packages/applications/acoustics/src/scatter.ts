import { checkFinite, countPoints, FarfieldError, type RunOptions, run, runSync } from "@farfield/core";
import { expect, RUN_OPTIONS, readObject, readRunOptions, stepOf } from "@farfield/fmm/internal";
import { ConvergenceError } from "@farfield/solver-krylov";
import { farFieldOf } from "./fields/far-field.js";
import { nearFieldOf } from "./fields/near-field.js";
import { hatsOn, transfer } from "./formulations/bases.js";
import { type Request, readProblem, readTone, type Tone } from "./request.js";
import { solve } from "./solve.js";
import { collocationWarnings, surfaceWaveWarnings } from "./surface/doubts.js";
import { checkSources } from "./surface/locator.js";
import { type MendedObstacle, type Obstacle, readObstacle } from "./surface/obstacle.js";
import { coarsenessWarnings, highestWavenumberOf, nameOf, resolvedFor } from "./surface/resolution.js";
import type { Scattering, ScatterOptions, ScatterSweepOptions } from "./types.js";

export function readRows(name: string, given: ArrayLike<number>, width: 1 | 3): Float64Array {
  countPoints(name, given, width);
  runSync(checkFinite(name, given));
  return Float64Array.from(given);
}

export const readRun = (options: RunOptions) => {
  const { signal, onProgress } = readRunOptions(readObject("options", options, RUN_OPTIONS));
  return { signal, onProgress };
};

/** Says whether the second of two options that exclude each other is the one that was given. */
export function isSecond<Options>(
  options: Options,
  first: keyof Options & string,
  second: keyof Options & string,
): boolean {
  const [hasFirst, hasSecond] = [first, second].map((name) => options[name] !== undefined);
  if (hasFirst !== hasSecond) return hasSecond;
  const problem = hasFirst ? `Both ${first} and ${second} are given` : `Neither ${first} nor ${second} is given`;
  throw new FarfieldError("INVALID_ARGUMENT", `${problem}; give one of them.`);
}

/** The remedies of a Krylov solver are not the caller's to take. */
function unsolved({ reason, best }: ConvergenceError, tone: Tone): ConvergenceError {
  const problem = `At ${nameOf(tone)}, the residual is still ${best.residual.toExponential(1)} after ${best.iterations} iterations`;
  const remedy =
    reason === "iterations" ? "allow more iterations" : "look for slivers and for pieces that cut each other";
  return new ConvergenceError(`${problem}; ${remedy}, or raise the tolerance.`, reason, best);
}

export async function scatterTone(
  given: MendedObstacle,
  obstacle: Obstacle,
  request: Request,
  tone: Tone,
  guess?: Float64Array,
): Promise<Scattering> {
  const start = performance.now();
  const [{ wavenumber, frequency }, { waves, admittance, settings }] = [tone, request];
  const [{ mesh, screenTriangles }, hats] = [obstacle, hatsOn(obstacle)];
  if (guess && guess.length !== 2 * hats.size) {
    const remedy = `give re and im for each of the ${hats.size} vertices of the mesh, as it is once mended and split`;
    throw new FarfieldError("LENGTH_MISMATCH", `initialGuess has length ${guess.length}; ${remedy}.`);
  }
  const problem = { obstacle, wavenumber, waves, admittance };
  const { solved, info } = await solve(problem, request, guess).catch((error) => {
    throw error instanceof ConvergenceError ? unsolved(error, tone) : error;
  });
  const [pressure, normalDerivative] = [solved.jumps.double, solved.jumps.single].map((jump) =>
    jump ? transfer(jump, solved.basis, hats) : new Float64Array(2 * hats.size),
  );
  const highestWavenumber = highestWavenumberOf((request.edgesPerWavelength ? obstacle : given.obstacle).mesh);
  const doubts = [
    ...coarsenessWarnings(highestWavenumber, tone, request),
    ...surfaceWaveWarnings(obstacle, wavenumber, request),
    ...collocationWarnings(obstacle, request),
  ];
  return {
    // The fields go on using the obstacle's own mesh, so the caller gets a copy.
    ...{ wavenumber, frequency, mesh: structuredClone(mesh), pressure, normalDerivative },
    density: admittance ? pressure : normalDerivative,
    info: {
      ...{ ...info, screenTriangles, mended: given.mended, seconds: (performance.now() - start) / 1000 },
      ...{ highestWavenumber, highestFrequency: (highestWavenumber * request.speedOfSound) / (2 * Math.PI) },
      warnings: [...given.warnings, ...doubts, ...info.warnings],
    },
    nearField: async (targets, options = {}) =>
      nearFieldOf(problem, solved, readRows("targets", targets, 3), { ...settings, ...readRun(options) }),
    farField: async (directions, options = {}) =>
      run(farFieldOf(problem, solved, readRows("directions", directions, 3)), readRun(options)),
  };
}

/**
 * Scatters sound of one frequency from the bodies and screens of a mesh. The time factor is exp(−iωt).
 *
 * @example
 * ```ts
 * const sound = await scatter({ mesh: sphereMesh(), surface: "hard", frequency: 100, incident: { direction: [1, 0, 0] } });
 * const { scattered, total } = await sound.nearField([2, 0, 0]);
 * ```
 */
export async function scatter(options: ScatterOptions): Promise<Scattering> {
  const request = readProblem(options, ["wavenumber", "frequency", "initialGuess"]);
  const name = isSecond(options, "wavenumber", "frequency") ? "frequency" : "wavenumber";
  const tone = readTone(name, options[name], name === "frequency", request);
  const guess = options.initialGuess === undefined ? undefined : readRows("initialGuess", options.initialGuess, 1);
  const given = readObstacle(options.mesh);
  checkSources(given.obstacle, request.waves);
  return scatterTone(given, resolvedFor(given.obstacle, [tone], request), request, tone, guess);
}

/**
 * Scatters one frequency after another, in the order given. All are checked before the first is solved, and all have
 * the mesh that the highest needs.
 *
 * @example
 * ```ts
 * const problem = { mesh: sphereMesh(), surface: "soft", incident: { direction: [1, 0, 0] } } as const;
 * for await (const sound of scatterSweep({ ...problem, frequencies: [50, 100] })) console.log(await sound.farField([-1, 0, 0]));
 * ```
 */
export async function* scatterSweep(options: ScatterSweepOptions): AsyncGenerator<Scattering, void, undefined> {
  const request = readProblem(options, ["wavenumbers", "frequencies"]);
  const name = isSecond(options, "wavenumbers", "frequencies") ? "frequencies" : "wavenumbers";
  const values = readRows(name, options[name] ?? [], 1);
  expect(values.length > 0, name, options[name], "give at least one");
  const tones = Array.from(values, (value, at) => readTone(`${name}[${at}]`, value, name === "frequencies", request));
  const given = readObstacle(options.mesh);
  checkSources(given.obstacle, request.waves);
  const obstacle = resolvedFor(given.obstacle, tones, request);
  for (const [index, tone] of tones.entries()) {
    const settings = {
      ...request.settings,
      ...stepOf(request.settings, index / tones.length, (index + 1) / tones.length),
    };
    yield await scatterTone(given, obstacle, { ...request, settings }, tone);
  }
}
