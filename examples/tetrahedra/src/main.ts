import assert from "node:assert";
import { fileURLToPath } from "node:url";
import { readTetrahedralMeshFile } from "@farfield/io/node";
import { measureTriangles } from "@farfield/mesh";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { solvePoisson } from "@farfield/solver-tetrahedra";

// The plate is heated evenly from within, and all its surface is kept at 0. So −Δu = 1.
const { mesh } = await readTetrahedralMeshFile(fileURLToPath(new URL("../plate.msh", import.meta.url)));
const solution = await solvePoisson({ mesh, levels: 1, source: 1, boundaryValues: 0, tolerance: 1e-3 });
const { grid, density, info } = solution;
console.log(`${grid.levels.length} cells and ${density.length} triangles in ${info.seconds.toFixed(1)} s`);

// The density is the outward derivative. Nothing in the method forces the heat that leaves to be that which is made.
const { areas } = measureTriangles(grid.boundary);
const leaving = density.reduce((sum, slope, triangle) => sum - slope * areas[triangle], 0);
const error = Math.abs(leaving / grid.weights.reduce((volume, weight) => volume + weight) - 1);
console.log(`Check: the heat that leaves differs by ${error.toExponential(1)} from that which is made`);
assert(error < 1e-3);

const slice = { x: [-1.5, 1.5], y: [-1, 1], columns: 180, rows: 120 };
const picture = fieldMap({
  title: "A heated plate, halfway through its thickness",
  width: 600,
  grid: slice,
  values: await solution.evaluate(
    gridPoints(slice, (x, y) => [x, y, 0]),
    { outside: Number.NaN },
  ),
  color: { label: "temperature" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
