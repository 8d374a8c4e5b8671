// A sphere of the radius 1/2 in a flow along z, with a source on that axis, solved at one frequency by fundamental solutions.
// All is in physical space, with c = 1 and the time factor exp(−iωt), so it shares nothing with a march's frame.
import { exponential, minus, number, plus, scaled, times } from "@farfield/numerics/internal";
import { Matrix, solve } from "ml-matrix";
import { createMarch } from "../dist/index.js";

const [RADIUS, SOURCE] = [0.5, 1.5];

/** The wave of a source at the height `from`, at the distance `across` from the axis and the height z. */
function waveOf(k, mach, from, across, z) {
  const square = 1 - mach ** 2;
  const distance = Math.sqrt((z - from) ** 2 + square * across ** 2);
  return scaled(exponential(number(0, (k * (distance - mach * (z - from))) / square)), 1 / (4 * Math.PI * distance));
}

/**
 * The total field, by the polar angle. The condition gives the factors of p, ∂p/∂n and the slope along a meridian towards
 * the source, from the flow's parts along the same two directions.
 */
export function exactField(k, mach, condition) {
  const at = (from, r, angle) => waveOf(k, mach, from, r * Math.sin(angle), r * Math.cos(angle));
  const leftOf = (from, angle, h = 1e-5) => {
    const parts = [
      at(from, RADIUS, angle),
      scaled(minus(at(from, RADIUS + h, angle), at(from, RADIUS - h, angle)), 1 / (2 * h)),
      scaled(minus(at(from, RADIUS, angle - h), at(from, RADIUS, angle + h)), 1 / (2 * h * RADIUS)),
    ];
    const factors = condition(mach * Math.cos(angle), mach * Math.sin(angle));
    return parts.map((part, index) => times(part, factors[index])).reduce(plus);
  };
  const inner = Array.from({ length: 12 }, (_, index) => 0.3 * Math.cos((Math.PI * (index + 0.5)) / 12));
  const angles = Array.from({ length: 40 }, (_, index) => (Math.PI * (index + 0.5)) / 40);
  const rows = angles.flatMap((angle) => {
    const own = inner.map((from) => leftOf(from, angle));
    return [own.flatMap(({ re, im }) => [re, -im]), own.flatMap(({ re, im }) => [im, re])];
  });
  const rhs = angles.map((angle) => leftOf(SOURCE, angle)).flatMap(({ re, im }) => [-re, -im]);
  const weights = solve(new Matrix(rows), Matrix.columnVector(rhs)).getColumn(0);
  return (angle) =>
    inner
      .map((from, index) => times(number(weights[2 * index], weights[2 * index + 1]), at(from, RADIUS, angle)))
      .reduce(plus, at(SOURCE, RADIUS, angle));
}

/** A march's field at each element for the signal exp(−ikt), as re, im …, and the elements' centres put on the sphere. */
export async function marchedField(k, options) {
  const [width, start] = [5 * options.timeStep, 22 * options.timeStep];
  const signal = (time) => Math.exp(-(((time - start) / width) ** 2));
  const march = await createMarch({ sources: [{ position: [0, 0, SOURCE], signal }], threads: 1, ...options });
  const { centers, timeOffsets } = march;
  const sums = new Float64Array(2 * timeOffsets.length);
  const scale = options.timeStep / (width * Math.sqrt(Math.PI) * Math.exp(-((k * width) ** 2) / 4));
  while (march.time < 2 * start + 9) {
    await march.advance();
    for (const [element, value] of march.values.entries()) {
      const phase = k * (march.time + timeOffsets[element] - start);
      sums[2 * element] += scale * value * Math.cos(phase);
      sums[2 * element + 1] += scale * value * Math.sin(phase);
    }
  }
  march.dispose();
  const points = centers.map(
    (own, at) => (RADIUS * own) / Math.hypot(...centers.subarray(at - (at % 3), at - (at % 3) + 3)),
  );
  return { sums, points, source: SOURCE };
}

/** A field of the polar angle at some points, as re, im … */
export const sampled = (field, points) =>
  Array.from({ length: points.length / 3 }, (_, at) => field(Math.acos(points[3 * at + 2] / RADIUS))).flatMap(
    ({ re, im }) => [re, im],
  );
