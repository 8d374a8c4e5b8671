import assert from "node:assert";
import { readCase } from "@farfield/io";
import { readFileWith } from "@farfield/io/node";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { createVortexFlow, type VortexFlowOptions } from "@farfield/vortex";

const { settings, steps } = await readFileWith(readCase<string>, "case.json", { kinds: ["vortex-space"] });
const flow = createVortexFlow(settings as unknown as VortexFlowOptions);

const history = [flow.rings];
while (flow.step < steps) {
  await flow.advance();
  history.push(flow.rings);
}

// Two straight vortices of circulations 1 and −1, a distance d apart, travel at 1/(2πd).
const [[before], [lower, upper]] = history.slice(-2);
const speed = (lower.radius - before.radius) / (flow.time / steps);
const expected = 1 / (2 * Math.PI * (upper.center[2] - lower.center[2]));
console.log(
  `Check: the rings spread at ${speed.toFixed(3)}, and a straight pair would travel at ${expected.toFixed(3)}`,
);
assert(Math.abs(speed / expected - 1) < 0.05);

// A cut through the axis, with the way that each core has come.
const grid = { x: [-2.6, 2.6], y: [-1, 1], columns: 520, rows: 200 };
const velocity = await flow.velocityAt(gridPoints(grid, (x, z) => [x, 0, z]));
const speeds = new Float64Array(grid.columns * grid.rows).map((_, at) =>
  Math.hypot(...velocity.subarray(3 * at, 3 * at + 3)),
);
const picture = fieldMap({
  title: "Two rings after their collision",
  width: 760,
  grid,
  values: speeds,
  outlines: [0, 1].flatMap((ring) =>
    [-1, 1].map((side) => history.flatMap((rings) => [side * rings[ring].radius, rings[ring].center[2]])),
  ),
  x: { label: "x" },
  y: { label: "z" },
  color: { label: "speed", range: [0, 2.5] },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
