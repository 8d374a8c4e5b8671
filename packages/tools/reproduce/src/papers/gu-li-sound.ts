import { flowNoise, soundLevels } from "@farfield/acoustics";
import { besselH } from "@farfield/numerics";
import { modulus } from "@farfield/numerics/internal";
import { type Body, createPlaneFlow } from "@farfield/vortex";
import { type Experiment, type Finding, type Format, inRange, plain } from "../experiment.js";
import { circle, fastSums, histories, ringOf, weights } from "./gu-li-sound-parts.js";

const [DENSITY, SOUND_SPEED, VISCOSITY] = [1.225, 343, 1.7894e-5 / 1.225];

/** In the times that the stream takes to pass a body. */
const [STEP, SETTLED, HEARD] = [0.05, 25, 75];

/** The receivers of the directivity, 128 sizes away. */
const RING = 72;

interface Case {
  readonly name: string;
  readonly body: Body;
  readonly size: number;
  readonly speed: number;
  /** The y of the paper's receiver. */
  readonly height: number;
  readonly paper: { readonly overall: string; readonly frequency?: string; readonly tone?: string };
}

const squareOf = (size: number) => ({
  size,
  body: { shape: "rectangle", width: size, height: size, chamfer: size / 50, panels: 164 } as const,
});

const CASES: readonly Case[] = [
  {
    ...{ name: "Circle", body: { shape: "circle", diameter: 0.038 }, size: 0.038, speed: 34.6, height: 64 * 0.038 },
    paper: { overall: "91.1 dB", frequency: "184 Hz", tone: "87.2 dB" },
  },
  { name: "Small square", ...squareOf(0.01), speed: 35, height: 0.515, paper: { overall: "91.7 dB" } },
  { name: "Large square", ...squareOf(0.03), speed: 49, height: -1.4, paper: { overall: "105.3 dB" } },
];

const decibels: Format = (value) => `${value.toFixed(1)} dB`;

async function* noiseOf({ name, body, size, speed, height, paper }: Case): AsyncIterable<Finding> {
  const [timeStep, steps] = [(STEP * size) / speed, HEARD / STEP];
  const flow = createPlaneFlow({ bodies: [body], freestream: [speed, 0], viscosity: VISCOSITY, timeStep });
  await flow.advance(SETTLED / STEP);
  const lifts: number[] = [];
  const noise = await flowNoise({
    ...{
      flow,
      receivers: [...ringOf(RING, 128 * size), 0, height],
      steps,
      density: DENSITY,
      speedOfSound: SOUND_SPEED,
    },
    onStep: () => void lifts.push(DENSITY * flow.loads[0].force[1]),
  });
  const { peakFrequency, overall, inBand } = soundLevels(noise);
  const band = [0.75 * peakFrequency, 1.25 * peakFrequency] as const;
  const tones = inBand(...band);
  yield { quantity: `${name}: frequency of the tone`, paper: paper.frequency, farfield: `${plain(peakFrequency)} Hz` };

  const strays = [0, RING / 2].map((first) => {
    const half = [...tones.subarray(first, first + RING / 2)];
    return Math.abs((360 * half.indexOf(Math.max(...half))) / RING - 90);
  });
  yield {
    quantity: `${name}: the larger angle between a lobe of the tone and ±y`,
    ...inRange(Math.max(...strays), { most: 15 }, (angle) => `${angle}°`),
  };
  // A force F on a small body sounds as F·k·H₁(kr)/4 along its line.
  const [k, distance] = [(2 * Math.PI * peakFrequency) / SOUND_SPEED, Math.abs(height)];
  const [gain, delay] = [(k * modulus(besselH(1, k * distance))) / 4, Math.round(distance / SOUND_SPEED / timeStep)];
  const ofLift = lifts.slice(-steps - delay, -delay).map((lift) => gain * lift);
  const [curle] = soundLevels({ pressures: [ofLift], timeStep }).inBand(...band);
  yield {
    quantity: `${name}: the tone, less that of Curle's dipole for the flow's lift`,
    ...inRange(tones[RING] - curle, { least: -1.5, most: 1.5 }, decibels),
  };
  if (paper.tone) yield { quantity: `${name}: level of the tone`, paper: paper.tone, farfield: decibels(tones[RING]) };
  yield { quantity: `${name}: overall level`, paper: paper.overall, farfield: decibels(overall[RING]) };
}

export const guLiSound: Experiment = {
  name: "gu-li-sound",
  authors: "Gu and Li: the sound",
  title: "Convolution quadrature time-domain boundary element method for two-dimensional aeroacoustic noise prediction",
  setUp: `The fast sums are those of \`helmholtz2d\`, in place of the paper's Bessel series. The rigid circle of radius a has a pulse at 2a
and eight receivers at 3a; 2.405 is the first resonance of its inside. The flows are the paper's three, with the step of
[the section above](#gu-and-li-the-flow), heard for ${HEARD} sizes of travel after ${SETTLED}. The tone is the band within a quarter of the peak
frequency. Levels are at the paper's receivers, and for an endless span, so they are no check: the paper does not say how it gets
from the plane to the finite cylinders that were measured.`,

  async *run(isQuick) {
    yield* weights();
    yield* fastSums(isQuick ? 150 : 2000);
    yield* circle(isQuick);
    if (isQuick) return;
    yield* histories();
    for (const each of CASES) yield* noiseOf(each);
  },
};
