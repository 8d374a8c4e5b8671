import { FarfieldError, quote } from "@farfield/core";
import { selectTriangles } from "./combine.js";
import { type Defect, defectAt, edgeDefects, isDegenerate } from "./defects.js";
import { type CheckedMesh, checkMesh, type Mesh } from "./mesh.js";
import { orientSheets } from "./orient.js";
import { bucketsOf, edgesOf } from "./topology.js";
import { weldedVertices } from "./weld.js";

/** The options of {@link repairMesh}. */
export interface RepairOptions {
  /** Vertices no farther apart than this become one. By default 1e-9 of the mesh's size. */
  readonly weld?: number | undefined;
}

/** What {@link repairMesh} returns. */
export interface Repair {
  /** The vertices and triangles that are left keep their order. */
  readonly mesh: CheckedMesh;
  /** How many vertices were welded to others, how many repeated triangles dropped, and how many triangles turned over. */
  readonly mended: { readonly welded: number; readonly repeated: number; readonly flipped: number };
  /** What could not be mended. Degenerate triangles are listed, and left out of `mesh`. */
  readonly defects: readonly Defect[];
}

/** Whether each triangle has the same vertices as an earlier one. */
export function repeatedTriangles({ vertices, triangles }: CheckedMesh): Uint8Array {
  const sorted = triangles.slice();
  for (let at = 0; at < sorted.length; at += 3) sorted.subarray(at, at + 3).sort();
  const [repeated, seen] = [new Uint8Array(sorted.length / 3), new Set<number>()];
  const count = vertices.length / 3;
  const { first, items } = bucketsOf(
    sorted.filter((_, corner) => corner % 3 === 0),
    count,
  );
  for (let vertex = 0; vertex < count; vertex++) {
    for (const triangle of items.subarray(first[vertex], first[vertex + 1])) {
      const key = sorted[3 * triangle + 1] * count + sorted[3 * triangle + 2];
      repeated[triangle] = Number(seen.has(key));
      seen.add(key);
    }
    if (seen.size > 0) seen.clear();
  }
  return repeated;
}

/**
 * Welds vertices that coincide, drops repeated triangles and unused vertices, and makes neighbours face the same way:
 * outwards, where the surface is closed. Lists what else is wrong.
 */
export function repairMesh(given: Mesh, { weld }: RepairOptions = {}): Repair {
  const original = checkMesh(given);
  if (weld !== undefined && !(typeof weld === "number" && weld >= 0 && weld < Infinity))
    throw new FarfieldError("INVALID_ARGUMENT", `weld is ${quote(weld)}; give a distance of at least 0.`);
  const firsts = weldedVertices(original.vertices, weld);
  const welded = { ...original, triangles: original.triangles.map((vertex) => firsts[vertex]) };
  const repeated = repeatedTriangles(welded);

  const degenerate: Defect[] = [];
  // A triangle without area may still close a surface. One with fewer than three vertices does not.
  const closed = selectTriangles(welded, (triangle) => {
    if (repeated[triangle]) return false;
    if (isDegenerate(welded, triangle)) degenerate.push(defectAt("degenerate triangle", welded, triangle));
    const [a, b, c] = welded.triangles.subarray(3 * triangle, 3 * triangle + 3);
    return a !== b && b !== c && c !== a;
  });
  const edges = edgesOf(closed);
  const atEdges = edgeDefects(closed, edges);
  const { flipped, oneSided } = orientSheets(closed, edges);
  const mesh = selectTriangles(closed, (triangle) => !isDegenerate(closed, triangle));
  if (mesh.triangles.length === 0)
    throw new FarfieldError("BAD_MESH", "No triangle of the mesh has an area; check its coordinates.");
  const total = (flags: Uint8Array) => flags.reduce((sum, flag) => sum + flag, 0);
  return {
    mesh,
    mended: {
      welded: firsts.reduce((sum, first, vertex) => sum + Number(first !== vertex), 0),
      repeated: total(repeated),
      flipped: total(flipped),
    },
    defects: [
      ...atEdges,
      ...degenerate,
      ...oneSided.map((triangle) => defectAt("one-sided surface", closed, triangle)),
    ],
  };
}
