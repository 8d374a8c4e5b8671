// Marches a pulse until the surface is quiet.
import { FarfieldError, type RunOptions, type SavedFlow } from "@farfield/core";
import { stepOf } from "@farfield/fmm/internal";
import { placeOf, pointAt } from "@farfield/mesh/internal";
import { optimalScheme } from "@farfield/solver-time-domain";
import { dampedScheme, Marcher, Model, readSettings, rigidWall, System } from "@farfield/solver-time-domain/internal";
import {
  LEAD,
  MOST_CROSSINGS,
  NARROWEST_STEPS,
  OVER_PEAK,
  OVER_QUIETEST,
  RADIANS,
  RELAXATION,
  STEP_LENGTH,
  USUAL_CROSSINGS,
  WIDTH_RADIANS,
} from "./heuristics.js";
import type { Setup } from "./setup.js";
import type { PulseOptions } from "./types.js";

/** They are tried in turn. Checkpoints hold the place of theirs. */
export const SCHEMES = ["optimal", "damped"] as const;

/** The pulse and its step. `crossing` and `forced` count the steps across the mesh, and until the pulse has passed it. */
export function scheduleOf({ obstacle, stretch, highest, speedOfSound }: Setup, scheme: (typeof SCHEMES)[number]) {
  const speed = speedOfSound * stretch.frame.contraction;
  const [{ areas }, rate, across] = [obstacle.panels, speedOfSound * highest.wavenumber, (2 * obstacle.radius) / speed];
  const typical = Math.sqrt(areas.toSorted()[areas.length >> 1]);
  const mean = Math.sqrt(areas.reduce((sum, area) => sum + area) / areas.length);
  // A few tiny triangles must not make the large ones many steps wide.
  const timeStep = Math.min(RADIANS[scheme] / rate, (STEP_LENGTH * Math.max(typical, mean / 2)) / speed);
  const width = Math.max(NARROWEST_STEPS * timeStep, Math.min(WIDTH_RADIANS / rate, across / 4));
  const crossing = Math.ceil(across / timeStep);
  const forced = crossing + Math.ceil((2 * LEAD * width) / timeStep);
  return {
    timeStep,
    width,
    center: LEAD * width,
    crossing,
    forced,
    band: Math.max(1.25 * rate * timeStep, Math.PI / 10),
  };
}

export type Schedule = ReturnType<typeof scheduleOf>;

/** The largest value on the surface in each step, and what that says. */
class Loudness {
  readonly #levels: number[] = [];
  readonly #schedule: Schedule;
  #peak = 0;
  #quietest = Infinity;
  /** The level over the last crossing, as a share of the peak. Sound may be on its way for so long. */
  remainder = 1;

  constructor(schedule: Schedule) {
    this.#schedule = schedule;
  }

