import assert from "node:assert";
import { readCase } from "@farfield/io";
import { readFileWith } from "@farfield/io/node";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { createPlaneFlow, type PlaneFlowOptions } from "@farfield/vortex";

const { settings, steps } = await readFileWith(readCase<string>, "case.json", { kinds: ["vortex-plane"] });
const flow = createPlaneFlow(settings as unknown as PlaneFlowOptions);

// The wake needs a while to start swinging.
await flow.advance(steps / 3);
const loads: { time: number; drag: number; lift: number }[] = [];
while (flow.step < steps) {
  await flow.advance();
  loads.push({ time: flow.time, ...flow.loads[0] });
}

// With a diameter and a speed of 1, the strongest frequency of the lift is the Strouhal number.
const strengthOf = (frequency: number) =>
  Math.hypot(
    ...[Math.cos, Math.sin].map((wave) =>
      loads.reduce((sum, { time, lift }) => sum + lift * wave(2 * Math.PI * frequency * time), 0),
    ),
  );
const frequencies = Array.from({ length: 200 }, (_, at) => 0.05 + at / 400);
const strouhal = frequencies.reduce((best, each) => (strengthOf(each) > strengthOf(best) ? each : best));
const drag = loads.reduce((sum, load) => sum + load.drag, 0) / loads.length;
console.log(`${flow.vortices.circulations.length} vortices, and a mean drag coefficient of ${drag.toFixed(2)}`);
console.log(`Check: the Strouhal number is ${strouhal.toFixed(3)}`);
assert(Math.abs(strouhal - 0.2) < 0.04);

// Far from the body a few strong vortices stand for each eddy, so the picture smooths them.
const { positions, circulations } = flow.vortices;
const [grid, width] = [
  { x: [-1.5, 14], y: [-3, 3], columns: 465, rows: 180 },
  (x: number) => 0.06 + 0.22 * Math.sqrt(Math.max(0, x)),
];
const points = gridPoints(grid);
const vorticity = new Float64Array(points.length / 2).map((_, at) =>
  circulations.reduce((sum, circulation, vortex) => {
    const [x, y] = [positions[2 * vortex], positions[2 * vortex + 1]];
    const square = ((points[2 * at] - x) ** 2 + (points[2 * at + 1] - y) ** 2) / width(x) ** 2;
    return square < 12 ? sum + (circulation * Math.exp(-square)) / (Math.PI * width(x) ** 2) : sum;
  }, 0),
);
const picture = fieldMap({
  title: "The wake of a cylinder",
  width: 760,
  grid,
  values: vorticity,
  outlines: flow.outlines.map((outline) => [...outline, outline[0], outline[1]]),
  x: { label: "x (diameters)" },
  y: { label: "y" },
  color: { label: "vorticity", range: [-1.5, 1.5] },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
