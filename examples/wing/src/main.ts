import assert from "node:assert";
import { chart } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { gmres } from "@farfield/solver-krylov";
import { inducedVelocity } from "@farfield/vortex";

// A flat elliptic wing of span 2 in the plane z = 0. The stream has the speed 1, and comes from ahead and below.
const [aspectRatio, attack, strips, rows, stations, wakeStep] = [6, 0.15, 40, 4, 50, 0.1];
const stream = [Math.cos(attack), 0, Math.sin(attack)];
const range = (count: number) => [...Array(count).keys()];

/** The lattice lies a quarter of a panel behind the wing, which puts each panel's middle at three quarters of its chord. */
function latticeAt(strip: number, row: number): number[] {
  const y = (2 * strip) / strips - 1;
  const chord = (8 / (Math.PI * aspectRatio)) * Math.sqrt(1 - y * y);
  return [chord * ((row + 0.25) / rows - 0.25), y, 0];
}
const edges = range(strips + 1);
const panels = range(strips).flatMap((strip) => range(rows).map((row) => [strip, row]));
const cornersOf = ([strip, row]: number[]) => [0, rows + 1, rows + 2, 1].map((step) => strip * (rows + 1) + row + step);
const mesh = {
  vertices: edges.flatMap((strip) => range(rows + 1).flatMap((row) => latticeAt(strip, row))),
  triangles: panels.map(cornersOf).flatMap(([a, b, c, d]) => [a, b, c, a, c, d]),
};
const middles = panels.flatMap(([strip, row]) =>
  [0, 1, 2].map((axis) => (latticeAt(strip, row + 0.5)[axis] + latticeAt(strip + 1, row + 0.5)[axis]) / 2),
);

// A line trails from each edge of a strip, at first along the stream.
let wake = edges.map((edge) =>
  range(stations + 1).map((at) => latticeAt(edge, rows).map((x, axis) => x + at * wakeStep * stream[axis])),
);

/** The wing and its wake in one call. What the last panels carry leaves with the wake, and not along the trailing edge. */
function velocityOf(doublets: ArrayLike<number>, targets: ArrayLike<number>, coreRadius: number, tolerance: number) {
  const last = (strip: number) => (strip >= 0 && strip < strips ? doublets[strip * rows + rows - 1] : 0);
  const trailingEdge = {
    starts: range(strips).flatMap((strip) => wake[strip][0]),
    ends: range(strips).flatMap((strip) => wake[strip + 1][0]),
    circulations: range(strips).map(last),
  };
  const lines = {
    starts: wake.flatMap((line) => line.slice(0, -1).flat()),
    ends: wake.flatMap((line) => line.slice(1).flat()),
    circulations: edges.flatMap((edge) => range(stations).map(() => last(edge - 1) - last(edge))),
    coreRadius,
  };
  const wing = { mesh, doublets: Array.from(doublets).flatMap((doublet) => [doublet, doublet]) };
  return inducedVelocity({ panels: wing, filaments: [trailingEdge, lines], targets, tolerance });
}

// No flow goes through the wing.
const { solution: doublets } = await gmres({
  operator: async (trial: Float64Array) =>
    (await velocityOf(trial, middles, 0, 1e-8)).velocity.filter((_, at) => at % 3 === 2),
  rhs: panels.map(() => -stream[2]),
  tolerance: 1e-6,
});

// The lift is the circulation summed along the span, and Helmbold's formula gives it for an elliptic wing.
const circulation = range(strips).reduce((sum, strip) => sum + doublets[strip * rows + rows - 1], 0) * (2 / strips);
const lift = (2 * circulation * aspectRatio) / 4;
const expected = (2 * Math.PI * aspectRatio * stream[2]) / (2 + Math.hypot(2, aspectRatio));
console.log(`Check: the lift coefficient is ${lift.toFixed(3)}, against Helmbold's ${expected.toFixed(3)}`);
assert(Math.abs(lift / expected - 1) < 0.04);

// A wake bears no force, so its lines follow the flow. Each round settles them a little farther downstream.
for (let round = 0; round < stations; round++) {
  const halfway = wake.flatMap((line) =>
    line.slice(1).flatMap((point, at) => point.map((x, axis) => (x + line[at][axis]) / 2)),
  );
  const { velocity } = await velocityOf(doublets, halfway, 0.08, 1e-3);
  wake = wake.map(([start], edge) => {
    const line = [start];
    for (const at of range(stations))
      line.push(line[at].map((x, axis) => x + wakeStep * (stream[axis] + velocity[3 * (edge * stations + at) + axis])));
    return line;
  });
}

/** Seen from behind, above and to one side. NaN lifts the pen. */
function drawn(label: string, lines: number[][][]) {
  const points = lines.flatMap((line) => [...line, [Number.NaN, 0, 0]]);
  return {
    label,
    x: points.map(([x, y]) => y + 0.35 * x),
    y: points.map(([x, y, z]) => 1.5 * (z - x * Math.tan(attack)) - 0.2 * x + 0.15 * y),
  };
}
const lattice = [
  ...edges.map((edge) => [latticeAt(edge, 0), latticeAt(edge, rows)]),
  ...range(rows + 1).map((row) => edges.map((edge) => latticeAt(edge, row))),
];
const picture = chart({
  title: "The wake of an elliptic wing",
  width: 640,
  series: [drawn("wake", wake), drawn("wing", lattice)],
  x: { label: "across the view (half spans)" },
  y: { label: "up the view" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
