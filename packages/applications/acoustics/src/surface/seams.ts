// Sound leaks through the finest slit, and mesh files have two kinds. Patches that were rounded apart leave a hairline, whose
// vertices are welded. A vertex in the middle of another triangle's side leaves a slit without width, and the side is split there.
import { type CheckedMesh, repairMesh } from "@farfield/mesh";
import {
  boxAround,
  edgesOf,
  following,
  minus,
  norm,
  placeOf,
  pointAt,
  TriangleSearch,
  triangleOf,
  weldedVertices,
} from "@farfield/mesh/internal";
import { HAIRLINE, NARROW_GAP } from "../heuristics.js";

/** A vertex lies on a side if its share of the third corner is below this, and of each end above it. */
const SLACK = 1e-6;

/** The sides that belong to one triangle alone. */
export function rimOf(mesh: CheckedMesh): number[] {
  const { count, first, items } = edgesOf(mesh);
  const edges = Array.from({ length: count }, (_, edge) => edge);
  return edges.filter((edge) => first[edge + 1] === first[edge] + 1).map((edge) => items[first[edge]]);
}

const lengthOf = ({ vertices, triangles }: CheckedMesh, side: number) =>
  norm(minus(pointAt(vertices, triangles[side]), pointAt(vertices, triangles[following(side)])));

export const rimLengthOf = (mesh: CheckedMesh): number =>
  rimOf(mesh).reduce((sum, side) => sum + lengthOf(mesh, side), 0);

/** The mesh welded within a distance, if that closes a gap. A graded rim would only lose its shortest edges. */
function weldedShut(mesh: CheckedMesh, weld: number): CheckedMesh | undefined {
  const rim = rimLengthOf(mesh);
  if (rim === 0) return undefined;
  const { mesh: welded } = repairMesh(mesh, { weld });
  return rim - rimLengthOf(welded) > Math.min(rim / 2, 1e-3 * boxAround(mesh.vertices).diagonal) ? welded : undefined;
}

/** A gap this narrow is more likely a fault than a slot. */
export function gapWarnings(mesh: CheckedMesh): string[] {
  const shortest = mesh.triangles.reduce((least, _, side) => Math.min(least, lengthOf(mesh, side)), Infinity);
  const weld = Number((NARROW_GAP * shortest).toPrecision(1));
  if (!weldedShut(mesh, weld)) return [];
  const vertex = weldedVertices(mesh.vertices, weld).findIndex((first, own) => first !== own);
  const problem = `The mesh has a gap at ${placeOf(pointAt(mesh.vertices, vertex))} that is far narrower than its triangles`;
  return [`${problem}, and sound passes through it; if that is not meant, weld its vertices within ${weld}.`];
}

/** For some triangles, a side on the rim and a vertex of the rim that lies on it. */
function splitsOf(mesh: CheckedMesh): Map<number, { side: number; vertex: number }> {
  const [{ triangles, vertices }, rim] = [mesh, rimOf(mesh)];
  const splits = new Map<number, { side: number; vertex: number }>();
  if (rim.length === 0) return splits;
  const gap = HAIRLINE * boxAround(vertices).diagonal;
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

/** The mesh with its slits closed, or the same object if it has none. */
export function withSeamsClosed(given: CheckedMesh): CheckedMesh {
  let mesh = weldedShut(given, HAIRLINE * boxAround(given.vertices).diagonal) ?? given;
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
