import { sphereMesh } from "@farfield/mesh";

/** Where each bump points, its height as a share of the radius, and how narrow it is: a nose and two ears. */
const BUMPS = [
  { towards: [1, 0, 0], height: 0.3, narrowness: 45 },
  { towards: [0, 1, 0], height: 0.2, narrowness: 60 },
  { towards: [0, -1, 0], height: 0.2, narrowness: 60 },
];

const HALF_AXES = [0.098, 0.076, 0.11];

/** A rough head in metres, which looks along x. */
export function roughHead() {
  const { vertices, triangles } = sphereMesh();
  const shaped = vertices.map((x, at) => {
    const point = vertices.subarray(at - (at % 3));
    const rises = BUMPS.map(({ towards, height, narrowness }) => {
      const cosine = towards.reduce((sum, part, axis) => sum + part * point[axis], 0);
      return height * Math.exp(narrowness * (cosine - 1));
    });
    return x * HALF_AXES[at % 3] * rises.reduce((sum, rise) => sum + rise, 1);
  });
  return { vertices: shaped, triangles };
}
