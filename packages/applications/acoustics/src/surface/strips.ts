// At a rim the pressure is the same on both sides. So a triangle with all its corners there holds no jump, and a hard screen
// that is one triangle wide would let all sound pass.
import { type CheckedMesh, refineMesh } from "@farfield/mesh";
import { edgesOf, following, pointAt, triangleOf } from "@farfield/mesh/internal";
import { rimOf } from "./seams.js";

/** The mesh with such strips four triangles wide, or the same object if it has none. The corner of a wider screen stays whole. */
export function withStripsSplit(mesh: CheckedMesh): CheckedMesh {
  const { triangles } = mesh;
  const onRim = new Set(rimOf(mesh).flatMap((side) => [triangles[side], triangles[following(side)]]));
  if (onRim.size === 0) return mesh;
  const { ofSide, first, items } = edgesOf(mesh);
  const isSilent = (side: number) => pointAt(triangles, triangleOf(side)).every((vertex) => onRim.has(vertex));
  const isStrip = Array.from({ length: triangles.length / 3 }, (_, triangle) =>
    pointAt(ofSide, triangle).every((edge) => items.subarray(first[edge], first[edge + 1]).every(isSilent)),
  );
  if (!isStrip.includes(true)) return mesh;
  const once = refineMesh(mesh, (triangle) => isStrip[triangle]);
  const isNew = (vertex: number) => 3 * vertex >= mesh.vertices.length;
  return refineMesh(once, (triangle) => pointAt(once.triangles, triangle).some(isNew));
}
