import assert from "node:assert";
import { evaluate } from "@farfield/fmm";
import { cauchy2d } from "@farfield/kernel-cauchy";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

const ATTACK = (8 * Math.PI) / 180;
const POINTS = 20_000;

// z = s + 1/s maps a circle through s = 1 to the aerofoil. The stream has speed 1.
const centre = { x: -0.12, y: 0.1 };
const radius = Math.hypot(1 - centre.x, centre.y);
const trailingEdge = Math.atan2(-centre.y, 1 - centre.x);
function surface(angle: number): number[] {
  const [x, y] = [centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle)];
  return [x + x / (x * x + y * y), y - y / (x * x + y * y)];
}

// A dipole d gives d/(2π(z − ζ)), so a vortex of circulation γ is d = −iγ. The circulation of a piece of the sheet is
// that of the flow past the circle, with Kutta's condition that it leaves at the trailing edge.
const step = (2 * Math.PI) / POINTS;
const sources: number[] = [];
const vortices: number[] = [];
const pieces: number[] = [];
for (let i = 0; i < POINTS; i++) {
  const angle = trailingEdge + (i + 0.5) * step;
  const circulation = 2 * radius * (Math.sin(trailingEdge - ATTACK) - Math.sin(angle - ATTACK)) * step;
  const [start, end] = [surface(angle - step / 2), surface(angle + step / 2)];
  sources.push(...surface(angle));
  vortices.push(0, -circulation);
  pieces.push(start[1] - end[1], end[0] - start[0]); // i dζ
}

const grid = { x: [-3, 3], y: [-1.6, 1.8], columns: 270, rows: 153 } as const;
const problem = { kernel: cauchy2d(), sources, targets: gridPoints(grid) };
const { potential: induced, info } = await evaluate({ ...problem, dipoles: vortices });
const { potential: winding } = await evaluate({ ...problem, dipoles: pieces });
console.log(`${POINTS} vortices, ${induced.length / 2} targets: ${info.seconds.toFixed(2)} s`);

// The sum is u − iv.
const cells = Array.from({ length: induced.length / 2 }, (_, i) => i);
const velocity = (i: number) => [Math.cos(ATTACK) + induced[2 * i], Math.sin(ATTACK) - induced[2 * i + 1]];
const inside = (i: number) => winding[2 * i] > 0.5;
// The winding number is a whole number except right beside the sheet, where the separate vortices show.
const clear = cells.filter((i) => Math.hypot(winding[2 * i] - 1, winding[2 * i + 1]) < 1e-5);
assert(clear.length > 1000);
const error = Math.max(...clear.map((i) => Math.hypot(...velocity(i))));
console.log(`Check: the error against still fluid inside the aerofoil is ${error.toExponential(1)}`);
assert(error < 1e-4);

const arrowed = cells.filter((i) => i % 10 === 5 && Math.floor(i / grid.columns) % 10 === 5 && !inside(i));
const picture = fieldMap({
  title: "A Joukowski aerofoil at 8°",
  grid,
  values: cells.map((i) => (inside(i) ? Number.NaN : 1 - Math.hypot(...velocity(i)) ** 2)),
  arrows: {
    points: arrowed.flatMap((i) => [problem.targets[2 * i], problem.targets[2 * i + 1]]),
    vectors: arrowed.flatMap(velocity),
  },
  outlines: [Array.from({ length: 129 }, (_, i) => surface(trailingEdge + (i * Math.PI) / 64)).flat()],
  color: { label: "pressure coefficient" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
