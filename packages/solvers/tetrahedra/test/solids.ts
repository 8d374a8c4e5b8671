import { fileURLToPath } from "node:url";
import { readTetrahedralMeshFile } from "@farfield/io/node";
import { pointAt } from "@farfield/mesh/internal";

export const tetrahedron = { vertices: [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1], tetrahedra: [0, 1, 2, 3] };

/** From Gmsh 4.8: a box of 2 × 2 × 1 around the origin, with a square hole of side 0.6 along z. */
export const { mesh: frame } = await readTetrahedralMeshFile(
  fileURLToPath(new URL("./fixtures/frame.msh", import.meta.url)),
);

export const atNodes = ({ nodes, weights }, f) => weights.map((_, node) => f(...pointAt(nodes, node)));
export const total = (values) => values.reduce((sum, x) => sum + x, 0);
export const cornersOf = (vertices, indices, element, count) =>
  Array.from(indices.subarray(count * element, count * (element + 1)), (vertex) => pointAt(vertices, vertex));

/** One product of a map that is still being planned. */
export async function productOf(planned, x) {
  const map = await planned;
  return map.apply(x).finally(map.dispose);
}
