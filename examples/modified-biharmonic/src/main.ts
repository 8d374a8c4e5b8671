import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { modifiedBiharmonic2d } from "@farfield/kernel-modified-biharmonic";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// Lengths are in nanometres and forces in piconewtons.
const STIFFNESS = 80;
const TENSION = 0.05;
const bumps = [
  { x: -110, y: 30, width: 45, height: 12 },
  { x: -20, y: -45, width: 35, height: -9 },
  { x: 45, y: 50, width: 30, height: 7 },
  { x: 115, y: -20, width: 42, height: -11 },
];

const grid = { x: [-300, 300], y: [-210, 210], columns: 200, rows: 140 } as const;
const cellArea = 9;
const sources = gridPoints(grid);
const exact = new Float64Array(sources.length / 2);
const charges = new Float64Array(exact.length);
for (let i = 0; i < exact.length; i++) {
  for (const { x, y, width, height } of bumps) {
    // For h = exp(−s) with s = r²/w², Δh = 4(s − 1) h/w² and Δ²h = 16(s² − 4s + 2) h/w⁴.
    const s = ((sources[2 * i] - x) ** 2 + (sources[2 * i + 1] - y) ** 2) / width ** 2;
    const h = height * Math.exp(-s);
    const load = (STIFFNESS * 16 * (s * s - 4 * s + 2) * h) / width ** 4 - (TENSION * 4 * (s - 1) * h) / width ** 2;
    exact[i] += h;
    // The kernel inverts Δ(β² − Δ), and the load is −κ times that operator on h.
    charges[i] -= (load * cellArea) / STIFFNESS;
  }
}

const kernel = modifiedBiharmonic2d({ screening: Math.sqrt(TENSION / STIFFNESS) });
const { potential: heights, info } = await evaluate({ kernel, sources, charges, tolerance: 1e-4 });
console.log(`${charges.length} loads: ${info.seconds.toFixed(2)} s`);

const norm = (values: Float64Array) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0));
const error = norm(heights.map((value, i) => value - exact[i])) / norm(exact);
console.log(`Check: the error against the known shape is ${error.toExponential(1)}`);
assert(error < 1e-3);

const picture = fieldMap({
  title: "A membrane that proteins push and pull",
  grid,
  values: heights,
  x: { label: "x (nm)" },
  y: { label: "y (nm)" },
  color: { label: "height (nm)", range: [-12, 12] },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
