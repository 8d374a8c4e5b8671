import { FarfieldError } from "@farfield/core";
import type { CheckedMesh, Mesh } from "@farfield/mesh";
import {
  checkMesh,
  defectAt,
  edgesOf,
  following,
  isDegenerate,
  refuseDefects,
  repeatedTriangles,
  weldedVertices,
} from "@farfield/mesh/internal";
import { MOST_TRIANGLES } from "../heuristics.js";

/** A checked copy of a mesh whose triangles all have a normal. */
export function readSurface(given: Mesh): CheckedMesh {
  if (given?.triangles?.length > 3 * MOST_TRIANGLES) {
    const problem = `mesh has ${given.triangles.length / 3} triangles, and the remesher's limit is ${MOST_TRIANGLES}`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; remesh it in parts.`);
  }
  const mesh = checkMesh(given);
  const repeated = repeatedTriangles(mesh);
  const flat = [...repeated.keys()].filter((triangle) => isDegenerate(mesh, triangle));
  const defects = flat.map((triangle) => defectAt("degenerate triangle", mesh, triangle));
  refuseDefects(defects, "mesh", "remeshing needs the normal of every triangle");
  if (repeated.includes(1))
    throw new FarfieldError(
      "BAD_MESH",
      `Triangle ${repeated.indexOf(1)} of mesh repeats another; use repairMesh first.`,
    );
  return mesh;
}

/** Triangles that share no edge, or face opposite ways across it, are held apart as at a ridge. */
export function seamWarnings(mesh: CheckedMesh): string[] {
  const [{ triangles }, { count, first, items }] = [mesh, edgesOf(mesh)];
  const [firsts, rims] = [weldedVertices(mesh.vertices), new Set<string>()];
  let seams = 0;
  for (let edge = 0; edge < count; edge++) {
    const sides = items.subarray(first[edge], first[edge + 1]);
    if (sides.length === 2) seams += Number(triangles[sides[0]] === triangles[sides[1]]);
    if (sides.length !== 1) continue;
    const ends = `${[sides[0], following(sides[0])].map((corner) => firsts[triangles[corner]]).sort()}`;
    seams += Number(rims.has(ends));
    rims.add(ends);
  }
  const problem = `At ${seams} of the mesh's edges, neighbours face opposite ways or share no vertices`;
  return seams > 0 ? [`${problem}, so those edges are kept as lines; use repairMesh first.`] : [];
}
