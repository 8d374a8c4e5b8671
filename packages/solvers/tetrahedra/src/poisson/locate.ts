import type { CheckedTetrahedralMesh } from "@farfield/mesh";
import { outerFaces, type Point, pointAt, sixVolumesOf } from "@farfield/mesh/internal";
import { SphereSearch } from "@farfield/tree/internal";
import { spheresOf } from "../grid/spheres.js";

/** A point lies on a face if it is within this share of the tetrahedron's height, or within the rounding of its coordinates. */
const MARGIN = 1e-9;

export type Location = "inside" | "boundary" | "outside";

/** Tells where a point lies, for a mesh whose volumes are positive. */
export function locatorOf(mesh: CheckedTetrahedralMesh): (point: Point) => Location {
  const [{ vertices, tetrahedra }, outer] = [mesh, outerFaces(mesh)];
  const spheres = spheresOf(tetrahedra.length, 4, (corner, axis) => vertices[3 * tetrahedra[corner] + axis]);
  const search = new SphereSearch(
    spheres.filter((_, at) => at % 4 < 3),
    spheres.filter((_, at) => at % 4 === 3).map((radius) => 1.001 * radius),
  );
  return (point) => {
    const rounding = 16 * Number.EPSILON * Math.hypot(...point);
    let location: Location = "outside";
    search.within(...point, 0, (cell) => {
      const corners = [0, 1, 2, 3].map((corner) => pointAt(vertices, tetrahedra[4 * cell + corner]));
      const margin = MARGIN * sixVolumesOf(corners) + rounding * spheres[4 * cell + 3] ** 2;
      const volumes = corners.map((_, corner) => sixVolumesOf(corners.with(corner, point)));
      if (location === "boundary" || volumes.some((volume) => volume < -margin)) return;
      location = volumes.some((volume, face) => volume <= margin && (outer[cell] >> face) & 1) ? "boundary" : "inside";
    });
    return location;
  };
}
