// Solve, recover the Hessian, remesh, and again (Chaillat, Groth and Loseille, "Metric-based anisotropic mesh adaptation for
// 3D acoustic boundary element methods").
import { stepOf } from "@farfield/fmm/internal";
import { readProblem, readTone } from "../request.js";
import { isSecond, scatterTone } from "../scatter.js";
import { checkSources } from "../surface/locator.js";
import { obstacleOf, readObstacle } from "../surface/obstacle.js";
import { coarsenessWarnings, resolvedFor } from "../surface/resolution.js";
import { mesherOf, type Solve } from "./meshes.js";
import { ADAPTIVE_OPTIONS, checkAdaptive, scheduleOf } from "./schedule.js";
import type { AdaptedScattering, AdaptiveOptions, AdaptiveStep } from "./types.js";
import { changeOf, DIRECTIONS, hasSettled, warningsOf } from "./verdict.js";

/** The share of each pass's progress that the new mesh takes. */
const MESH_SHARE = 0.25;

/**
 * Scatters sound as {@link scatter} does, on meshes that it fits to the solution. The given mesh stands only for the shape.
 *
 * @example
 * ```ts
 * const sound = await scatterAdaptively({ mesh: boxMesh(), surface: "soft", wavenumber: 5, incident: { direction: [1, 0, 0] } });
 * console.log(sound.mesh.vertices.length / 3, sound.change);
 * ```
 */
export async function scatterAdaptively(options: AdaptiveOptions): Promise<AdaptedScattering> {
  const start = performance.now();
  const request = readProblem(options, ["wavenumber", "frequency", ...ADAPTIVE_OPTIONS]);
  checkAdaptive(options);
  const name = isSecond(options, "wavenumber", "frequency") ? "frequency" : "wavenumber";
  const tone = readTone(name, options[name], name === "frequency", request);
  const [given, wavelength] = [readObstacle(options.mesh), (2 * Math.PI) / tone.wavenumber];
  checkSources(given.obstacle, request.waves);
  const schedule = scheduleOf(given.obstacle, wavelength, options);
  const nextMesh = mesherOf(given.obstacle, request.waves, wavelength, options);

  const [steps, farFields]: [AdaptiveStep[], Float64Array[]] = [[], []];
  for (let before: Solve | undefined; ; ) {
    const { level, vertices, from, to } = schedule[steps.length];
    const progress = stepOf(request.settings, from, to);
    const remeshed = await nextMesh(vertices, before, stepOf(progress, 0, MESH_SHARE));
    const [obstacle, count] = [obstacleOf(remeshed.mesh, given.obstacle.isCut), remeshed.mesh.vertices.length / 3];
    checkSources(obstacle, request.waves);
    // An edge that stayed too long for the wave is split for the solve. The old vertices keep their numbers.
    const resolved = resolvedFor(obstacle, [tone], request);
    const isWarm = options.warmStart !== false && resolved === obstacle;
    const settings = { ...request.settings, ...stepOf(progress, MESH_SHARE, 1) };
    const guess = before && isWarm ? remeshed.transfer(before.density) : undefined;
    const sound = await scatterTone({ ...given, obstacle }, resolved, { ...request, settings }, tone, guess);
    before = { remeshed, density: sound.density.subarray(0, 2 * count) };

    farFields[level] = await sound.farField(DIRECTIONS, { signal: progress.signal });
    const change = level > 0 ? changeOf(farFields[level], farFields[level - 1]) : undefined;
    const [{ unknowns, iterations }, { warnings: unfit, ...fit }] = [sound.info, remeshed.info];
    steps.push({ level, vertices: count, unknowns, iterations, change, ...fit });
    await options.onStep?.(sound, steps[steps.length - 1]);
    if (steps.length < schedule.length) continue;

    // Long edges along the crests of a wave do no harm, as the agreement of two levels shows.
    const coarse = coarsenessWarnings(sound.info.highestWavenumber, tone, request);
    const warnings = [
      ...sound.info.warnings.filter((warning) => !coarse.includes(warning)),
      ...(hasSettled(steps) ? [] : coarse.map((warning) => warning.replace(/;[^;]*$/, "; ask for more vertices."))),
      ...unfit,
      ...warningsOf(given.obstacle.mesh, sound.mesh, steps, vertices),
    ];
    return {
      ...sound,
      steps,
      change: change ?? 0,
      info: { ...sound.info, warnings, seconds: (performance.now() - start) / 1000 },
    };
  }
}
