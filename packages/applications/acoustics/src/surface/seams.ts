// A vertex in the middle of another triangle's side leaves a slit without width. CAD programs write those, or fill them with
// triangles that have no area. Sound would leak through a slit, so the side is split at the vertex.
import type { CheckedMesh } from "@farfield/mesh";
import { boxAround, edgesOf, following, pointAt, TriangleSearch, triangleOf } from "@farfield/mesh/internal";
import { ON_SURFACE } from "../heuristics.js";

/** A vertex lies on a side if its share of the third corner is below this, and of each end above it. */
const SLACK = 1e-6;

/** The sides that belong to one triangle alone. */
export function rimOf(mesh: CheckedMesh): number[] {
  const { count, first, items } = edgesOf(mesh);
  const edges = Array.from({ length: count }, (_, edge) => edge);
  return edges.filter((edge) => first[edge + 1] === first[edge] + 1).map((edge) => items[first[edge]]);
}

/** For some triangles, a side on the rim and a vertex of the rim that lies on it. */
function splitsOf(mesh: CheckedMesh): Map<number, { side: number; vertex: number }> {
  const [{ triangles, vertices }, rim] = [mesh, rimOf(mesh)];
  const splits = new Map<number, { side: number; vertex: number }>();
  if (rim.length === 0) return splits;
  const gap = ON_SURFACE * boxAround(vertices).diagonal;
  // Each side on the rim comes first in a triangle of its own.
  const strip = Int32Array.from(
    rim.flatMap((side) => [side, following(side), following(following(side))]),
    (corner) => triangles[corner],
  );
  const search = new TriangleSearch({ vertices, triangles: strip });
  for (const vertex of new Set(strip.filter((_, corner) => corner % 3 < 2))) {
    const isOther = (own: number) => !pointAt(strip, own).includes(vertex);
    const { triangle, weights, distance } = search.nearest(pointAt(vertices, vertex), isOther);
    if (distance <= gap && weights[2] < SLACK && Math.min(weights[0], weights[1]) > SLACK)
      splits.set(triangleOf(rim[triangle]), { side: rim[triangle], vertex });
  }
  return splits;
}

/** A slit with more vertices than this on one side stays open. */
const MOST_PASSES = 200;

/** The mesh with its slits closed. It keeps its vertices. */
export function withSeamsClosed(given: CheckedMesh): CheckedMesh {
  let mesh = given;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const splits = splitsOf(mesh);
    if (splits.size === 0) break;
    const [triangles, groups] = [[...mesh.triangles], mesh.groups && [...mesh.groups]];
    for (const [triangle, { side, vertex }] of splits) {
      triangles.push(vertex, triangles[following(side)], triangles[following(following(side))]);
      triangles[following(side)] = vertex;
      groups?.push(groups[triangle]);
    }
    mesh = { ...mesh, triangles: Int32Array.from(triangles), groups: groups && Int32Array.from(groups) };
  }
  return mesh;
}
