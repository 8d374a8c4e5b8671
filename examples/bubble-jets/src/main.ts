import assert from "node:assert";
import { type BubbleCloudOptions, type BubbleShapes, simulateBubbles } from "@farfield/bubbles";
import { readCase } from "@farfield/io";
import { readFileWith } from "@farfield/io/node";
import { surfaceMap } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

const { settings } = await readFileWith(readCase<string>, "case.json", { kinds: ["bubbles"], hasEnd: true });
const options = settings as unknown as BubbleCloudOptions;

const moments = [2.5e-6, 3.8e-6, 4.1e-6, 4.4e-6];
const frames: BubbleShapes[] = [];
const { energyErrors, centers } = await simulateBubbles({
  ...options,
  onStep: (cloud) => cloud.time >= moments[frames.length] && frames.push(cloud.shapes()),
});

const error = Math.max(...energyErrors.map(Math.abs));
const way = centers[0][centers[0].length - 3] - centers[0][0];
console.log(`The outer bubbles come ${(1e6 * way).toFixed(1)} µm nearer to the middle one.`);
console.log(`Check: the energy is kept to ${(100 * error).toFixed(2)}% of the greatest kinetic energy`);
assert(error < 0.01 && way > 0);

// One row for each moment, in micrometres. The half in front is cut away, so that the jets show.
const [vertices, triangles, speeds]: number[][] = [[], [], []];
for (const [row, { mesh, velocity }] of frames.entries()) {
  const first = speeds.length;
  for (let at = 0; at < mesh.vertices.length; at += 3) {
    const [x, y, z] = mesh.vertices.subarray(at, at + 3).map((metres) => 1e6 * metres);
    vertices.push(x, y - [0, 25, 43, 64][row], z);
    speeds.push(velocity[at]);
  }
  for (let at = 0; at < mesh.triangles.length; at += 3) {
    const corners = Array.from(mesh.triangles.subarray(at, at + 3), (vertex) => first + vertex);
    if (corners.every((vertex) => vertices[3 * vertex + 2] < 0.01)) triangles.push(...corners);
  }
}
const picture = surfaceMap({
  title: `Cut open, in µm, after ${moments.map((time) => (1e6 * time).toFixed(1)).join(", ")} µs`,
  mesh: { vertices, triangles },
  vertexValues: speeds,
  color: { label: "velocity along x, m/s", range: [-20, 20], palette: "diverging" },
  width: 1000,
  edges: true,
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
