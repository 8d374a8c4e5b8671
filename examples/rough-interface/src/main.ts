import assert from "node:assert";
import { roughInterface, scatterBeam } from "@farfield/elastic";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// The P wavelength in the cement is 1 cm.
const [CM, FREQUENCY] = [0.01, 300e3];
const cement = { density: 1400, pSpeed: 3000, sSpeed: 2000 };
const rock = { density: 2700, pSpeed: 6400, sSpeed: 3700 };

const vertices = roughInterface({
  ...{ from: -18 * CM, to: 22 * CM, segments: 480 },
  ...{ rmsHeight: 0.12 * CM, correlationLength: 1.2 * CM, seed: 7 },
});
const { displacement, traction, fieldAt, info } = await scatterBeam({
  media: [cement, rock],
  frequency: FREQUENCY,
  vertices,
  beam: { wave: "P", source: [-4.4 * CM, -12 * CM], angleDegrees: 20, width: 2 * CM, amplitude: 1e-9 },
  tolerance: 1e-3,
});
console.log(`${info.unknowns} unknowns, ${info.iterations} iterations: ${info.seconds.toFixed(1)} s`);
for (const warning of info.warnings) console.warn(warning);

// The mean power through a segment is (ω/2)·Im(t·ū) times its length.
let crossing = 0;
for (let at = 0; at < displacement.length; at += 2) {
  const [x0, z0, x1, z1] = vertices.subarray(2 * (at >> 2));
  const work = traction[at + 1] * displacement[at] - traction[at] * displacement[at + 1];
  crossing += Math.PI * FREQUENCY * work * Math.hypot(x1 - x0, z1 - z0);
}

// Far away, the P wave moves along the radius and the S wave across it, and each carries ρcω²|u|²/2.
const [RADIUS, STEPS] = [1000, 720];
const directions = Array.from({ length: STEPS }, (_, step) => (Math.PI * (step + 0.5)) / STEPS);
const far = await fieldAt(directions.flatMap((angle) => [RADIUS * Math.cos(angle), RADIUS * Math.sin(angle)]));
let leaving = 0;
for (const [step, angle] of directions.entries()) {
  for (const part of [0, 1]) {
    const [x, z] = [far.total[4 * step + part], far.total[4 * step + 2 + part]];
    const [along, across] = [x * Math.cos(angle) + z * Math.sin(angle), z * Math.cos(angle) - x * Math.sin(angle)];
    const intensity =
      2 * rock.density * (Math.PI * FREQUENCY) ** 2 * (rock.pSpeed * along ** 2 + rock.sSpeed * across ** 2);
    leaving += (intensity * Math.PI * RADIUS) / STEPS;
  }
}
const error = Math.abs(leaving / crossing - 1);
console.log(
  `Check: ${crossing.toFixed(3)} W/m cross the interface, and the far field differs by ${error.toExponential(1)}`,
);
assert(error < 1e-2);

const grid = { x: [-11, 17], y: [-9.5, 9.5], columns: 280, rows: 190 } as const;
const { total } = await fieldAt(gridPoints(grid, (x, z) => [x * CM, z * CM]));
const picture = fieldMap({
  title: "A P beam from cement (below) into rock",
  grid,
  values: Array.from({ length: total.length / 4 }, (_, point) => 1e9 * total[4 * point + 2]),
  outlines: [vertices.map((length) => length / CM)],
  x: { label: "x (cm)" },
  y: { label: "z (cm)" },
  color: { label: "displacement along z (nm)", palette: "diverging", range: [-0.6, 0.6] },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
