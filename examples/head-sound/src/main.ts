import assert from "node:assert";
import { parseArgs } from "node:util";
import { scatter } from "@farfield/acoustics";
import { readMeshFile } from "@farfield/io/node";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { roughHead } from "./head.js";

const { values: flags, positionals } = parseArgs({
  options: { mesh: { type: "string" }, scale: { type: "string" }, frequency: { type: "string" } },
  allowPositionals: true,
});
const given = flags.mesh === undefined ? roughHead() : (await readMeshFile(flags.mesh)).mesh;
const mesh = { vertices: given.vertices.map((x) => x * Number(flags.scale ?? 1)), triangles: given.triangles };

const [low, high] = [Math.min, Math.max].map((pick) =>
  [0, 1, 2].map((axis) => mesh.vertices.filter((_, at) => at % 3 === axis).reduce((a, b) => pick(a, b))),
);
const middle = low.map((x, axis) => (x + high[axis]) / 2);
const size = Math.max(...low.map((x, axis) => high[axis] - x));

// The wave comes from the front left. By default the mesh is 1.5 wavelengths across.
const direction = [-0.6, -0.8, 0];
const frequency = Number(flags.frequency ?? ((1.5 * 343) / size).toPrecision(2));
const sound = await scatter({ mesh, frequency, surface: "hard", incident: { direction }, edgesPerWavelength: 6 });
console.log(`Solved for ${sound.info.unknowns} pressures at ${frequency} Hz in ${sound.info.iterations} iterations`);
for (const warning of sound.info.warnings) console.warn(warning);

// The optical theorem: a hard body scatters as much power as it takes from the wave behind it.
const COUNT = 600;
const spiral = Array.from({ length: COUNT }, (_, index) => {
  const [z, angle] = [1 - (2 * index + 1) / COUNT, Math.PI * (3 - Math.sqrt(5)) * index];
  return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
});
const scattered = ((4 * Math.PI) / COUNT) * (await sound.farField(spiral.flat())).reduce((sum, x) => sum + x * x, 0);
const taken = ((4 * Math.PI) / sound.wavenumber) * (await sound.farField(direction))[1];
const error = Math.abs(scattered / taken - 1);
console.log(
  `Check: the cross-section, ${scattered.toPrecision(3)} m², meets the optical theorem to ${error.toExponential(1)}`,
);
assert(error < 0.02 || flags.mesh !== undefined);

const around = (axis: number, half: number) => [middle[axis] - half * size, middle[axis] + half * size];
const grid = { x: around(0, 1.6), y: around(1, 1.2), columns: 240, rows: 180 };
const { total, inside } = await sound.nearField(gridPoints(grid, (x, y) => [x, y, middle[2]]));
const picture = fieldMap({
  title: `The sound around a hard ${flags.mesh === undefined ? "head" : "body"} at ${frequency} Hz`,
  width: 640,
  grid,
  values: Float64Array.from(inside, (flag, at) => (flag ? Number.NaN : Math.hypot(total[2 * at], total[2 * at + 1]))),
  x: { label: "x (m)" },
  y: { label: "y (m)" },
  color: { label: "pressure ÷ incident", range: [0, 2] },
});
await savePlot(positionals[0] ?? "dist/picture.png", picture, { scale: 1 });
