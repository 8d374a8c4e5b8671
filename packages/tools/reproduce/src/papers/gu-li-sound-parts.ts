// The checks of convolution quadrature that need no flow.
import { type ComplexNumber, evaluate } from "@farfield/fmm";
import { joined } from "@farfield/fmm/internal";
import { besselH, besselJ, besselK } from "@farfield/numerics";
import { exponential, minus, number, over, plus, scaled, times } from "@farfield/numerics/internal";
import { solveWaves2d, type Waves2dOptions } from "@farfield/solver-time-domain";
import { Contour, transformedKernel, weightsOn } from "@farfield/solver-time-domain/internal";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { type Finding, inRange, percent } from "../experiment.js";
import { largestOf, sampler } from "../measure.js";

/** K₀(sr)/2π. */
const kernelAt = (s: ComplexNumber, r: number) => scaled(besselK(0, scaled(s, r)), 1 / (2 * Math.PI));

export const ringOf = (count: number, radius: number): number[] =>
  Array.from(
    { length: 2 * count },
    (_, at) => radius * (at % 2 ? Math.sin : Math.cos)((2 * Math.PI * (at >> 1)) / count),
  );

export function* weights(): Iterable<Finding> {
  const ofIntegral = weightsOn(new Contour(1, 128, 0.922), (s) => over(number(1), s), 128);
  yield {
    quantity: "Weights of 1/s for L = 128 and ρ = 0.922, against 1 − 3⁻ⁿ⁻¹",
    paper: "O(1e-5)",
    ...inRange(largestOf([...ofIntegral].map((weight, n) => Math.abs(weight - 1 + 3 ** (-n - 1)))), { most: 4e-5 }),
  };
  // ∫ (3 − τ)²/(2π·√(τ² − 1)) dτ from 1 to 3.
  const exact = (9.5 * Math.acosh(3) - 4.5 * Math.sqrt(8)) / (2 * Math.PI);
  for (const [steps, expected] of [
    [20, 2.544e-3],
    [40, 6.346e-4],
    [80, 1.585e-4],
  ]) {
    const contour = new Contour(3 / steps, 2 * steps, 1e-14 ** (1 / (4 * steps)));
    const sum = weightsOn(contour, (s) => kernelAt(s, 1), steps + 1).reduce(
      (all, weight, n) => all + weight * (3 - (3 * n) / steps) ** 2,
      0,
    );
    yield {
      quantity: `Error of the wave of t², at r = 1 and t = 3, in ${steps} steps`,
      ...inRange(Math.abs(sum - exact), { least: 0.98 * expected, most: 1.02 * expected }, (x) => x.toExponential(3)),
    };
  }
}

export async function* fastSums(count: number): AsyncIterable<Finding> {
  const [s, random, pick] = [number(1, 0.7), seededRandom(3), sampler(count, 8)];
  const [sources, targets, charges, dipoles] = [2, 2, 2, 4].map((width) => randomStrengths(width * count, random));
  const sum = { kernel: transformedKernel(s, 1), sources, targets, tolerance: 1e-12, allowDirect: false };
  const sampled = pick(targets);
  /** At the sample, with the sources shifted. A source's strength is at `first` in its `width` numbers. */
  const plainSum = (strengths: Float64Array, width: number, first: number, shift: readonly number[]) =>
    Array.from({ length: sampled.length / 2 }, (_, target) => {
      let all = number(0);
      for (let at = 0; at < count; at++) {
        const r = Math.hypot(...shift.map((own, axis) => sampled[2 * target + axis] - sources[2 * at + axis] - own));
        all = plus(
          all,
          times(kernelAt(s, r), number(strengths[width * at + first], strengths[width * at + first + 1])),
        );
      }
      return [all.re, all.im];
    }).flat();

  const { potential, info } = await evaluate({ ...sum, charges });
  yield {
    quantity: `Fast sum of K₀(sr) at s = 1 + 0.7i: M2L translations among ${count} points`,
    ...inRange(info.interactions.m2l, { least: 1 }, String),
  };
  yield {
    quantity: "Its error, against a plain sum",
    ...inRange(relativeError(pick(potential), plainSum(charges, 2, 0, [0, 0])), { most: 1e-12 }),
  };
  const [step, differences] = [1e-7, new Float64Array(sampled.length)];
  for (const axis of [0, 1]) {
    for (const sign of [1, -1]) {
      const shifted = plainSum(dipoles, 4, 2 * axis, axis ? [0, sign * step] : [sign * step, 0]);
      for (const [at, value] of shifted.entries()) differences[at] += (sign * value) / (2 * step);
    }
  }
  yield {
    quantity: "The error for dipoles, against differences of plain sums",
    ...inRange(relativeError(pick((await evaluate({ ...sum, dipoles })).potential), differences), { most: 1e-8 }),
  };
}

