import type { ComplexNumber } from "@farfield/core";
import { exponential, minus, modulus, number, over } from "@farfield/numerics/internal";
import { fitImpedance, impedanceAt } from "@farfield/solver-time-domain";
import { Admittance, inUnitsOf } from "@farfield/solver-time-domain/internal";
import { seededRandom } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, plain } from "../experiment.js";
import { largestOf, slopeOf } from "../measure.js";
import { marchThrough, modeOf, PAPER_LINER, peakOf, SOUND, type Tube, wavenumberOf } from "./hu-nark-duct.js";

const MACH = 0.2;

const complex = ({ re, im }: ComplexNumber, digits: number) =>
  `${re.toFixed(digits)} ${im < 0 ? "−" : "+"} ${Math.abs(im).toFixed(digits)}i`;
const fixed = (value: number) => value.toFixed(3);
const near = (value: number, goal: number, gap: number) =>
  inRange(value, { least: goal - gap, most: goal + gap }, fixed);

/** The error of p/v at 1 kHz, once the equations of the poles have forgotten their start. */
function harmonicError(timeStep: number): number {
  const [admittance, steps] = [new Admittance(inUnitsOf(timeStep, PAPER_LINER)), Math.round(0.02 / timeStep)];
  const pressureAt = (step: number) => exponential(number(0, -2 * Math.PI * 1000 * timeStep * step));
  const [states, velocity] = [new Float64Array(2 * admittance.size), { re: 0, im: 0 }];
  for (let step = 1; step <= steps; step++) {
    velocity.re = admittance.advance(states, 0, pressureAt(step).re);
    velocity.im = admittance.advance(states, admittance.size, pressureAt(step).im);
  }
  return modulus(minus(over(pressureAt(steps), velocity), impedanceAt(PAPER_LINER, 1000)));
}

function* modelFindings(): Generator<Finding> {
  for (const [frequency, re, im] of [
    [400, 2.67923, 3.06187],
    [1000, 1.24915, 0.77002],
    [2000, 1.15891, -0.13686],
    [3000, 0.39186, -0.77413],
  ]) {
    const gap = modulus(minus(impedanceAt(PAPER_LINER, frequency), { re, im }));
    yield {
      quantity: `The paper's model at ${frequency} Hz: distance from ${complex({ re, im }, 5)}`,
      ...inRange(gap, { most: 1e-5 }),
    };
  }
  for (const [at, { decay, angularFrequency, cosine, sine }] of PAPER_LINER.pairs.entries()) {
    const margin = (decay * cosine - angularFrequency * sine) / SOUND ** 2;
    yield {
      quantity: `Its pair ${at + 1}: αB − βC`,
      paper: "positive",
      ...near(margin, [1.097, 9.634, 74.079][at], 1e-3),
    };
  }
  const [frequencies, random] = [Array.from({ length: 27 }, (_, at) => 400 + 100 * at), seededRandom(1)];
  const table = frequencies.map((frequency) => impedanceAt(PAPER_LINER, frequency));
  for (const [name, noise, loss] of [
    ["27 samples of it", 0, 0],
    ["those with noise of ±0.2", 0.4, 0],
    ["those with 1 less resistance", 0, 1],
  ] as const) {
    const { impedance, error } = fitImpedance({
      frequencies,
      resistances: table.map(({ re }) => re + noise * (random() - 0.5) - loss),
      reactances: table.map(({ im }) => noise * (random() - 0.5) - im),
    });
    yield { quantity: `A fit to ${name}: error`, ...inRange(error, noise || loss ? {} : { most: 0.02 }) };
    const resistances = Array.from({ length: 1001 }, (_, at) => impedanceAt(impedance, 10 ** (at / 200)).re);
    yield {
      quantity: "… its least resistance from 1 Hz to 100 kHz",
      ...inRange(Math.min(...resistances), { least: 0 }),
    };
  }
  const steps = [4e-5, 2e-5, 1e-5];
  yield {
    quantity: "Order at which p/u of the poles' equations tends to Z",
    paper: "3",
    ...near(slopeOf(steps, steps.map(harmonicError)), 3, 0.3),
  };
}

async function* hardFindings(tube: Tube): AsyncGenerator<Finding> {
  const { microphones } = await marchThrough({
    ...tube,
    sourceAt: 0.4125,
    duration: 0.004,
    options: { scheme: undefined },
  });
  for (const [side, name] of [
    [1, "downstream"],
    [-1, "upstream"],
  ] as const) {
    const [first, second] = [0.15, 0.4].map((way) => microphones.filter(({ x }) => x > 0.4125 + side * way)[0]);
    const speed =
      Math.abs(second.x - first.x) / (peakOf(second).time - peakOf(first).time) / (SOUND * (1 + side * MACH));
    yield {
      quantity: `Hard duct: speed ${name} ÷ c(1 ${side > 0 ? "+" : "−"} M)`,
      paper: "1",
      ...near(speed, 1, 0.01),
    };
    yield { quantity: "… height of the pulse ÷ Φ₀/2c", paper: "2c", ...near(2 * peakOf(second).height, 1, 0.05) };
  }
}

