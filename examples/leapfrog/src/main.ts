import assert from "node:assert";
import { readCase } from "@farfield/io";
import { readFileWith } from "@farfield/io/node";
import { chart } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { createVortexFlow, type VortexFlowOptions } from "@farfield/vortex";

const { settings, steps } = await readFileWith(readCase<string>, "case.json", { kinds: ["vortex-space"] });
const flow = createVortexFlow(settings as unknown as VortexFlowOptions);

const history = [{ time: 0, rings: flow.rings }];
while (flow.step < steps) {
  await flow.advance();
  history.push({ time: flow.time, rings: flow.rings });
}

// Two straight vortices of circulation 1, a distance d apart, circle each other in the time 2π²d², and swap places twice.
const leads = history.map(({ rings: [rear, front] }) => front.center[2] - rear.center[2]);
const passes = history.slice(1).flatMap(({ time }, step) => {
  const [before, after] = [leads[step], leads[step + 1]];
  return before * after < 0 ? time + ((time - history[step].time) * after) / (before - after) : [];
});
const [period, expected] = [passes[2] - passes[0], 2 * Math.PI ** 2 * leads[0] ** 2];
console.log(
  `Check: the rings pass ${passes.length} times, with a period of ${period.toFixed(3)} against ${expected.toFixed(3)}`,
);
assert(Math.abs(period / expected - 1) < 0.05);

const picture = chart({
  title: "The paths of two cores",
  width: 600,
  series: ["the rear ring", "the front ring"].map((label, ring) => ({
    label,
    x: history.map(({ rings }) => rings[ring].center[2]),
    y: history.map(({ rings }) => rings[ring].radius),
  })),
  x: { label: "way along the axis" },
  y: { label: "radius" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
