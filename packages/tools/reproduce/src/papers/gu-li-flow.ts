import { randomStrengths, seededRandom } from "@farfield/testing";
import { createPlaneFlow, type PlaneVortices } from "@farfield/vortex";
import { merge } from "@farfield/vortex/internal";
import { type Experiment, inRange, percent, plain } from "../experiment.js";
import { largestOf, meanOf } from "../measure.js";

const [DIAMETER, SPEED, VISCOSITY] = [0.038, 34.6, 1.7894e-5 / 1.225];

/** In the times that the stream takes to pass a diameter. */
const [STEP, SETTLED, END] = [0.05, 25, 150];
const SEEDS = [1, 2, 3];

const flowOf = (seed: number) =>
  createPlaneFlow({
    ...{ bodies: [{ shape: "circle", diameter: DIAMETER, panels: 180 }], freestream: [SPEED, 0] },
    ...{ viscosity: VISCOSITY, timeStep: (STEP * DIAMETER) / SPEED, seed },
  });

/** Σ Γ, Σ Γ·x and Σ Γ·y. */
const momentsOf = ({ positions, circulations }: PlaneVortices) =>
  [-1, 0, 1].map((axis) =>
    circulations.reduce((sum, own, at) => sum + own * (axis < 0 ? 1 : positions[2 * at + axis]), 0),
  );

/** The frequency, per step, at which some values swing most. */
function peakOf(values: readonly number[]): number {
  const strengthOf = (frequency: number) =>
    Math.hypot(
      ...[Math.cos, Math.sin].map((wave) =>
        meanOf(values.map((value, at) => value * wave(2 * Math.PI * frequency * at))),
      ),
    );
  const frequencies = Array.from({ length: 950 }, (_, at) => STEP * (0.05 + at / 1000));
  const strengths = frequencies.map(strengthOf);
  return frequencies[strengths.indexOf(largestOf(strengths))];
}

export const guLiFlow: Experiment = {
  name: "gu-li-flow",
  authors: "Gu and Li: the flow",
  title: "Convolution quadrature time-domain boundary element method for two-dimensional aeroacoustic noise prediction",
  setUp: `A circle of 180 panels at a Reynolds number of 90,000. The paper's step would carry the stream 0.91 diameters; here it is ${STEP}.
Loads are taken from ${SETTLED} to ${END} diameters of travel, and the Strouhal number is the peak of the lift's spectrum. The flow is
chaotic, so the figures differ with the seed, and between processors.`,

  async *run(isQuick) {
    const random = seededRandom(1);
    const before = { positions: randomStrengths(4000, random), circulations: randomStrengths(2000, random) };
    const after = merge(before, { reachAt: () => 0.03, bound: 10, isFree: () => true });
    const merged = 1 - after.circulations.length / before.circulations.length;
    yield {
      quantity: "Random vortices that one round of merging removes",
      ...inRange(merged, { least: 0.2 }, percent),
    };
    const changes = momentsOf(after).map((moment, at) => Math.abs(moment / momentsOf(before)[at] - 1));
    yield {
      quantity: "What it changes in the circulation and the first moments",
      ...inRange(largestOf(changes), { most: 1e-12 }),
    };

    const start = flowOf(1);
    await start.advance();
    // The slip of the potential flow is shed a panel's length from the wall.
    const exact = ((SPEED * Math.PI * DIAMETER ** 2) / 2) * (1 + (2 * Math.PI) / 180);
    const jolt = (start.loads[0].force[0] * start.time) / exact;
    yield {
      quantity: "Impulse of the start ÷ that of the potential flow's slip",
      ...inRange(jolt, { least: 0.99, most: 1.01 }, plain),
    };

    for (const seed of isQuick ? [] : SEEDS) {
      const [flow, drags, lifts] = [flowOf(seed), [] as number[], [] as number[]];
      await flow.advance(Math.round(SETTLED / STEP));
      while (flow.step < END / STEP) {
        await flow.advance();
        drags.push(flow.loads[0].drag);
        lifts.push(flow.loads[0].lift);
      }
      yield {
        quantity: `Seed ${seed}: Strouhal number`,
        paper: "0.202",
        ...inRange(peakOf(lifts) / STEP, { least: 0.18, most: 0.22 }, plain),
      };
      yield {
        quantity: `Seed ${seed}: mean drag coefficient`,
        paper: "1.317",
        ...inRange(meanOf(drags), { least: 1.1, most: 1.5 }, plain),
      };
    }
  },
};
