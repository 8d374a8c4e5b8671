import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { kelvin2d } from "@farfield/kernel-kelvin";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// Lengths are in micrometres and stresses in megapascals.
const [shearModulus, poissonRatio] = [26_000, 0.3];
const MISFIT = 1e-3; // the strain of a free fibre, beyond that of the solid
const POINTS = 2000;
const fibres = [
  [-24, 10, 7],
  [-7, 13, 6],
  [9, 9, 7],
  [26, 13, 5],
  [-27, -11, 5],
  [-11, -6, 7],
  [5, -13, 6],
  [23, -7, 8],
].map(([x, y, radius]) => ({ x, y, radius }));

// To hold a fibre at its old size takes the pressure 3K times the misfit. Letting go applies that pressure outwards.
const pressure = (2 * shearModulus * (1 + poissonRatio) * MISFIT) / (1 - 2 * poissonRatio);
const sources: number[] = [];
const forces: number[] = [];
for (const { x, y, radius } of fibres) {
  const force = (pressure * 2 * Math.PI * radius) / POINTS;
  for (let i = 0; i < POINTS; i++) {
    const [cos, sin] = [Math.cos((2 * Math.PI * i) / POINTS), Math.sin((2 * Math.PI * i) / POINTS)];
    sources.push(x + radius * cos, y + radius * sin);
    forces.push(force * cos, force * sin);
  }
}

const grid = { x: [-40, 40], y: [-27, 27], columns: 240, rows: 162 } as const;
const targets = gridPoints(grid);
const kernel = kelvin2d({ shearModulus, poissonRatio });
const { stress, info } = await evaluate({ kernel, sources, forces, targets, outputs: ["stress"] });
console.log(`${sources.length / 2} forces, ${targets.length / 2} targets: ${info.seconds.toFixed(2)} s`);

// A fibre of radius a shears only what is outside it: (σxx − σyy)/2 + iσxy = −peak (a/r)² exp(2iθ).
const peak = (pressure * (1 - 2 * poissonRatio)) / (2 * (1 - poissonRatio));
const shear = new Float64Array(targets.length / 2).fill(Number.NaN);
let error = 0;
for (let i = 0; i < shear.length; i++) {
  const offsets = fibres.map(({ x, y, radius }) => [(targets[2 * i] - x) / radius, (targets[2 * i + 1] - y) / radius]);
  // Right beside a ring its separate forces show.
  if (offsets.some((offset) => Math.abs(Math.hypot(...offset) - 1) < 0.01)) continue;
  let [re, im] = [(stress[3 * i] - stress[3 * i + 1]) / 2, stress[3 * i + 2]];
  shear[i] = Math.hypot(re, im);
  for (const [x, y] of offsets.filter((offset) => Math.hypot(...offset) > 1)) {
    re += (peak * (x * x - y * y)) / (x * x + y * y) ** 2;
    im += (peak * 2 * x * y) / (x * x + y * y) ** 2;
  }
  error = Math.max(error, Math.hypot(re, im) / peak);
}
console.log(`Check: the error against Eshelby's inclusions is ${error.toExponential(1)}`);
assert(error < 1e-4);

const circle = ({ x, y, radius }: (typeof fibres)[number]) =>
  Array.from({ length: 65 }, (_, i) => (i * Math.PI) / 32).flatMap((t) => [
    x + radius * Math.cos(t),
    y + radius * Math.sin(t),
  ]);
const picture = fieldMap({
  title: "Fibres that have expanded by 0.1%",
  grid,
  values: shear,
  outlines: fibres.map(circle),
  x: { label: "x (µm)" },
  y: { label: "y (µm)" },
  color: { label: "greatest shear stress in the plane (MPa)" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
