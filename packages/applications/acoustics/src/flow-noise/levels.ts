// Spectra by Welch's method: the mean of the periodograms of half-overlapping stretches, each under Hann's window.
import { expect, readObject, schema } from "@farfield/fmm/internal";
import { FourierTransform, smoothLength } from "@farfield/solver-time-domain/internal";
import type { Recording, SoundLevels, SoundLevelsOptions } from "./types.js";

const { fields, listOf, nonNegative, optional, points, positive, whole } = schema;

/** In pascals. */
const THRESHOLD = 20e-6;

/** The samples of a stretch. */
const SHORTEST = 8;

const decibelsOf = (meanSquare: number) => 10 * Math.log10(meanSquare / THRESHOLD ** 2);
const sumOf = (values: Float64Array) => values.reduce((sum, value) => sum + value, 0);

function withoutMean(values: Float64Array): Float64Array {
  const mean = sumOf(values) / values.length;
  return values.map((value) => value - mean);
}

/** The mean square that each frequency of the transform has, with its negative. */
function powersOf(signal: Float64Array, window: Float64Array, segments: number, transform: FourierTransform) {
  const { length } = transform;
  const powers = new Float64Array((length >> 1) + 1);
  const scale = 1 / (segments * length * sumOf(window.map((weight) => weight * weight)));
  for (let segment = 0; segment < segments; segment++) {
    const first = Math.round((segment * (signal.length - window.length)) / Math.max(1, segments - 1));
    const values = new Float64Array(2 * length);
    for (const [at, weight] of window.entries()) values[2 * at] = weight * signal[first + at];
    transform.apply(values, -1);
    for (let at = 0; at < length; at++)
      powers[Math.min(at, length - at)] += scale * (values[2 * at] ** 2 + values[2 * at + 1] ** 2);
  }
  return powers;
}

/** The place of the greatest value but the first, from a parabola through its logarithm and its neighbours'. */
function peakOf(powers: Float64Array): number {
  const peak = powers.reduce((best, power, at) => (at > 0 && power > powers[best] ? at : best), 1);
  const [before, own, after] = [-1, 0, 1].map((offset) => Math.log(powers[peak + offset]));
  const shift = (after - before) / (2 * (2 * own - before - after));
  return peak + (Math.abs(shift) <= 0.5 ? shift : 0);
}

/**
 * The spectra, overall levels and levels in bands of some pressures, such as those of {@link flowNoise}.
 *
 * @example
 * ```ts
 * const levels = soundLevels(noise);
 * const directivity = levels.inBand(0.8 * levels.peakFrequency, 1.2 * levels.peakFrequency);
 * ```
 */
export function soundLevels(recording: Recording, options: SoundLevelsOptions = {}): SoundLevels {
  const given = readObject("recording", recording);
  const timeStep = positive("recording.timeStep", given.timeStep);
  const signals = listOf(points(1))("recording.pressures", given.pressures).map(withoutMean);
  const { segments } = fields({ segments: optional(whole(1), 3) })("", options);
  expect(signals.length > 0, "recording.pressures", given.pressures, "give the samples of at least one receiver");
  const { length: steps } = signals[0];
  for (const [index, { length }] of signals.entries()) {
    const name = `The length of recording.pressures[${index}]`;
    expect(length === steps, name, length, `give ${steps} samples, like the first`, "LENGTH_MISMATCH");
  }
  const length = Math.floor((2 * steps) / (segments + 1));
  const needed = `${segments} segments need ${(SHORTEST * (segments + 1)) / 2}, so give more samples or fewer segments`;
  expect(length >= SHORTEST, "The number of samples in recording.pressures", steps, needed);

  const window = new Float64Array(length).map((_, at) => Math.sin((Math.PI * (at + 0.5)) / length) ** 2);
  const transform = new FourierTransform(smoothLength(length));
  const powers = signals.map((signal) => powersOf(signal, window, segments, transform));
  const [spacing, nyquist] = [1 / (transform.length * timeStep), 0.5 / timeStep];
  /** How much of a band belongs to a frequency. The first and the last have only one side. */
  const overlapOf = (at: number, lowest: number, highest: number) =>
    Math.max(0, Math.min(highest, nyquist, (at + 0.5) * spacing) - Math.max(lowest, (at - 0.5) * spacing));
  const densities = powers.map((own) => own.map((power, at) => power / overlapOf(at, 0, nyquist)));
  return {
    frequencies: powers[0].map((_, at) => at * spacing),
    spectra: densities.map((own) => own.map(decibelsOf)),
    overall: Float64Array.from(signals, (signal) => decibelsOf(sumOf(signal.map((value) => value * value)) / steps)),
    peakFrequency: spacing * peakOf(powers[0].map((_, at) => densities.reduce((sum, own) => sum + own[at], 0))),
    inBand(lowest, highest) {
      expect(
        nonNegative("lowest", lowest) < nyquist,
        "lowest",
        lowest,
        `the samples end at ${nyquist} Hz, so give less`,
      );
      expect(typeof highest === "number" && highest > lowest, "highest", highest, `give more than ${lowest}`);
      return Float64Array.from(densities, (own) =>
        decibelsOf(sumOf(own.map((density, at) => density * overlapOf(at, lowest, highest)))),
      );
    },
  };
}
