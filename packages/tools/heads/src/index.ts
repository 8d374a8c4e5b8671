// Heads whose potentials are known, in the form that `@farfield/eeg` takes.
import { type CheckedMesh, type Mesh, measureTriangles, refineMesh, sphereMesh } from "@farfield/mesh";
import { potentialError, type Spheres, spherePotential } from "@farfield/testing";

export const layersOf = ({ radii, conductivities }: Spheres, subdivisions: number) =>
  radii.map((radius, layer) => ({ mesh: sphereMesh({ radius, subdivisions }), conductivity: conductivities[layer] }));

/** A half of the octahedron |x| + |y| + |z| = 1, or the square between its halves, refined and blown up to a ball. */
function fanTo(apex: number, radius: number, subdivisions: number): Mesh {
  const vertices = [1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, apex];
  let mesh: Mesh = { vertices, triangles: [0, 1, 2, 3].flatMap((corner) => [corner, (corner + 1) % 4, 4]) };
  for (let step = 0; step < subdivisions; step++) mesh = refineMesh(mesh);
  const blownUp = Array.from(mesh.vertices, (x, at) => {
    const point = [0, 1, 2].map((axis) => mesh.vertices[at - (at % 3) + axis]);
    return x && (x * radius * point.reduce((sum, own) => sum + Math.abs(own), 0)) / Math.hypot(...point);
  });
  return { vertices: blownUp, triangles: mesh.triangles };
}

/** Two half balls that share a disc at z = 0, within a sphere. With equal halves it is a pair of concentric spheres. */
export function splitSphere({ radii, conductivities }: Spheres, subdivisions: number, south = conductivities[0]) {
  const partOf = (apex: number, ...between: [string, string]) => ({
    mesh: fanTo(apex, radii[0], subdivisions + 1),
    between,
  });
  const scalp = { mesh: sphereMesh({ radius: radii[1], subdivisions }), between: ["shell", "air"] as [string, string] };
  return {
    surfaces: [partOf(1, "north", "shell"), partOf(-1, "south", "shell"), partOf(0, "north", "south"), scalp],
    conductivities: { north: conductivities[0], south, shell: conductivities[1], air: 0 },
  };
}

/** What `surfacePotential` returns. */
interface Scalp {
  readonly mesh: CheckedMesh;
  readonly space: string;
  readonly potential: Float64Array;
  readonly sources: number;
}

export const columnOf = (values: Float64Array, columns: number, column: number): Float64Array =>
  values.filter((_, at) => at % columns === column);

/** The error of each dipole's scalp potential against the series, at the vertices or the centroids. */
export function scalpErrors(
  scalp: Scalp,
  spheres: Spheres,
  dipoles: Record<"positions" | "moments", readonly number[]>,
): number[] {
  const points = scalp.space === "P1" ? scalp.mesh.vertices : measureTriangles(scalp.mesh).centroids;
  return Array.from({ length: scalp.sources }, (_, dipole) => {
    const [position, moment] = [dipoles.positions, dipoles.moments].map((all) => all.slice(3 * dipole, 3 * dipole + 3));
    return potentialError(
      columnOf(scalp.potential, scalp.sources, dipole),
      spherePotential(spheres, position, moment, points),
    );
  });
}
