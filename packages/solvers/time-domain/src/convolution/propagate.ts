// All steps at once. The marching scheme is a product of power series in z, so on the contour it falls apart into one
// damped wave problem for each point. Nothing is stored between them but the signals.
import { FarfieldError, type RunOptions, run, type Work } from "@farfield/core";
import { stepOf } from "@farfield/fmm/internal";
import { Contour } from "./contour.js";
import { ALIASING_SHARE, LOOSEST_SOLVE, POINTS_PER_STEP, TIGHTEST_SOLVE } from "./heuristics.js";
import { Scatterer, type Scene } from "./scatterer.js";
import type { Waves2d, Waves2dInfo } from "./types.js";

/** The samples of a source. */
export interface Signals {
  readonly charge?: Float64Array | undefined;
  readonly dipole?: Float64Array | undefined;
}

export interface Problem extends Scene {
  readonly signals: readonly Signals[];
  readonly timeStep: number;
  readonly steps: number;
  readonly tolerance: number;
}

/** One for each component of each source, unless it is silent. */
type Spectra = (Float64Array | undefined)[];

function* spectraOf(contour: Contour, signals: readonly Signals[]): Work<Record<"charges" | "dipoles", Spectra>> {
  const [charges, dipoles]: Spectra[] = [[], []];
  yield { stage: "transform", from: 0, to: 0 };
  for (const { charge, dipole } of signals) {
    charges.push(charge && contour.spectrumOf(charge));
    dipoles.push(...[0, 1].map((axis) => dipole && contour.spectrumOf(dipole, axis, 2)));
    yield;
  }
  return { charges, dipoles };
}

function* signalsOf(contour: Contour, spectra: readonly Float64Array[], steps: number): Work<Float64Array[]> {
  const signals: Float64Array[] = [];
  yield { stage: "transform", from: 0, to: 0 };
  for (const spectrum of spectra) {
    const signal = contour.signalOf(spectrum, steps);
    if (!signal.every(Number.isFinite))
      throw new FarfieldError("OVERFLOW", "A pressure is beyond double precision; use weaker sources or other units.");
    signals.push(signal);
    yield;
  }
  return signals;
}

/** The box around some sets of points: the least and the greatest x, then y. */
export function boxOf(...sets: readonly Float64Array[]): number[] {
  const box = [Infinity, -Infinity, Infinity, -Infinity];
  for (const points of sets) {
    for (const [at, value] of points.entries()) {
      const side = 2 * (at % 2);
      [box[side], box[side + 1]] = [Math.min(box[side], value), Math.max(box[side + 1], value)];
    }
  }
  return box;
}

export const distanceFromBox = (box: readonly number[], x: number, y: number): number =>
  Math.hypot(Math.max(0, box[0] - x, x - box[1]), Math.max(0, box[2] - y, y - box[3]));

/**
 * About how much each frequency adds to the result, as a share of the mean, and at most 1. Smooth signals have little
 * at most of them, and the backward difference damps the high ones on their way to distant targets.
 */
function* sharesOf(
  { walls, sources, targets, speedOfSound }: Problem,
  contour: Contour,
  kinds: Spectra[],
): Work<number[]> {
  const box = boxOf(sources, walls.middles);
  let [gap, span] = [Infinity, 0];
  for (let at = 0; at < targets.length; at += 2) {
    const distance = distanceFromBox(box, targets[at], targets[at + 1]);
    [gap, span] = [Math.min(gap, distance), Math.max(span, distance)];
  }
  span += Math.hypot(box[1] - box[0], box[3] - box[2]);
  const frequencies = Array.from({ length: contour.count }, (_, point) => contour.frequency(point));
  // A dipole's field grows with the root of the frequency.
  const gains = frequencies.map(
    ({ re, im }) =>
      Math.exp(((frequencies[0].re - re) * gap) / speedOfSound) *
      Math.sqrt(1 + (Math.hypot(re, im) * span) / speedOfSound),
  );
  const shares = gains.map(() => 0);
  // Each source is judged by itself: a weak one may be the only one that a target hears.
  for (const spectrum of kinds.flat()) {
    if (!spectrum) continue;
    const sizes = gains.map((gain, at) => gain * (Math.abs(spectrum[2 * at]) + Math.abs(spectrum[2 * at + 1])));
    const mean = sizes.reduce((sum, size) => sum + size / sizes.length, Number.MIN_VALUE);
    for (let at = 0; at < sizes.length; at++) shares[at] = Math.max(shares[at], Math.min(1, sizes[at] / mean));
    yield;
  }
  return shares;
}

function strengthsAt(spectra: Spectra, point: number): Float64Array {
  const values = new Float64Array(2 * spectra.length);
  for (let at = 0; at < values.length; at++) values[at] = spectra[at >> 1]?.[2 * point + (at & 1)] ?? 0;
  return values;
}

export async function propagate(
  problem: Problem,
  options: RunOptions,
): Promise<Pick<Waves2d, "pressures"> & { info: Omit<Waves2dInfo, "warnings"> }> {
  const { signals, targets, timeStep, steps, tolerance } = problem;
  const scatterer = await Scatterer.of(problem, { signal: options.signal });
  const contour = Contour.withAliasing(timeStep, POINTS_PER_STEP * steps, ALIASING_SHARE * tolerance);
  const spectra = await run(spectraOf(contour, signals), stepOf(options, 0, 0.02));
  const shares = await run(sharesOf(problem, contour, Object.values(spectra)), { signal: options.signal });
  // The last step magnifies errors most.
  const allowed = tolerance * contour.radius ** steps;
  const points = shares.flatMap((share, point) => (share < allowed ? [] : [point]));
  const inputs = Object.entries(spectra).filter(([, own]) => own.some(Boolean));
  const fields = Array.from({ length: targets.length / 2 }, () => new Float64Array(2 * contour.count));
  for (const [done, point] of points.entries()) {
    const [from, to] = [done, done + 1].map((count) => 0.02 + (0.97 * count) / points.length);
    const field = await scatterer.fieldAt(
      contour.frequency(point),
      Object.fromEntries(inputs.map(([input, own]) => [input, strengthsAt(own, point)])),
      Math.max(TIGHTEST_SOLVE, Math.min(LOOSEST_SOLVE, allowed / shares[point])),
      stepOf(options, from, to, "frequencies"),
    );
    for (let at = 0; at < field.length; at++) fields[at >> 1][2 * point + (at & 1)] = field[at];
  }
  return {
    pressures: await run(signalsOf(contour, fields, steps), stepOf(options, 0.99, 1)),
    info: {
      frequencies: points.length,
      iterations: scatterer.iterations,
      schemes: [...scatterer.schemes],
    },
  };
}
