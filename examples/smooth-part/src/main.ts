import assert from "node:assert";
import { format, parse } from "node:path";
import { encodeLagrangeMesh } from "@farfield/io";
import { writeFileAtomically } from "@farfield/io/node";
import { flattenMesh } from "@farfield/mesh";
import { surfaceMap } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { smoothSurface } from "@farfield/smooth";

// A bushing with a hexagonal flange. Each corner of its outline is a ring: a radius, a height, and its number of sides.
const OUTLINE = [
  [6, 0, 12],
  [20, 0, 6],
  [20, 6, 6],
  [12, 6, 12],
  [11, 16, 12],
  [6, 16, 12],
];
const vertices = OUTLINE.flatMap(([radius, z, sides]) =>
  Array.from({ length: 12 }, (_, step) => {
    const [angle, reach] = [(Math.PI * step) / 6, sides === 6 && step % 2 ? radius * Math.cos(Math.PI / 6) : radius];
    return [reach * Math.cos(angle), reach * Math.sin(angle), z];
  }).flat(),
);
const triangles = Array.from({ length: 12 * OUTLINE.length }, (_, a) => {
  const b = a % 12 === 11 ? a - 11 : a + 1;
  const [c, d] = [b, a].map((below) => (below + 12) % (12 * OUTLINE.length));
  return [a, b, c, a, c, d];
}).flat();

const surface = await smoothSurface({ vertices, triangles }, { order: 6, sharpness: 4 });
const { points, normals, weights, gaussianCurvatures, parents, info } = surface;
console.log(
  `${triangles.length / 3} flat triangles became ${parents.length} curved ones in ${info.seconds.toFixed(1)} s`,
);

// A source in the metal sends all its flux through the surface, and a ring's curvature sums to nothing.
const SOURCE = [9.5, 0, 4];
let [flux, curvature] = [0, 0];
for (const [node, weight] of weights.entries()) {
  const offset = SOURCE.map((x, axis) => points[3 * node + axis] - x);
  const outwards = offset.reduce((sum, x, axis) => sum + x * normals[3 * node + axis], 0);
  flux += (weight * outwards) / (4 * Math.PI * Math.hypot(...offset) ** 3);
  curvature += weight * gaussianCurvatures[node];
}
console.log(`Check: the flux is off by ${(flux - 1).toExponential(1)}, and ∫K dA by ${curvature.toExponential(1)}`);
assert(Math.abs(flux - 1) < 1e-6 && Math.abs(curvature) < 1e-2);

const mesh = surface.toMesh();
await writeFileAtomically("dist/part.vtu", encodeLagrangeMesh({ mesh }, "vtu"));

const path = process.argv[2] ?? "dist/picture.png";
const view = {
  width: 560,
  from: [0.5, -1.3, 0.9],
  color: { label: "Mean curvature, 1/mm", range: [-0.6, 0.6], palette: "diverging" },
} as const;
const flat = new Float64Array(triangles.length / 3);
const before = surfaceMap({
  ...view,
  title: "Before",
  mesh: { vertices, triangles },
  triangleValues: flat,
  edges: true,
});
const after = surfaceMap({ ...view, title: "After", mesh: flattenMesh(mesh), vertexValues: mesh.meanCurvatures });
await savePlot(format({ ...parse(path), base: "", name: "before" }), before, { scale: 1 });
await savePlot(path, after, { scale: 1 });
