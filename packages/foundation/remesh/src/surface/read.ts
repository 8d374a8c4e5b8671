import { FarfieldError } from "@farfield/core";
import type { CheckedMesh, Mesh } from "@farfield/mesh";
import { checkMesh, defectAt, isDegenerate, refuseDefects, repeatedTriangles } from "@farfield/mesh/internal";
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
