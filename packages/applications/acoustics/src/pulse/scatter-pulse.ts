import { FarfieldError, type SavedFlow } from "@farfield/core";
import { expect, readObject, readRunOptions, schema } from "@farfield/fmm/internal";
import { minus, norm, type Point, pointAt } from "@farfield/mesh/internal";
import { lagrangeAt } from "@farfield/numerics";
import type { SignalOptions } from "@farfield/solver-time-domain";
import type { Marcher } from "@farfield/solver-time-domain/internal";
import { readTone } from "../request.js";
import { isSecond, readRows } from "../scatter.js";
import { locatorOf } from "../surface/locator.js";
import { LEAST_RADIANS } from "../surface/resolution.js";
import { follow, type Schedule } from "./follow.js";
import { type Setup, setUp } from "./setup.js";
import { toneOf } from "./tone.js";
import type { Pulse, PulseOptions } from "./types.js";

/** The steps around a time that give a value there. */
const NEIGHBOURS = [-2, -1, 0, 1, 2, 3];

function valuesAt({ record, system: { model } }: Marcher, time: number): Float64Array {
  const { panels, frame, firstTime, settings } = model;
  const values = new Float64Array(panels.count);
  for (const [panel, original] of panels.originals.entries()) {
    const step = time / settings.timeStep + frame.leadAt(pointAt(panels.centers, panel)) - firstTime - 1;
    for (const [k, weight] of lagrangeAt(NEIGHBOURS, step - Math.floor(step)).entries())
      values[original] += weight * (record[Math.floor(step) + NEIGHBOURS[k]]?.[panel] ?? 0);
  }
  return values;
}

async function signalsOf(
  march: Marcher,
  setup: Setup,
  { center }: Schedule,
  targets: Float64Array,
  options: SignalOptions,
) {
  const { obstacle, stretch, place: source, speedOfSound } = setup;
  const [locate, places, { contraction }] = [locatorOf(obstacle), stretch.points(targets), stretch.frame];
  const [speed, silent] = [speedOfSound * contraction, [] as number[]];
  const leadAt = (place: Point) => stretch.frame.leadAt(minus(place, stretch.frame.origin)) / speed;
  let last = 0;
  for (let target = 0; 3 * target < targets.length; target++) {
    const place = pointAt(places, target);
    if (locate(place) === "inside") silent.push(target);
    const echo = march.time + (norm(minus(place, obstacle.middle)) + obstacle.radius) / speed;
    last = Math.max(
      last,
      Math.max(echo, 2 * center + leadAt(source) + norm(minus(place, source)) / speed) - leadAt(place),
    );
  }
  const signals = await march.signalsAt(targets, { ...options, to: options.to ?? last });
  for (const target of silent) signals.values[target].fill(0);
  return signals;
}

/**
 * Sends one pulse from a point at rigid bodies, in still air or in a uniform flow, and follows it until they are quiet.
 * That gives every frequency up to the highest.
 *
 * @param saved - What a run's `save` gave, to go on from there. Only `tolerance` and `maxSteps` may differ from then.
 *
 * @example
 * ```ts
 * const pulse = await scatterPulse({ mesh, source: [0, 0, 1], highestFrequency: 500 });
 * const { total } = await (await pulse.at({ frequency: 440 })).nearField([0, 0, -2]);
 * ```
 */
export async function scatterPulse(options: PulseOptions, saved?: SavedFlow): Promise<Pulse> {
  const [started, setup, watch] = [performance.now(), setUp(options), readRunOptions(readObject("options", options))];
  const { march, schedule, scheme, remainder } = await follow(setup, saved, options, watch);
  watch.onProgress?.({ stage: `step ${march.step}`, fraction: 1 });
  const [{ center, width, timeStep }, { highest, obstacle }, warnings] = [schedule, setup, [...setup.warnings]];
  if (remainder > setup.tolerance) {
    const left = `After ${march.step} steps the surface still has ${Number((100 * remainder).toPrecision(2))}% of its peak`;
    const harm =
      march.step < schedule.forced
        ? "the pulse has not passed, and no frequency is right"
        : "the spectrum is cut short near any resonance";
    warnings.push(`${left}, so ${harm}; allow more steps.`);
  }
  const offsets = march.timeOffsets.toSorted();
  return {
    mesh: structuredClone(setup.mesh),
    center,
    width,
    start: march.time - march.step * timeStep + offsets[0],
    end: march.time + offsets[offsets.length - 1],
    info: {
      ...march.info,
      timeStep,
      steps: march.step,
      scheme,
      remainder,
      warnings,
      seconds: (performance.now() - started) / 1000,
    },
    async at(wanted) {
      const given = readObject("tone", wanted, ["wavenumber", "frequency"]);
      const name = isSecond(given, "wavenumber", "frequency") ? "frequency" : "wavenumber";
      const tone = readTone(name, given[name], name === "frequency", setup);
      expect(
        tone[name] <= highest[name] * (1 + 1e-9),
        name,
        tone[name],
        `give at most the pulse's highest, which is ${highest[name]}`,
      );
      if (tone.wavenumber * obstacle.radius >= LEAST_RADIANS) return toneOf(march, setup, schedule, tone);
      const problem = `At the ${name} ${tone[name]}, the mesh spans less than ${LEAST_RADIANS} radians of the wave`;
      throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; check the units of both.`);
    },
    signalsAt: async (targets, own = {}) =>
      signalsOf(march, setup, schedule, readRows("targets", targets, 3), readObject("options", own)),
    valuesAt: (time) => valuesAt(march, schema.finite("time", time)),
    dispose: () => march.dispose(),
  };
}
