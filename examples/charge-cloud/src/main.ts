import assert from "node:assert";
import { encodeVoxels } from "@farfield/io";
import { writeFileAtomically } from "@farfield/io/node";
import { laplace3d } from "@farfield/kernel-laplace";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { volumePotential } from "@farfield/solver-volume";

// Three atoms, each a narrow positive core in a wide negative cloud. The middle one has drawn charge from the others.
const blobs = [
  { centre: [0, -0.12], charge: 4, width: 0.04 },
  { centre: [0, -0.1], charge: -4.8, width: 0.2 },
  ...[-0.4, 0.4].flatMap((x) => [
    { centre: [x, 0.2], charge: 1, width: 0.03 },
    { centre: [0.9 * x, 0.17], charge: -0.6, width: 0.14 },
  ]),
];

function density(x: number, y: number, z: number): number {
  let sum = 0;
  for (const { centre, charge, width } of blobs) {
    const square = ((x - centre[0]) ** 2 + (y - centre[1]) ** 2 + z * z) / width ** 2;
    if (square < 50) sum += (charge / (Math.sqrt(Math.PI) * width) ** 3) * Math.exp(-square);
  }
  return sum;
}

const domain = { min: [-1, -1, -1], max: [1, 1, 1] };
const potential = await volumePotential({ kernel: laplace3d(), source: density, domain, tolerance: 1e-4 });
const { cells, depth, degree, seconds } = potential.info;
console.log(`${cells} cells of degree ${degree}, to depth ${depth}: ${seconds.toFixed(1)} s`);

// Clear of all blobs, each acts as a point charge.
const probe = [0.3, 0.8, 0.5];
const exact = blobs.reduce(
  (sum, { centre, charge }) =>
    sum + charge / (4 * Math.PI * Math.hypot(probe[0] - centre[0], probe[1] - centre[1], probe[2])),
  0,
);
const error = Math.abs(potential.at(probe)[0] / exact - 1);
console.log(`Check: outside the cloud, the error against Coulomb's law is ${error.toExponential(1)}`);
assert(error < 1e-4);

await writeFileAtomically("dist/potential.vtu", encodeVoxels(potential.voxels({ name: "potential", subdivisions: 4 })));

// With one voxel for each cell, the first four corners of those that stand on the plane z = 0 outline the cells there.
const { positions, corners } = potential.voxels({ subdivisions: 1 });
const outlines: number[][] = [];
for (let first = 0; first < corners.length; first += 8)
  if (positions[3 * corners[first] + 2] === 0)
    outlines.push(
      [0, 1, 3, 2, 0].flatMap((corner) => [
        ...positions.subarray(3 * corners[first + corner], 3 * corners[first + corner] + 2),
      ]),
    );

const grid = { x: [-1, 1], y: [-1, 1], columns: 300, rows: 300 } as const;
const picture = fieldMap({
  title: "The potential of a bent molecule, and the cells that hold it",
  grid,
  values: potential.at(gridPoints(grid, (x, y) => [x, y, 0])),
  outlines,
  color: { label: "potential", palette: "diverging", range: [-0.25, 0.25] },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
