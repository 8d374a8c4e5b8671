import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { yukawa3d } from "@farfield/kernel-yukawa";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// Lengths are in nanometres and charges in elementary charges. This is water with 1 mM of salt, at 25 °C.
const DEBYE_LENGTH = 9.6;
const MILLIVOLTS = 230.8; // e/ε, in mV nm
const POINTS = 6000;
const shells = [
  { x: -26, y: 8, radius: 12, charge: 30 },
  { x: 2, y: 14, radius: 9, charge: -22 },
  { x: 28, y: 4, radius: 11, charge: 25 },
  { x: -10, y: -16, radius: 8, charge: -17 },
  { x: 14, y: -17, radius: 6, charge: -10 },
];
type Shell = (typeof shells)[number];

// A Fibonacci spiral gives each point of a sphere the same area.
const sources: number[] = [];
const charges: number[] = [];
for (const { x, y, radius, charge } of shells) {
  for (let i = 0; i < POINTS; i++) {
    const height = 1 - (2 * i + 1) / POINTS;
    const [ring, angle] = [radius * Math.sqrt(1 - height ** 2), i * Math.PI * (3 - Math.sqrt(5))];
    sources.push(x + ring * Math.cos(angle), y + ring * Math.sin(angle), radius * height);
    charges.push((MILLIVOLTS * charge) / POINTS);
  }
}

const screening = 1 / DEBYE_LENGTH;
const grid = { x: [-50, 50], y: [-35, 35], columns: 200, rows: 140 } as const;
const targets = gridPoints(grid, (x, y) => [x, y, 0]);
const { potential, info } = await evaluate({
  kernel: yukawa3d({ screening }),
  sources,
  charges,
  targets,
  tolerance: 1e-4,
});
console.log(`${charges.length} sources, ${potential.length} targets: ${info.seconds.toFixed(2)} s`);

/** A uniform shell, or NaN so close to it that its separate points show. */
function exactShell({ x, y, radius, charge }: Shell, i: number): number {
  const r = Math.hypot(targets[3 * i] - x, targets[3 * i + 1] - y);
  if (Math.abs(r - radius) < 1) return Number.NaN;
  const [inner, outer] = [screening * Math.min(r, radius), screening * Math.max(r, radius)];
  return (MILLIVOLTS * charge * screening * Math.sinh(inner) * Math.exp(-outer)) / (4 * Math.PI * inner * outer);
}
const exact = potential.map((_, i) => shells.reduce((sum, shell) => sum + exactShell(shell, i), 0));
const norm = (values: Float64Array) =>
  Math.sqrt(values.reduce((sum, value, i) => (Number.isNaN(exact[i]) ? sum : sum + value ** 2), 0));
const error = norm(potential.map((value, i) => value - exact[i])) / norm(exact);
console.log(`Check: the error against uniform shells is ${error.toExponential(1)}`);
assert(error < 2e-4);

const circle = ({ x, y, radius }: Shell) =>
  Array.from({ length: 65 }, (_, i) => (i * Math.PI) / 32).flatMap((t) => [
    x + radius * Math.cos(t),
    y + radius * Math.sin(t),
  ]);
const picture = fieldMap({
  title: "Charged capsules in 1 mM salt water",
  grid,
  values: potential,
  outlines: shells.map(circle),
  x: { label: "x (nm)" },
  y: { label: "y (nm)" },
  color: { label: "potential (mV)" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
