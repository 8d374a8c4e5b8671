// The caller's mesh as the boundary of some bodies.
import { FarfieldError } from "@farfield/core";
import { type CheckedMesh, repairMesh } from "@farfield/mesh";
import {
  boxAround,
  cornersOf,
  cross,
  dot,
  edgeDefects,
  edgesOf,
  flipTriangles,
  minus,
  norm,
  orientSheets,
  type Point,
  placeOf,
  pointAt,
  pointIn,
  refuseDefects,
  selectTriangles,
  TriangleSearch,
} from "@farfield/mesh/internal";
import { triangleRule } from "@farfield/numerics";
import { type Frame, flatPatch, patchOf } from "./patch.js";

/** A closed mesh that faces out of its bodies. */
export interface Skeleton {
  /** Moved so that `middle` is the origin. */
  readonly mesh: CheckedMesh;
  readonly middle: Point;
  readonly diagonal: number;
  /** For each triangle: the caller's number for it, and its closed sheet. */
  readonly numbers: Int32Array;
  readonly sheets: Int32Array;
  /** For each sheet: −1 if it bounds a cavity, and else 1. */
  readonly signs: readonly number[];
}

/** Beyond these, the fourth power of a length is no double. */
const [SMALLEST, LARGEST] = [1e-50, 1e50];

/** A sheet bounds a cavity if an odd number of others lie around it. */
function signsOf(mesh: CheckedMesh, sheets: Int32Array, count: number): number[] {
  if (count === 1) return [1];
  const search = new TriangleSearch(mesh);
  for (const [triangle] of search.crossings((a, b) => sheets[a] !== sheets[b])) {
    const place = placeOf(pointIn(cornersOf(mesh, triangle), 1 / 3, 1 / 3));
    throw new FarfieldError(
      "BAD_MESH",
      `Two bodies of the mesh cut or touch each other near ${place}; unite them, or move them apart.`,
    );
  }
  const signs: number[] = [];
  for (const [triangle, sheet] of sheets.entries()) {
    if (signs[sheet]) continue;
    const met = search.onWayOut(pointIn(cornersOf(mesh, triangle), 1 / 3, 1 / 3));
    signs[sheet] = met.filter((other) => sheets[other] !== sheet).length % 2 ? -1 : 1;
  }
  return signs;
}

/** Curved triangles leave a gap unless both give their edge the same midpoint. */
function refuseGaps(
  { midpoints }: CheckedMesh,
  { ofSide, first, items }: ReturnType<typeof edgesOf>,
  most: number,
): void {
  for (let side = 0; midpoints && side < ofSide.length; side++) {
    const [own, other] = [pointAt(midpoints, side), pointAt(midpoints, items[first[ofSide[side]]])];
    if (norm(minus(own, other)) <= most) continue;
    throw new FarfieldError(
      "BAD_MESH",
      `Two triangles of the mesh give their edge the midpoints ${placeOf(own)} and ${placeOf(other)}; give both the same.`,
    );
  }
}

/** No width helps on a curved triangle that faces backwards somewhere inside. */
function refuseTangles(mesh: CheckedMesh, numbers: Int32Array): void {
  const { nodes } = triangleRule(4);
  const normalOf = ({ byU, byV }: Frame) => cross(byU, byV);
  for (const [triangle, number] of mesh.midpoints ? numbers.entries() : []) {
    const [patch, front] = [patchOf(mesh, triangle), normalOf(flatPatch(cornersOf(mesh, triangle))(0, 0))];
    if (nodes.every((node) => dot(normalOf(patch(...node)), front) > 0)) continue;
    throw new FarfieldError(
      "BAD_MESH",
      `Triangle ${number} (counted from 0), near ${placeOf(cornersOf(mesh, triangle)[0])}, folds over; mend its midpoints.`,
    );
  }
}

/** Welds a mesh, turns it outwards, and refuses it unless it is closed. */
export function skeletonOf(given: CheckedMesh): Skeleton {
  // A stray vertex far away would set the distance for welding.
  const { vertices, triangles, midpoints } = selectTriangles(given, () => true);
  const { diagonal } = boxAround(vertices);
  if (!(diagonal >= SMALLEST && diagonal <= LARGEST))
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `The mesh is ${diagonal} across; use units in which that is from ${SMALLEST} to ${LARGEST}.`,
    );
  // A group for each triangle keeps track of those that the repair leaves.
  const groups = new Int32Array(triangles.length / 3).map((_, triangle) => triangle);
  const repair = repairMesh({ vertices, triangles, midpoints, groups, groupNames: Array.from(groups, () => "") });
  const { groups: numbers = groups, groupNames: _, ...mesh } = repair.mesh;
  const edges = edgesOf(mesh);
  const need = "smoothing needs a closed surface";
  // A triangle without area is no fault if the surface is closed without it, as at the pole of a globe.
  const faults = repair.defects.filter(({ kind }) => kind !== "degenerate triangle");
  refuseDefects(faults, "The mesh", need);
  if (edgeDefects(mesh, edges).length > 0) refuseDefects(repair.defects, "The mesh", need);
  refuseGaps(mesh, edges, 1e-9 * diagonal);
  refuseTangles(mesh, numbers);

  const { ofTriangle: sheets, count } = orientSheets(mesh, edges);
  const signs = signsOf(mesh, sheets, count);
  flipTriangles(mesh, (triangle) => signs[sheets[triangle]] < 0);
  const box = boxAround(mesh.vertices);
  for (const points of [mesh.vertices, mesh.midpoints ?? []])
    for (let at = 0; at < points.length; at++) points[at] -= box.middle[at % 3];
  return { mesh, ...box, numbers, sheets, signs };
}
