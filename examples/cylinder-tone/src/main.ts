import assert from "node:assert";
import { flowNoise, soundLevels } from "@farfield/acoustics";
import { chart } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { createPlaneFlow } from "@farfield/vortex";

// Metres and seconds, in air.
const [diameter, speed, distance] = [0.038, 34.6, 2.4];
const flow = createPlaneFlow({
  bodies: [{ shape: "circle", diameter }],
  freestream: [speed, 0],
  viscosity: 1.46e-5,
  timeStep: (0.05 * diameter) / speed,
});
// The wake needs a while to start swinging.
await flow.advance(500);

const noise = await flowNoise({ flow, receivers: [0, distance, -distance, 0], steps: 1000 });
const { frequencies, spectra, overall, peakFrequency, inBand } = soundLevels(noise, { segments: 1 });
const [side, upstream] = inBand(0.75 * peakFrequency, 1.25 * peakFrequency);
const [strouhal, contrast] = [(peakFrequency * diameter) / speed, side - upstream];
console.log(`A tone of ${peakFrequency.toFixed(0)} Hz, and ${overall[0].toFixed(0)} dB in all at the side`);
console.log(
  `Check: the Strouhal number is ${strouhal.toFixed(3)}, and upstream the tone is ${contrast.toFixed(0)} dB weaker`,
);
assert(Math.abs(strouhal - 0.2) < 0.04 && contrast > 6);

const end = frequencies.findIndex((frequency) => frequency > noise.highestFrequency);
const picture = chart({
  title: "A cylinder of 38 mm in a wind of 34.6 m/s",
  series: ["2.4 m to the side", "2.4 m upstream"].map((label, receiver) => ({
    label,
    x: frequencies.subarray(1, end),
    y: spectra[receiver].subarray(1, end),
  })),
  x: { label: "frequency (Hz)" },
  y: { label: "level in 1 Hz (dB)" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
