// The sound of vortices at a low Mach number, after Gu and Li ("Convolution quadrature time-domain boundary element
// method for two-dimensional aeroacoustic noise prediction"). It solves Powell's equation outside rigid walls,
//
//   p̈/c² − Δp = ρ ∇·(ω × u)
//
// in which a vortex of circulation Γ that moves with (u, v) is the dipole ρΓ·(v, −u).
import { nextTurn, type RunOptions, run, type Work } from "@farfield/core";
import {
  expect,
  isObject,
  RUN_OPTIONS,
  readObject,
  readRunOptions,
  SUM_OPTIONS,
  schema,
  stepOf,
} from "@farfield/fmm/internal";
import {
  boxOf,
  checkSamples,
  distanceFromBox,
  propagate,
  readSums,
  Walls,
} from "@farfield/solver-time-domain/internal";
import { CELL_STEPS, DAMPING, FADE_START, RAMP_STEPS, REACH, REACH_SHARE, SHORT_REACH } from "./heuristics.js";
import { RestingSources } from "./resting-sources.js";
import type { FlowNoise, FlowNoiseOptions, VortexFlow2d } from "./types.js";

const { fields, finite, optional, points, positive, whole } = schema;

const readOptions = fields(
  {
    ...{ receivers: points(2), steps: whole(1), reach: optional(positive) },
    ...{ density: optional(positive, 1.225), speedOfSound: optional(positive, 343) },
  },
  ["flow", "onStep", ...SUM_OPTIONS, ...RUN_OPTIONS],
);

/** The share of the progress that the flow gets. */
const FLOW_SHARE = 0.7;

/** Rises from 0 at 0 to 1 at 1, with three derivatives that vanish at both. */
const rise = (x: number) => (x <= 0 ? 0 : x >= 1 ? 1 : x ** 4 * (35 + x * (-84 + x * (70 - 20 * x))));

function readSettings(options: FlowNoiseOptions) {
  const [read, given, { flow, onStep }] = [readOptions("", options), readObject("options", options), options];
  const isFlow = isObject(flow) && typeof flow.advance === "function" && typeof flow.velocityAt === "function";
  expect(isFlow, "flow", flow, "give what createPlaneFlow returns, or an object with the same members");
  expect(onStep === undefined || typeof onStep === "function", "onStep", onStep, "give a function");
  const { receivers, steps } = read;
  expect(receivers.length > 0, "receivers", given.receivers, "give x and y of at least one point");
  checkSamples(steps, receivers.length / 2, "use fewer steps or receivers");
  const walls = new Walls("flow.outlines", flow.outlines);
  expect(walls.panels.length > 0, "flow.outlines", flow.outlines, "give a flow with at least one body");

  const box = boxOf(...flow.outlines.map((outline) => Float64Array.from(outline)));
  const size = Math.max(box[1] - box[0], box[3] - box[2]);
  let [nearest, farthest] = [Infinity, 0];
  for (let at = 0; at < receivers.length; at += 2) {
    const distance = distanceFromBox(box, receivers[at], receivers[at + 1]);
    if (distance < size) {
      const remedy = `keep it at least ${size} from the box around the bodies, which is that large`;
      expect(false, `Point ${at / 2} of receivers`, `(${receivers[at]}, ${receivers[at + 1]})`, remedy);
    }
    [nearest, farthest] = [Math.min(nearest, distance), Math.max(farthest, distance)];
  }
  const { reach = Math.min(REACH * size, REACH_SHARE * nearest) } = read;
  const remedy = `give at most ${REACH_SHARE * nearest}, so that no vortex counts beside a receiver`;
  expect(reach <= REACH_SHARE * nearest, "reach", reach, remedy);
  return { ...read, ...readSums(given), flow, onStep, walls, box, size, nearest, farthest, reach };
}

type Settings = ReturnType<typeof readSettings>;

/** Adds the flow's present vortices to a step. Returns Σ|Γ|·speed and Σ|Γ|, as far as they count. */
async function record(settings: Settings, into: RestingSources, step: number, options: RunOptions): Promise<number[]> {
  const { flow, box, reach, density } = settings;
  const vortices = readObject("flow.vortices", flow.vortices);
  const positions = points(2)("flow.vortices.positions", vortices.positions);
  const circulations = points(1)("flow.vortices.circulations", vortices.circulations);
  const checkLength = (name: string, { length }: Float64Array, wanted: number) =>
    expect(length === wanted, `The length of ${name}`, length, `give ${wanted} numbers`, "LENGTH_MISMATCH");
  checkLength("flow.vortices.circulations", circulations, positions.length / 2);
  const [places, strengths]: number[][] = [[], []];
  for (const [vortex, circulation] of circulations.entries()) {
    const [x, y] = [positions[2 * vortex], positions[2 * vortex + 1]];
    // A wake that ended abruptly would sound there.
    const share = rise((1 - distanceFromBox(box, x, y) / reach) / (1 - FADE_START));
    if (share === 0) continue;
    places.push(x, y);
    strengths.push(density * share * circulation);
  }
  const name = "the result of flow.velocityAt";
  const velocities = points(2)(
    name,
    places.length > 0 ? await flow.velocityAt(Float64Array.from(places), options) : [],
  );
  checkLength(name, velocities, places.length);
  function* spread(): Work<number[]> {
    let [moving, all] = [0, 0];
    for (const [vortex, strength] of strengths.entries()) {
      const [u, v] = [velocities[2 * vortex], velocities[2 * vortex + 1]];
      into.add(step, places[2 * vortex], places[2 * vortex + 1], strength * v, -strength * u);
      moving += Math.abs(strength) * Math.hypot(u, v);
      all += Math.abs(strength);
      if (vortex % 256 === 0) yield;
    }
    return [moving, all];
  }
  return run(spread(), options);
}