/** How much larger the pressure is in the last sixth of a march than in the sixth before. */
const growthOf = (largest: readonly number[], sixth = Math.floor(largest.length / 6)) =>
  largestOf(largest.slice(-sixth)) / largestOf(largest.slice(-2 * sixth, -sixth));

export const huNark: Experiment = {
  name: "hu-nark",
  authors: "Hu and Nark",
  title:
    "On the implementation and further validation of a time domain boundary element method broadband impedance boundary condition",
  setUp: `The paper's duct, liner and cubic basis, at Mach 0.2. Its measurements are only plotted, so the references are the duct's
modes, each for its own form of the condition. The sound is inside a duct of 1.2 m whose ends absorb, with 48 × 5 × 4 divisions
and c·Δt = 18.75 mm unless stated. The source plane is gathered in a point, and its pulse lasts twice as many steps. It gives
Φ₀/2c, where the paper prints Φ₀. The hard duct has the default scheme, since the cubic basis slows so short a pulse by over 1%.`,

  async *run(isQuick) {
    yield* modelFindings();
    const coarse = { divisions: [48, 3, 2], way: 0.015, mach: MACH };
    const tube: Tube = isQuick
      ? { ...coarse, duration: 0.008 }
      : { divisions: [48, 5, 4], way: 0.01875, mach: MACH, duration: 0.05 };
    if (!isQuick) yield* hardFindings(tube);

    const attenuations: number[][] = [];
    for (const condition of isQuick ? (["truncated"] as const) : (["truncated", "full"] as const)) {
      const { microphones, largest } = await marchThrough({ ...tube, condition });
      for (const frequency of [400, 700, 1000]) {
        const [found, exact] = [wavenumberOf(microphones, frequency), modeOf(frequency, MACH, condition)];
        const quantity = `Lined, ${condition}, ${frequency} Hz: error of kₓ = ${complex(exact, 3)} per m`;
        yield { quantity, ...inRange(modulus(minus(found, exact)) / modulus(exact), { most: 0.05 }, percent) };
        yield { quantity: "… attenuation ÷ the mode's", ...near(found.im / exact.im, 1, 0.05) };
        attenuations.push([found.im, exact.im]);
      }
      if (isQuick) return;
      const left = largest[largest.length - 1] / largestOf(largest);
      yield condition === "full"
        ? {
            quantity: "… growth in the last sixth of 50 ms",
            paper: "grows",
            ...inRange(growthOf(largest), { least: 1.05 }, plain),
          }
        : { quantity: "… pressure after 50 ms ÷ the largest", paper: "stable", ...inRange(left, { most: 1e-6 }) };
    }
    const [found, exact] = attenuations[5].map((own, at) => own / attenuations[2][at]);
    yield { quantity: `Attenuation at 1000 Hz, full ÷ truncated, of ${fixed(exact)}`, ...near(found, exact, 0.02) };

    for (const [condition, along] of [
      ["full", 24],
      ["full", 48],
      ["truncated", 48],
    ] as const) {
      const { largest } = await marchThrough({
        divisions: [along, 3, 2],
        way: 0.01875,
        mach: 0.5,
        options: { scheme: undefined },
        duration: 0.05,
        condition,
      });
      yield {
        quantity: `Mach 0.5, default scheme, ${along} × 3 × 2, ${condition}: growth in the last sixth of 50 ms`,
        ...inRange(growthOf(largest), condition === "full" ? (along > 24 ? { least: 2 } : {}) : { most: 1 }, plain),
      };
    }

    const ratiosOf = async (frequencies: number[], other: Partial<Tube>) => {
      const { microphones } = await marchThrough({ ...tube, condition: "truncated", duration: 0.012, ...other });
      return frequencies.map((own) => wavenumberOf(microphones, own).im / modeOf(own, MACH, "truncated").im);
    };
    const frequencies = [400, 700, 1000, 1500, 2000, 2500];
    for (const [at, ratio] of (await ratiosOf(frequencies, { divisions: [96, 5, 4], way: 0.009 })).entries()) {
      yield {
        quantity: `96 × 5 × 4 and 9 mm, truncated, for 12 ms: attenuation ÷ the mode's at ${frequencies[at]} Hz`,
        ...(frequencies[at] <= 2000 ? near(ratio, 1, 0.05) : { farfield: fixed(ratio) }),
      };
    }
    for (const [name, other] of [
      ["48 × 5 × 4 and 18.75 mm", {}],
      [
        "96 × 5 × 4, 9 mm and the default scheme",
        { divisions: [96, 5, 4], way: 0.009, options: { scheme: undefined } },
      ],
      ["48 × 5 × 4, 12.5 mm and the default scheme", { way: 0.0125, options: { scheme: undefined } }],
    ] as const) {
      const ratios = await ratiosOf(frequencies, other);
      yield { quantity: `… at these six frequencies, with ${name}`, farfield: ratios.map(fixed).join(", ") };
    }
  },
};
