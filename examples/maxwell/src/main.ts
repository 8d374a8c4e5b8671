import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { maxwell3d } from "@farfield/kernel-maxwell";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// SI units, with a wavelength of 1 m and the time dependence exp(−iωt). Each dipole lies along z and is fed 1 A.
const k = 2 * Math.PI;
const IMPEDANCE = 376.73; // η, of free space
const LENGTH = 0.5;
const STEERING = (25 * Math.PI) / 180;
const SEGMENTS = 200;

// The wall is x = 0. An image in it carries the opposite current.
const columns = Array.from({ length: 12 }, (_, i) => (i - 5.5) * 0.5);
const dipoles = columns.flatMap((y) =>
  [-0.6, 0, 0.6].flatMap((z) => [
    { x: 0.25, y, z, phase: k * y * Math.sin(STEERING) },
    { x: -0.25, y, z, phase: k * y * Math.sin(STEERING) + Math.PI },
  ]),
);

// The current I = cos(ks) leaves the charge q = I′/(iω). The kernel takes iωμI = ikη cos(ks) and −q/ε = −iη sin(ks).
const step = LENGTH / SEGMENTS;
const sources: number[] = [];
const electricCurrents: number[] = [];
const charges: number[] = [];
for (const { x, y, z, phase } of dipoles) {
  const [re, im] = [-Math.sin(phase), Math.cos(phase)].map((part) => part * IMPEDANCE * step);
  for (let i = 0; i < SEGMENTS; i++) {
    const s = (i + 0.5) * step - LENGTH / 2;
    const [current, charge] = [k * Math.cos(k * s), -Math.sin(k * s)];
    sources.push(x, y, z + s);
    electricCurrents.push(0, 0, 0, 0, current * re, current * im);
    charges.push(charge * re, charge * im);
  }
}

const grid = { x: [0, 10], y: [-3.5, 5.5], columns: 160, rows: 144 } as const;
const targets = gridPoints(grid, (x, y) => [x, y, 0]);
const kernel = maxwell3d({ wavenumber: k });
const { field, info } = await evaluate({ kernel, sources, electricCurrents, charges, targets, tolerance: 1e-3 });
console.log(`${sources.length / 3} segments, ${targets.length / 3} targets: ${info.seconds.toFixed(2)} s`);

// Along a half-wave dipole the field is a spherical wave from each tip, Ez = iη Σ exp(ikR)/(4πR).
const cells = Array.from({ length: grid.columns * grid.rows }, (_, i) => i);
let [misfit, total] = [0, 0];
for (const i of cells) {
  let [re, im] = [0, 0];
  for (const { x, y, z, phase } of dipoles) {
    for (const tip of [z - LENGTH / 2, z + LENGTH / 2]) {
      const r = Math.sqrt((targets[3 * i] - x) ** 2 + (targets[3 * i + 1] - y) ** 2 + tip ** 2);
      re -= (IMPEDANCE * Math.sin(k * r + phase)) / (4 * Math.PI * r);
      im += (IMPEDANCE * Math.cos(k * r + phase)) / (4 * Math.PI * r);
    }
  }
  misfit += (field[6 * i + 4] - re) ** 2 + (field[6 * i + 5] - im) ** 2;
  total += re ** 2 + im ** 2;
}
const error = Math.sqrt(misfit / total);
console.log(`Check: the error against the exact field of the dipoles is ${error.toExponential(1)}`);
assert(error < 2e-3);

const picture = fieldMap({
  title: "A phased array at 300 MHz, steered by 25°",
  width: 640,
  grid,
  values: cells.map((i) => field[6 * i + 4]),
  x: { label: "x (m)" },
  y: { label: "y (m)" },
  color: { label: "Ez at one instant (V/m)" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
