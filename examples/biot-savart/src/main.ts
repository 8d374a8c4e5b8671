import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { biotSavart3d } from "@farfield/kernel-biot-savart";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// SI units. Each coil has 10 layers of 10 turns, of wire 1.5 mm thick.
const [RADIUS, WIRE, CURRENT] = [0.1, 0.0015, 1];
const MILLITESLA = 4e-4 * Math.PI; // μ₀, in mT m/A
const SEGMENTS = 200;

const offsets = Array.from({ length: 10 }, (_, i) => (i - 4.5) * WIRE);
const loops = [-RADIUS / 2, RADIUS / 2].flatMap((z) =>
  offsets.flatMap((dz) => offsets.map((dr) => ({ z: z + dz, radius: RADIUS + dr }))),
);
const sources: number[] = [];
const elements: number[] = [];
for (const { z, radius } of loops) {
  const size = (CURRENT * 2 * Math.PI * radius) / SEGMENTS;
  for (let i = 0; i < SEGMENTS; i++) {
    const angle = (2 * Math.PI * (i + 0.5)) / SEGMENTS;
    sources.push(radius * Math.cos(angle), radius * Math.sin(angle), z);
    elements.push(-size * Math.sin(angle), size * Math.cos(angle), 0);
  }
}

// An odd number of rows puts the middle one on the axis.
const grid = { x: [-0.2, 0.2], y: [-0.15, 0.15], columns: 180, rows: 135 } as const;
const targets = gridPoints(grid, (z, x) => [x, 0, z]);
const { velocity: field, info } = await evaluate({
  kernel: biotSavart3d(),
  sources,
  vorticity: elements,
  targets,
  tolerance: 1e-4,
});
console.log(`${sources.length / 3} current elements, ${targets.length / 3} targets: ${info.seconds.toFixed(2)} s`);

let error = 0;
for (let column = 0; column < grid.columns; column++) {
  const at = 3 * ((grid.rows >> 1) * grid.columns + column) + 2;
  const exact = loops.reduce(
    (sum, { z, radius }) => sum + (CURRENT * radius ** 2) / (2 * Math.hypot(radius, targets[at] - z) ** 3),
    0,
  );
  error = Math.max(error, Math.abs(field[at] / exact - 1));
}
console.log(`Check: the error against the exact field on the axis is ${error.toExponential(1)}`);
assert(error < 1e-3);

const cells = Array.from({ length: grid.columns * grid.rows }, (_, i) => i);
const arrowed = cells.filter((i) => i % 9 === 4 && Math.floor(i / grid.columns) % 9 === 4);
const inSlice = (vectors: Float64Array) => arrowed.flatMap((i) => [vectors[3 * i + 2], vectors[3 * i]]);
const picture = fieldMap({
  title: "Helmholtz coils of 100 turns, at 1 A",
  grid,
  values: cells.map((i) => MILLITESLA * Math.hypot(field[3 * i], field[3 * i + 2])),
  arrows: { points: inSlice(targets), vectors: inSlice(field) },
  x: { label: "z (m)" },
  y: { label: "x (m)" },
  color: { label: "|B| (mT)" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
