import assert from "node:assert";
import { leadField, nestedHead, surfacePotential } from "@farfield/eeg";
import { sphereMesh } from "@farfield/mesh";
import { surfaceMap } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

const layer = (radius: number, conductivity: number) => ({ mesh: sphereMesh({ radius }), conductivity });
const head = nestedHead([layer(0.087, 0.33), layer(0.092, 0.0042), layer(0.1, 0.33)]);

// About a square centimetre of cortex, in the wall of a fold below the top of the head.
const [height, moment] = [0.065, 2e-8];
const dipoles = { positions: [0, 0, height], moments: [moment, 0, 0] };

const { mesh, potential, info } = await surfacePotential({ head, dipoles });
const microvolts = potential.map((volts) => 1e6 * volts);
console.log(
  `${info.unknowns} unknowns in ${info.iterations} iterations: the scalp reaches ${Math.max(...microvolts).toFixed(2)} µV`,
);

// Straight above a dipole in a spherical head, the field is −μ₀qh/(8πz(z − h)²), whatever the conductivities.
const z = 0.12;
const { meg } = await leadField({ head, dipoles, coils: { positions: [0, 0, z], orientations: [0, 1, 0] } });
const error = Math.abs(meg[0] / ((-1e-7 * moment * height) / (2 * z * (z - height) ** 2)) - 1);
console.log(
  `Check: the field of ${(1e15 * meg[0]).toFixed(0)} fT has an error of ${error.toExponential(1)} against Sarvas's formula`,
);
assert(error < 1.5e-2);

const picture = surfaceMap({
  title: "The scalp above a dipole along x",
  width: 600,
  mesh,
  vertexValues: microvolts,
  from: [0, -0.6, 1],
  color: { label: "µV" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
