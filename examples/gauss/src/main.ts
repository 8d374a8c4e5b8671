import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { gaussian } from "@farfield/kernel-gauss";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

const SAMPLES = 100_000;
const SMOOTHING = 0.12; // the standard deviation of the kernel
const clusters = [
  { share: 0.4, x: -1.2, y: -0.5, width: 0.9, height: 0.35 },
  { share: 0.35, x: 1.3, y: 0.2, width: 0.4, height: 0.8 },
  { share: 0.17, x: -0.5, y: 1, width: 0.45, height: 0.3 },
  { share: 0.08, x: 0.3, y: -1.3, width: 0.2, height: 0.2 },
];

/** A term of Halton's sequence, which fills (0, 1) more evenly than random numbers do. */
const halton = (index: number, base: number): number =>
  index === 0 ? 0 : ((index % base) + halton(Math.floor(index / base), base)) / base;

// Box and Muller's map turns two uniform numbers into two normal ones.
const sources: number[] = [];
for (const { share, x, y, width, height } of clusters) {
  for (let i = 1; i <= Math.round(share * SAMPLES); i++) {
    const [r, angle] = [Math.sqrt(-2 * Math.log(halton(i, 2))), 2 * Math.PI * halton(i, 3)];
    sources.push(x + width * r * Math.cos(angle), y + height * r * Math.sin(angle));
  }
}

// The kernel is exp(−r²/h²), whose integral is πh².
const bandwidth = Math.SQRT2 * SMOOTHING;
const charges = new Float64Array(SAMPLES).fill(1 / (SAMPLES * Math.PI * bandwidth ** 2));
const grid = { x: [-3.5, 3], y: [-2.2, 2.4], columns: 195, rows: 138 } as const;
const targets = gridPoints(grid);
const kernel = gaussian({ dimension: 2, bandwidth });
const { potential: density, info } = await evaluate({ kernel, sources, charges, targets, tolerance: 1e-4 });
console.log(`${SAMPLES} samples, ${density.length} targets: ${info.seconds.toFixed(2)} s`);

// Smoothing a normal distribution adds the kernel's variance to its own.
function normal(offset: number, deviation: number): number {
  const variance = deviation ** 2 + SMOOTHING ** 2;
  return Math.exp(-(offset ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
}
const exact = density.map((_, i) =>
  clusters.reduce(
    (sum, { share, x, y, width, height }) =>
      sum + share * normal(targets[2 * i] - x, width) * normal(targets[2 * i + 1] - y, height),
    0,
  ),
);
const norm = (values: Float64Array) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0));
const error = norm(density.map((value, i) => value - exact[i])) / norm(exact);
console.log(`Check: the error against the smoothed mixture is ${error.toExponential(1)}`);
assert(error < 5e-3);

const color = { label: "probability density", range: [Math.min(...density), Math.max(...density)] } as const;
const picture = fieldMap({ title: "A density estimate from 100,000 samples", grid, values: density, color });
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