/** The field of a unit source at (b, 0) beside the rigid unit circle, for the time dependence exp(−ikt). */
function seriesAt(k: number, b: number, x: number, y: number): ComplexNumber {
  const slope = (bessel: typeof besselJ, n: number) => minus(bessel(n - 1, k), bessel(n + 1, k));
  let sum = besselH(0, k * Math.hypot(x - b, y));
  for (let n = 0; n < 30; n++) {
    const waves = times(besselH(n, k * b), besselH(n, k * Math.hypot(x, y)));
    const term = times(waves, over(slope(besselJ, n), slope(besselH, n)));
    sum = minus(sum, scaled(term, (n ? 2 : 1) * Math.cos(n * Math.atan2(y, x))));
  }
  return times(number(0, 0.25), sum);
}

/** A pulse from (2, 0) meets the unit circle, and is heard on a ring of radius 3. */
async function pulseAt(panels: number, timeStep: number, duration: number, settings: Partial<Waves2dOptions>) {
  const steps = Math.round(duration / timeStep);
  // It has no mean, which would leave a long tail.
  const charge = new Float64Array(steps).map((_, n) => (n * timeStep - 4) * Math.exp(-((n * timeStep - 4) ** 2)));
  const problem = { outlines: [ringOf(panels, 1)], sources: [{ position: [2, 0], charge }], targets: ringOf(8, 3) };
  return { charge, ...problem, ...(await solveWaves2d({ ...problem, speedOfSound: 1, timeStep, steps, ...settings })) };
}

export async function* circle(isQuick: boolean): AsyncIterable<Finding> {
  const [panels, timeStep, duration, tolerance] = isQuick ? [48, 0.05, 22, 1e-2] : [180, 0.0125, 60, 1e-4];
  const { charge, targets, pressures } = await pulseAt(panels, timeStep, duration, { tolerance });
  for (const k of isQuick ? [1] : [1, 2.405, 4]) {
    const toneOf = (signal: Float64Array) =>
      signal.reduce((sum, value, n) => plus(sum, scaled(exponential(number(0, k * n * timeStep)), value)), number(0));
    const [found, exact] = [
      pressures.map((pressure) => over(toneOf(pressure), toneOf(charge))),
      pressures.map((_, at) => seriesAt(k, 2, targets[2 * at], targets[2 * at + 1])),
    ].map((values) => values.flatMap(({ re, im }) => [re, im]));
    yield {
      quantity: `Circle of ${panels} panels, cΔt = ${timeStep}a: error at ka = ${k}, against the series`,
      ...inRange(relativeError(found, exact), { most: 0.01 }, percent),
    };
  }
}

export async function* histories(): AsyncIterable<Finding> {
  const plain = await pulseAt(180, 0.25, 16, { tolerance: 1e-6 });
  const fast = await pulseAt(180, 0.25, 16, { tolerance: 1e-6, allowDirect: false });
  const holds = `${plain.info.schemes}` === "direct" && !fast.info.schemes.includes("direct");
  yield {
    quantity: "The schemes of two runs of 64 steps",
    farfield: `${plain.info.schemes.join(", ")}; ${fast.info.schemes.join(", ")}`,
    check: { accepted: "direct; others", holds },
  };
  yield {
    quantity: "The difference of their histories",
    ...inRange(relativeError(joined(fast.pressures), joined(plain.pressures)), { most: 1e-6 }),
  };
}