  add(signals: Float64Array): void {
    const [{ crossing, forced }, levels] = [this.#schedule, this.#levels];
    levels.push(signals.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
    if (levels.length <= forced) this.#peak = Math.max(this.#peak, levels[levels.length - 1]);
    if (levels.length < forced) return;
    this.remainder = levels.slice(-crossing).reduce((most, level) => Math.max(most, level)) / this.#peak;
    this.#quietest = Math.min(this.#quietest, this.remainder);
  }

  get isGrowing(): boolean {
    return this.remainder > Math.min(OVER_PEAK, OVER_QUIETEST * this.#quietest);
  }
}

async function marchOf(
  setup: Setup,
  attempt: number,
  schedule: Schedule,
  saved: SavedFlow | undefined,
  options: RunOptions,
) {
  const [{ mesh, source, speedOfSound, mach, method, layers }, { timeStep, width, center, crossing, forced, band }] = [
    setup,
    schedule,
  ];
  const settings = readSettings({
    ...{ mesh, timeStep, speedOfSound, mach, method, band, backend: setup.backend, threads: layers.threads },
    sources: [{ position: source, signal: (time: number) => Math.exp(-(((time - center) / width) ** 2)) }],
    relaxation: RELAXATION / (crossing * timeStep),
    scheme: SCHEMES[attempt] === "optimal" ? optimalScheme() : dampedScheme(),
  });
  const record = 8 * settings.mesh.corners.length * (forced + USUAL_CROSSINGS * crossing);
  const system = await System.open(new Model(settings), rigidWall, options, record);
  try {
    return new Marcher(system, saved);
  } catch (error) {
    system.dispose();
    throw error;
  }
}

/** Numbers by which a saved run is known. Checkpoints hold them. */
const problemOf = ({ source, mach, highest, speedOfSound, obstacle: { middle, radius, panels } }: Setup) =>
  Float64Array.of(...source, ...mach, highest.wavenumber, speedOfSound, ...middle, radius, panels.count);

/** A saved run's attempt, and the rest of it. */
function readSaved(saved: SavedFlow | undefined, own: Float64Array): [attempt: number, march: SavedFlow | undefined] {
  if (saved === undefined) return [0, undefined];
  const { scheme, problem, ...arrays } = saved?.arrays ?? {};
  if (!(scheme?.length === 1 && scheme[0] in SCHEMES && problem?.length === own.length))
    throw new FarfieldError("INVALID_ARGUMENT", "saved is not that of a pulse; give what its run's save returned.");
  if (own.every((value, at) => Math.abs(value - problem[at]) <= 1e-12 * Math.abs(value)))
    return [scheme[0], { step: saved.step, arrays }];
  const other = "saved is that of a pulse with another mesh, source, flow or frequency";
  throw new FarfieldError("INVALID_ARGUMENT", `${other}; give the options that it was saved with.`);
}

export async function follow(
  setup: Setup,
  saved: SavedFlow | undefined,
  { onStep }: PulseOptions,
  options: RunOptions,
) {
  const problem = problemOf(setup);
  let [attempt, start] = readSaved(saved, problem);
  let done = 0;
  const report = (stage: string, fraction: number) => {
    done = Math.max(done, fraction);
    options.onProgress?.({ stage, fraction: done });
  };
  const watch: RunOptions = { signal: options.signal, onProgress: ({ stage, fraction }) => report(stage, fraction) };
  for (; ; [attempt, start] = [attempt + 1, undefined]) {
    const schedule = scheduleOf(setup, SCHEMES[attempt]);
    const [march, loudness] = [
      await marchOf(setup, attempt, schedule, start, stepOf(watch, 0, 0.3)),
      new Loudness(schedule),
    ];
    const [{ forced, crossing }, scheme] = [schedule, Float64Array.of(attempt)];
    const save = () => ({
      step: march.step,
      arrays: { ...march.save().arrays, scheme: scheme.slice(), problem: problem.slice() },
    });
    let isKept = false;
    try {
      for (const signals of march.record) loudness.add(signals);
      for (;;) {
        await onStep?.({ step: march.step, time: march.time, save });
        isKept =
          !loudness.isGrowing &&
          (loudness.remainder <= setup.tolerance ||
            march.step >= (setup.maxSteps ?? forced + MOST_CROSSINGS * crossing));
        if (isKept) return { march, schedule, scheme: SCHEMES[attempt], remainder: loudness.remainder };
        if (loudness.isGrowing) break;
        await march.advance(1, { signal: options.signal });
        loudness.add(march.signals);
        const fading = Math.log(loudness.remainder) / Math.log(setup.tolerance);
        report(
          `step ${march.step}`,
          0.3 + 0.4 * Math.min(1, march.step / forced) + 0.3 * Math.max(0, Math.min(1, fading)),
        );
      }
    } catch (error) {
      if (!(error instanceof FarfieldError && ["OVERFLOW", "NOT_CONVERGED"].includes(error.code))) throw error;
    } finally {
      if (!isKept) march.dispose();
    }
    if (attempt + 1 < SCHEMES.length) continue;
    const loudest = march.values.reduce(
      (best, value, at, all) => (Math.abs(value) > Math.abs(all[best]) ? at : best),
      0,
    );
    const growth = `The solution grows by step ${march.step}, most at ${placeOf(pointAt(march.centers, loudest))}`;
    throw new FarfieldError(
      "NOT_CONVERGED",
      `${growth}; look there for a wall or a gap that is much thinner than its triangles, or for pieces that cut each other.`,
    );
  }
}
