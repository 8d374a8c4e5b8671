import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { helmholtz3d } from "@farfield/kernel-helmholtz";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// Lengths are in millimetres, and pressures in units of ρcv for the disc's velocity v.
const RADIUS = 5;
const WAVELENGTH = 2;
const RINGS = 80;
const k = (2 * Math.PI) / WAVELENGTH;

// Rayleigh's integral for a piston in a rigid wall is p = −2ik ∫ G dS.
const sources: number[] = [];
const charges: number[] = [];
for (let ring = 0; ring < RINGS; ring++) {
  const r = ((ring + 0.5) * RADIUS) / RINGS;
  const count = 6 * ring + 3;
  const area = (2 * Math.PI * r * RADIUS) / (RINGS * count);
  for (let i = 0; i < count; i++) {
    const angle = (2 * Math.PI * i) / count;
    sources.push(r * Math.cos(angle), r * Math.sin(angle), 0);
    charges.push(0, -2 * k * area);
  }
}

// An odd number of rows puts the middle one on the axis.
const grid = { x: [0.25, 20], y: [-7, 7], columns: 180, rows: 127 } as const;
const targets = gridPoints(grid, (z, x) => [x, 0, z]);
const kernel = helmholtz3d({ wavenumber: k });
const { potential, info } = await evaluate({ kernel, sources, charges, targets, tolerance: 1e-3 });
console.log(`${sources.length / 3} sources, ${targets.length / 3} targets: ${info.seconds.toFixed(2)} s`);

// On the axis, p is a wave from the centre less one from the rim.
let error = 0;
for (let column = 0; column < grid.columns; column++) {
  const i = (grid.rows >> 1) * grid.columns + column;
  const z = targets[3 * i + 2];
  const [centre, rim] = [k * z, k * Math.hypot(z, RADIUS)];
  const [re, im] = [Math.cos(centre) - Math.cos(rim), Math.sin(centre) - Math.sin(rim)];
  error = Math.max(error, Math.hypot(potential[2 * i] - re, potential[2 * i + 1] - im));
}
console.log(`Check: the error against the exact pressure on the axis is ${error.toExponential(1)}`);
assert(error < 1e-2);

const picture = fieldMap({
  title: "A 10 mm transducer at 750 kHz in water",
  grid,
  values: Array.from({ length: targets.length / 3 }, (_, i) => Math.hypot(potential[2 * i], potential[2 * i + 1])),
  x: { label: "z (mm)" },
  y: { label: "x (mm)" },
  color: { label: "pressure amplitude / ρcv" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
