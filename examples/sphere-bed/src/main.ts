import assert from "node:assert";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { stokesFlow } from "@farfield/solver-volume";

// Spheres are dropped into a periodic cube at random, and kept where they find room.
const [COUNT, RADIUS] = [16, 0.15];
let seed = 9;
const random = () => {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
};
const nearest = (apart: number) => apart - Math.round(apart);
const centres: number[][] = [];
while (centres.length < COUNT) {
  const next = [random(), random(), random()];
  if (centres.every((centre) => Math.hypot(...centre.map((x, axis) => nearest(x - next[axis]))) > 2.1 * RADIUS))
    centres.push(next);
}

const { velocity, drag, sphereDrags, info } = await stokesFlow({
  domain: { min: [0, 0, 0], max: [1, 1, 1] },
  boundary: "periodic",
  inflow: [1, 0, 0],
  spheres: centres.map((centre) => ({ centre, radius: RADIUS })),
  // A coarse run. Without these two lines it takes minutes.
  maxDepth: 3,
  tolerance: 1e-2,
});
console.log(`${info.unknowns} unknowns, ${info.iterations} iterations: ${info.seconds.toFixed(1)} s`);

// The drag on the unit cube is the pressure gradient that drives the flow, so Darcy's law gives the permeability.
const solid = (COUNT * 4 * Math.PI * RADIUS ** 3) / 3;
const along = sphereDrags.filter((_, index) => index % 3 === 0);
console.log(`Solid share ${solid.toFixed(3)}, permeability ${(1 / drag[0]).toExponential(2)}`);
console.log(`The drag on one sphere is from ${Math.min(...along).toFixed(1)} to ${Math.max(...along).toFixed(1)}`);

// Van der Hoef, Beetstra and Kuipers fitted this to the mean of many random beds. Their force leaves out the share of the mean gradient.
const fit = (10 * solid) / (1 - solid) ** 2 + (1 - solid) ** 2 * (1 + 1.5 * Math.sqrt(solid));
const ratio = ((1 - solid) * drag[0]) / (COUNT * 6 * Math.PI * RADIUS) / fit;
console.log(`Check: the drag is ${ratio.toFixed(2)} times that of an average random bed`);
assert(Math.abs(ratio - 1) < 0.15);

const grid = { x: [0, 1], y: [0, 1], columns: 260, rows: 260 } as const;
const [coarse, slice] = [{ ...grid, columns: 28, rows: 28 }, (x: number, y: number) => [x, y, 0.5]];
const flow = velocity.at(gridPoints(grid, slice));
const circles = centres.flatMap(([x, y, z]) => {
  const cut = Math.sqrt(RADIUS ** 2 - nearest(z - 0.5) ** 2);
  const around = (dx: number, dy: number) =>
    Array.from({ length: 49 }, (_, step) => (step * Math.PI) / 24).flatMap((angle) => [
      x + dx + cut * Math.cos(angle),
      y + dy + cut * Math.sin(angle),
    ]);
  return cut > 0 ? [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => around(dx, dy))) : [];
});
const picture = fieldMap({
  title: "A slice through the flow in a bed of spheres",
  grid,
  values: Array.from({ length: flow.length / 3 }, (_, point) => Math.hypot(...flow.subarray(3 * point, 3 * point + 3))),
  arrows: {
    points: gridPoints(coarse),
    vectors: velocity.at(gridPoints(coarse, slice)).filter((_, index) => index % 3 < 2),
  },
  outlines: circles,
  color: { label: "speed / mean speed" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
