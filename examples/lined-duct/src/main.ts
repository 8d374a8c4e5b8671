import assert from "node:assert";
import { fieldMap } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { createMarch, ductMesh, fitImpedance } from "@farfield/solver-time-domain";

// In metres and seconds.
const [speedOfSound, mach, side, start, end] = [343, 0.2, 0.05, -0.4, 1];
const [linerStart, linerEnd] = [0.2, 0.7];

// A sheet of resistance 1.3 ρc, with a little mass, over a cavity of 38 mm.
const frequencies = Array.from({ length: 30 }, (_, at) => 100 * (at + 1));
const { impedance, error } = fitImpedance({
  frequencies,
  resistances: frequencies.map(() => 1.3),
  reactances: frequencies.map((own) => 1e-4 * own - 1 / Math.tan((2 * Math.PI * own * 0.038) / speedOfSound)),
  pairs: 1,
});
console.log(`The fitted impedance has an error of ${error.toExponential(1)}`);

// In a duct of the area A, the signal 2A·f′/c sends the plane wave f both ways.
const [timeStep, width, delay] = [4e-5, 2.2e-4, 9e-4];
const pulse = (time: number) => Math.exp(-(((time - delay) / width) ** 2));
const signal = (time: number) => (((-4 * side ** 2) / speedOfSound) * (time - delay) * pulse(time)) / width ** 2;

const march = await createMarch({
  mesh: ductMesh({ from: [start, 0, 0], to: [end, side, side], divisions: [84, 3, 3] }),
  enclosed: true,
  sources: [{ position: [0, side / 2, side / 2], signal }],
  timeStep,
  speedOfSound,
  mach: [mach, 0, 0],
  liners: [
    { elements: (x, y) => y > side - 1e-9 && x > linerStart && x < linerEnd, impedance },
    // The ends let a plane wave out.
    { elements: (x) => x < start + 1e-9 || x > end - 1e-9, impedance: { resistance: 1 } },
  ],
});
await march.advance(220);

const places = Array.from({ length: 140 }, (_, at) => start + (at + 0.5) / 100);
const { times, values } = await march.signalsAt(places.flatMap((x) => [x, side / 4, side / 2]));
march.dispose();

const [upstream, behind] = [20, 125];
const strengthOf = (own: Float64Array, frequency: number) =>
  Math.hypot(
    ...[Math.cos, Math.sin].map((wave) =>
      own.reduce((sum, value, at) => sum + value * wave(2 * Math.PI * frequency * times[at]), 0),
    ),
  );
for (const frequency of [500, 1000, 1500]) {
  const loss = 20 * Math.log10(strengthOf(times.map(pulse), frequency) / strengthOf(values[behind], frequency));
  console.log(`Transmission loss at ${frequency} Hz: ${loss.toFixed(1)} dB`);
}

// Until the liner's echo comes, the duct is a hard one.
const arrival = -places[upstream] / (speedOfSound * (1 - mach));
const gaps = times
  .filter((time) => time < delay + arrival + 3 * width)
  .map((time, at) => Math.abs(values[upstream][at] - pulse(time - arrival)));
console.log(`Check: the pulse that goes upstream is within ${(100 * Math.max(...gaps)).toFixed(1)}% of the plane wave`);
assert(Math.max(...gaps) < 0.05);

// A map has one scale for both axes, and decimetres suit milliseconds.
const rows = 150;
const last = 1000 * timeStep * rows;
const picture = fieldMap({
  title: "A pulse in a duct that is lined between the two lines",
  width: 760,
  grid: { x: [10 * start, 10 * end], y: [0, last], columns: places.length, rows },
  values: times.subarray(0, rows).reduce((all: number[], _, at) => all.concat(values.map((own) => own[at])), []),
  outlines: [linerStart, linerEnd].map((x) => [10 * x, 0, 10 * x, last]),
  x: { label: "x (dm), along the flow" },
  y: { label: "time (ms)" },
  color: { label: "pressure", range: [-1, 1] },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
