import assert from "node:assert";
import { scatterPulse } from "@farfield/acoustics";
import { sphereMesh } from "@farfield/mesh";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// A flattened ball: 1 m of chord along x, 1.4 m of span, and 12 cm thick.
const { vertices, triangles } = sphereMesh({ subdivisions: 3 });
const mesh = { vertices: vertices.map((x, at) => x * [0.5, 0.7, 0.06][at % 3]), triangles };
const [engine, listener, frequency] = [[0.1, 0, 0.3], [0.4, 0, -1.2], 450];

async function toneOf(source: number[], speed: number) {
  const pulse = await scatterPulse({ mesh, source, mach: [speed, 0, 0], highestFrequency: frequency, split: false });
  for (const warning of pulse.info.warnings) console.warn(warning);
  pulse.dispose();
  return pulse.at({ frequency });
}

const tone = await toneOf(engine, 0.4);
const { total, scattered } = await tone.nearField(listener);
const gain = 20 * Math.log10(Math.hypot(...total) / Math.hypot(total[0] - scattered[0], total[1] - scattered[1]));
console.log(`The wing changes the level at the listener by ${gain.toFixed(1)} dB`);

const swapped = await (await toneOf(listener, -0.4)).nearField(engine);
const error = Math.hypot(total[0] - swapped.total[0], total[1] - swapped.total[1]) / Math.hypot(...scattered);
console.log(`Check: swapped in the reversed flow, the echo is the same to ${(100 * error).toFixed(1)}%`);
assert(error < 0.03);

const grid = { x: [-2, 2], y: [-1.6, 1.2], columns: 240, rows: 168 };
const field = await tone.nearField(gridPoints(grid, (x, z) => [x, 0, z]));
const picture = fieldMap({
  title: `A source of ${frequency} Hz above a wing, at Mach 0.4`,
  width: 680,
  grid,
  values: Float64Array.from(field.inside, (flag, at) => (flag ? Number.NaN : field.total[2 * at])),
  x: { label: "x (m)" },
  y: { label: "z (m)" },
  color: { label: "real part of the field", range: [-0.15, 0.15] },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