/** Takes away a dipole's mean, which makes no sound but a slow swell, and turns the rest on smoothly. */
function soften(dipole: Float64Array): void {
  for (const axis of [0, 1]) {
    let mean = 0;
    for (let at = axis; at < dipole.length; at += 2) mean += (2 * dipole[at]) / dipole.length;
    for (let at = axis; at < dipole.length; at += 2) dipole[at] = (dipole[at] - mean) * rise((at >> 1) / RAMP_STEPS);
  }
}

/** Takes a step, and returns its length. */
async function stepOnce(flow: VortexFlow2d, options: RunOptions): Promise<number> {
  const before = finite("flow.time", flow.time);
  await flow.advance(1, options);
  return positive("The step of flow.time", flow.time - before);
}

function warningsOf({ reach, size, speedOfSound }: Settings, speed: number, { buried }: RestingSources): string[] {
  const warnings: string[] = [];
  if (buried)
    warnings.push(
      `Vortices inside a body are left out, such as one at (${buried.map((x) => x.toPrecision(4)).join(", ")}).`,
    );
  if (reach < SHORT_REACH * size) {
    const problem = `Vortices fade out within ${(reach / size).toPrecision(2)} sizes of the bodies`;
    warnings.push(
      `${problem}, where the end of a wake makes a sound of its own; use farther receivers and a longer reach.`,
    );
  }
  if (speed > 0.3 * speedOfSound) {
    const problem = `The vortices move at ${(speed / speedOfSound).toPrecision(2)} of speedOfSound`;
    warnings.push(`${problem}, and the method holds only well below it; check the units.`);
  }
  return warnings;
}

/**
 * Runs a flow around bodies in the plane, and finds the sound that distant receivers hear of it.
 *
 * @example
 * ```ts
 * const noise = await flowNoise({ flow, receivers: [0, 2.4], steps: 2000 });
 * const { overall, peakFrequency } = soundLevels(noise);
 * ```
 */
export async function flowNoise(options: FlowNoiseOptions): Promise<FlowNoise> {
  const settings = readSettings(options);
  const { flow, walls, receivers, speedOfSound, reach, size, nearest, farthest, tolerance, sums } = settings;
  const { signal, onProgress } = readRunOptions(readObject("options", options));
  await run(walls.checkApart(), { signal });
  const timeStep = await stepOnce(flow, { signal });
  const [start, stride] = [flow.time, speedOfSound * timeStep];
  // Nothing is kept until the farthest receiver hears all sources at their full strength.
  const lead = RAMP_STEPS + Math.ceil((farthest + Math.SQRT2 * size + reach) / stride);
  const steps = lead + settings.steps;
  checkSamples(steps, receivers.length / 2, `${lead} pass before the sound arrives, so use nearer receivers`);
  const widest = Math.min(CELL_STEPS * stride, (nearest - reach) / 3);
  const sources = new RestingSources(walls, widest, steps, receivers.length / 2);
  let [moving, all] = [0, 0];
  for (let step = 0; step < steps; step++) {
    const length = step === 0 ? timeStep : await stepOnce(flow, { signal });
    const isEven = Math.abs(length / timeStep - 1) < 1e-4;
    expect(isEven, "The step of flow.time", length, `keep it at the first one's ${timeStep}`);
    const own = await record(settings, sources, step, { signal });
    [moving, all] = [moving + own[0], all + own[1]];
    await settings.onStep?.();
    onProgress?.({ stage: "flow", fraction: (FLOW_SHARE * (step + 1)) / steps });
    // A quick flow may never let the event loop run.
    await nextTurn();
  }

  const silence = `Of flow.vortices, the number outside the bodies and within ${reach} of them`;
  expect(sources.dipoles.length > 0, silence, 0, "give a flow that has some there, or a longer reach");
  for (const dipole of sources.dipoles) soften(dipole);
  const { pressures } = await propagate(
    {
      ...{ walls, targets: receivers, speedOfSound, timeStep, steps, tolerance, sums },
      sources: Float64Array.from(sources.positions),
      signals: sources.dipoles.map((dipole) => ({ dipole })),
      nameOfSource: () => "A point beside one of flow.vortices",
    },
    stepOf({ signal, onProgress }, FLOW_SHARE, 1),
  );
  // In each step, the backward difference damps a wave by (ωΔt)⁴/4 nepers.
  const turn = ((4 * DAMPING * Math.LN10) / 20 / Math.max(1, (farthest + size) / stride)) ** 0.25;
  return {
    pressures: pressures.map((pressure) => pressure.slice(lead)),
    times: new Float64Array(settings.steps).map((_, step) => start + (lead + step) * timeStep),
    timeStep,
    highestFrequency: turn / (2 * Math.PI * timeStep),
    warnings: warningsOf(settings, moving / all, sources),
  };
}
