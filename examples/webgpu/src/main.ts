import assert from "node:assert";
import { defineKernel, direct, evaluate, FarfieldError } from "@farfield/fmm";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

const LAMPS = 4000;
const TOLERANCE = 1e-4;

// The light on the ground, at a distance r from the foot of a lamp of height h, through a haze.
const kernel = defineKernel({
  dimension: 2,
  formula: "h * exp(-haze * sqrt(r^2 + h^2)) / (r^2 + h^2)^1.5",
  parameters: { h: 0.03, haze: 2 },
});

// Five roads wind out of a town, with fewer lamps farther out.
const sources = Array.from({ length: LAMPS }, (_, lamp) => {
  const radius = 0.05 + 0.9 * (lamp / LAMPS) ** 2;
  const angle = (2 * Math.PI * lamp) / 5 + 3 * radius;
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}).flat();
const grid = { x: [-1, 1], y: [-1, 1], columns: 160, rows: 160 } as const;
const problem = { kernel, sources, charges: new Float64Array(LAMPS).fill(1 / LAMPS), targets: gridPoints(grid) };

async function main(): Promise<void> {
  const { potential: light, info } = await evaluate({ ...problem, tolerance: TOLERANCE, backend: "webgpu" });
  console.log(`${info.gpu?.adapter} summed ${info.gpu?.pairs.toLocaleString("en")} pairs`);

  const { potential: exact } = await direct(problem);
  const norm = (values: Float64Array) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0));
  const error = norm(light.map((value, i) => value - exact[i])) / norm(exact);
  console.log(`Check: the error against the processor's direct sum is ${error.toExponential(1)}`);
  assert(error < TOLERANCE);

  const color = { label: "illuminance", scale: "log" } as const;
  const picture = fieldMap({ title: "Street lamps in a haze", width: 600, grid, values: light, color });
  await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
}

try {
  await main();
} catch (error) {
  if (!(error instanceof FarfieldError && error.code === "BACKEND_UNAVAILABLE")) throw error;
  console.log(`Skipped. ${error.message}`);
}
