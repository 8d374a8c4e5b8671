import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { biharmonic2d } from "@farfield/kernel-biharmonic";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// The viscosity is 1.
const RADIUS = 0.6;
const POINTS = 4000;
const rings = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y, spin: x * y })));

// The traction 2Ω along a ring turns it at the rate Ω. A force f is the two charges −f and conj(f). Those give the
// Stokes flow less Σf/(8π), and the forces on a ring add up to zero.
const sources: number[] = [];
const charges: number[] = [];
for (const { x, y, spin } of rings) {
  const force = (2 * spin * 2 * Math.PI * RADIUS) / POINTS;
  for (let i = 0; i < POINTS; i++) {
    const [cos, sin] = [Math.cos((2 * Math.PI * i) / POINTS), Math.sin((2 * Math.PI * i) / POINTS)];
    const [fx, fy] = [-force * sin, force * cos];
    sources.push(x + RADIUS * cos, y + RADIUS * sin);
    charges.push(-fx, -fy, fx, -fy);
  }
}

const grid = { x: [-2.7, 2.7], y: [-2.1, 2.1], columns: 189, rows: 147 } as const;
const targets = gridPoints(grid);
const { velocity, info } = await evaluate({ kernel: biharmonic2d(), sources, charges, targets });
console.log(`${sources.length / 2} forces, ${targets.length / 2} targets: ${info.seconds.toFixed(2)} s`);

let error = 0;
for (let i = 0; i < velocity.length; i += 2) {
  // Right beside a ring its separate forces show.
  if (rings.some(({ x, y }) => Math.abs(Math.hypot(targets[i] - x, targets[i + 1] - y) - RADIUS) < 0.005)) continue;
  let [u, v] = [0, 0];
  for (const { x, y, spin } of rings) {
    const [dx, dy] = [targets[i] - x, targets[i + 1] - y];
    const rate = spin * Math.min(1, RADIUS ** 2 / (dx * dx + dy * dy));
    u -= rate * dy;
    v += rate * dx;
  }
  error = Math.max(error, Math.hypot(velocity[i] - u, velocity[i + 1] - v) / RADIUS);
}
console.log(`Check: the error against the exact flow is ${error.toExponential(1)}`);
assert(error < 1e-4);

const cells = Array.from({ length: grid.columns * grid.rows }, (_, i) => i);
const arrowed = cells.filter((i) => i % 7 === 3 && Math.floor(i / grid.columns) % 7 === 3);
const atArrows = (pairs: Float64Array) => arrowed.flatMap((i) => [pairs[2 * i], pairs[2 * i + 1]]);
const picture = fieldMap({
  title: "Four rings of forces stir a viscous film",
  grid,
  values: cells.map((i) => Math.hypot(velocity[2 * i], velocity[2 * i + 1])),
  arrows: { points: atArrows(targets), vectors: atArrows(velocity) },
  color: { label: "speed" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
