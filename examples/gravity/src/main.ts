import assert from "node:assert";
import { GRAVITATIONAL_CONSTANT, gravity } from "@farfield/gravity";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

// 5 km square and 2.5 km deep, in cubes of 50 m. Densities are contrasts to the rock around, in kg/m³.
const [across, down, side] = [100, 50, 50];
const widths = (count: number) => new Array<number>(count).fill(side);
const mesh = { corner: [0, 0, 0], x: widths(across), y: widths(across), z: widths(down) };
const bodies = [
  { east: 1900, north: 2900, depth: 1200, radius: 900, density: -250 },
  { east: 3600, north: 1500, depth: 500, radius: 300, density: 1200 },
];

// Cells go from west to east, then from south to north, then downwards.
const densities = new Float64Array(across * across * down).map((_, cell) => {
  const indices = [cell % across, Math.floor(cell / across) % across, Math.floor(cell / across ** 2)];
  const [x, y, z] = indices.map((index) => (index + 0.5) * side);
  return bodies.find((body) => Math.hypot(x - body.east, y - body.north, z - body.depth) < body.radius)?.density ?? 0;
});

const grid = { x: [0, 5000], y: [0, 5000], columns: 200, rows: 200 };
const stations = gridPoints(grid, (x, y) => [x, y, 0]);
const { gz, info } = await gravity({ mesh, densities, stations });
console.log(`${info.cells} cells with mass at ${gz.length} stations in ${info.seconds.toFixed(1)} s`);

// Outside it, a ball pulls as its mass would from its centre. What differs is the steps of the cells.
const expected = gz.map((_, at) =>
  bodies.reduce((sum, { east, north, depth, radius, density }) => {
    const distance = Math.hypot(stations[3 * at] - east, stations[3 * at + 1] - north, depth);
    return sum + (1e5 * GRAVITATIONAL_CONSTANT * (4 / 3) * Math.PI * radius ** 3 * density * depth) / distance ** 3;
  }, 0),
);
const error = Math.hypot(...gz.map((value, at) => value - expected[at])) / Math.hypot(...expected);
console.log(`Check: the map differs by ${error.toExponential(1)} from that of two point masses`);
assert(error < 1e-2);

const picture = fieldMap({
  title: "A salt dome and an ore body",
  width: 600,
  grid,
  values: gz,
  x: { label: "east (m)" },
  y: { label: "north (m)" },
  color: { label: "gz (mGal)" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
