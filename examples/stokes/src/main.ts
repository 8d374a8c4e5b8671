import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { stokes3d } from "@farfield/kernel-stokes";
import { fieldMap, type Grid, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// The cloud's radius and weight and the fluid's viscosity are all 1.
const ACROSS = 36;

const sources: number[] = [];
const lattice = Array.from({ length: ACROSS }, (_, i) => (2 * i + 1) / ACROSS - 1);
for (const x of lattice) {
  for (const y of lattice) {
    for (const z of lattice) if (Math.hypot(x, y, z) < 1) sources.push(x, y, z);
  }
}
const count = sources.length / 3;
const forces = sources.map((_, i) => (i % 3 === 2 ? -1 / count : 0));

// One sum serves the particles, the colours and the arrows.
const grid = { x: [-2.4, 2.4], y: [-1.8, 1.8], columns: 160, rows: 120 } as const;
const coarse = { ...grid, columns: 24, rows: 18 };
const slice = (x: number, z: number) => [x, 0, z];
const targets = [...sources, ...gridPoints(grid, slice), ...gridPoints(coarse, slice)];
const { velocity, info } = await evaluate({ kernel: stokes3d(), sources, forces, targets, tolerance: 1e-3 });
console.log(`${count} particles, ${targets.length / 3} targets: ${info.seconds.toFixed(2)} s`);

let speed = 0;
for (let i = 0; i < count; i++) speed -= velocity[3 * i + 2] / count;
const error = Math.abs(5 * Math.PI * speed - 1);
console.log(`The cloud sinks at ${speed.toFixed(5)}`);
console.log(`Check: the error against the speed of a drop is ${error.toExponential(1)}`);
assert(error < 1e-2);

/** The flow in the slice, as seen from the cloud and in units of its speed. */
const relative = (first: number, { columns, rows }: Grid) =>
  Array.from({ length: columns * rows }, (_, i) => [
    velocity[3 * (first + i)] / speed,
    velocity[3 * (first + i) + 2] / speed + 1,
  ]);
const picture = fieldMap({
  title: "The flow past a sinking cloud, as seen from the cloud",
  grid,
  values: relative(count, grid).map((flow) => Math.hypot(...flow)),
  arrows: { points: gridPoints(coarse), vectors: relative(count + grid.columns * grid.rows, coarse).flat() },
  outlines: [Array.from({ length: 65 }, (_, i) => (i * Math.PI) / 32).flatMap((t) => [Math.cos(t), Math.sin(t)])],
  y: { label: "z" },
  color: { label: "speed / sinking speed" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
