// Solids. Face k of tetrahedron t is the number 4t + k, and lies opposite its corner k.
import { FarfieldError, quote } from "@farfield/core";
import { cross, dot, minus, norm, type Point, placeOf, pointAt } from "./geometry.js";
import { type CheckedMesh, indicesBelow, readGroups, readRows } from "./mesh.js";
import { bucketsOf } from "./topology.js";

/** A solid of tetrahedra, which meet in whole faces. */
export interface TetrahedralMesh {
  /** x0 y0 z0 x1 y1 z1 … */
  readonly vertices: ArrayLike<number>;
  /** Four indices of vertices, from 0 and in any order, for each tetrahedron. */
  readonly tetrahedra: ArrayLike<number>;
  /** Named parts of the solid: for each tetrahedron, its place in `groupNames`. */
  readonly groups?: ArrayLike<number> | undefined;
  readonly groupNames?: readonly string[] | undefined;
}

/** A tetrahedral mesh that Farfield made or read. */
export interface CheckedTetrahedralMesh extends TetrahedralMesh {
  readonly vertices: Float64Array;
  readonly tetrahedra: Int32Array;
  readonly groups?: Int32Array | undefined;
}

/** The corners of each face of a tetrahedron of positive volume, anticlockwise from outside. */
export const FACES = [
  [1, 2, 3],
  [0, 3, 2],
  [0, 1, 3],
  [0, 2, 1],
] as const;

/** A tetrahedron is flat if six times its volume is below this share of the cube of an edge. */
const FLATNESS = 1e-10;

/** Positive if the first three corners run anticlockwise as the last one sees them. */
export const sixVolumesOf = ([a, b, c, d]: readonly Point[]): number =>
  dot(cross(minus(b, a), minus(c, a)), minus(d, a));

/** A copy in typed arrays in which every volume is positive, or an error that calls the mesh `name`. */
export function checkTetrahedra(mesh: TetrahedralMesh, name = "mesh"): CheckedTetrahedralMesh {
  if (typeof mesh !== "object" || mesh === null)
    throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(mesh)}; pass { vertices, tetrahedra }.`);
  if (mesh.tetrahedra === undefined && "triangles" in mesh) {
    const remedy = "pass { vertices, tetrahedra }, such as readTetrahedralMesh gives";
    throw new FarfieldError("INVALID_ARGUMENT", `${name} is a surface of triangles; ${remedy}.`);
  }
  const vertices = readRows(`${name}.vertices`, mesh.vertices, 3);
  const rows = readRows(`${name}.tetrahedra`, mesh.tetrahedra, 4);
  const tetrahedra = indicesBelow(`${name}.tetrahedra`, rows, vertices.length / 3, "vertices");
  if (tetrahedra.length === 0)
    throw new FarfieldError("INVALID_ARGUMENT", `${name} has no tetrahedra; give at least one.`);
  for (let at = 0; at < tetrahedra.length; at += 4) {
    const corners = [0, 1, 2, 3].map((corner) => pointAt(vertices, tetrahedra[at + corner]));
    const longest = Math.max(...corners.map((corner) => norm(minus(corner, corners[0]))));
    const share = sixVolumesOf(corners) / longest ** 3;
    if (!(Math.abs(share) > FLATNESS)) {
      const problem = `Tetrahedron ${at / 4} of ${name}, at ${placeOf(corners[0])}, has no volume`;
      throw new FarfieldError("BAD_MESH", `${problem}; mesh the solid again.`);
    }
    if (share < 0) tetrahedra.subarray(at + 2, at + 4).reverse();
  }
  return { vertices, tetrahedra, ...readGroups(mesh, name, tetrahedra.length / 4, "tetrahedra") };
}

/** For each tetrahedron of positive volume, a bit for each face that it shares with no other. */
export function outerFaces({ vertices, tetrahedra }: CheckedTetrahedralMesh): Uint8Array {
  const cornerOf = (face: number, corner: number) => tetrahedra[face - (face % 4) + FACES[face % 4][corner % 3]];
  const lowest = tetrahedra.map((_, face) => Math.min(cornerOf(face, 0), cornerOf(face, 1), cornerOf(face, 2)));
  const { first, items } = bucketsOf(lowest, vertices.length / 3);
  const [outer, faces] = [new Uint8Array(tetrahedra.length / 4).fill(15), new Map<number, number>()];
  for (let vertex = 0; vertex + 1 < first.length; vertex++) {
    faces.clear();
    for (const face of items.subarray(first[vertex], first[vertex + 1])) {
      const start = cornerOf(face, 0) === vertex ? 0 : cornerOf(face, 1) === vertex ? 1 : 2;
      const [next, last] = [cornerOf(face, start + 1), cornerOf(face, start + 2)];
      // The two tetrahedra at a face go round it in opposite directions.
      const [twin, opposite] = [faces.get(next * first.length + last), faces.get(last * first.length + next)];
      if (twin !== undefined) {
        const problem = `Tetrahedra ${twin >> 2} and ${face >> 2} of the mesh overlap at ${placeOf(pointAt(vertices, vertex))}`;
        throw new FarfieldError("BAD_MESH", `${problem}; mesh the solid again.`);
      }
      faces.set(next * first.length + last, face);
      if (opposite !== undefined) for (const each of [face, opposite]) outer[each >> 2] &= ~(1 << (each % 4));
    }
  }
  return outer;
}

/** Only the vertices that some indices name, in their order, and the indices for those. */
export function withUsedVertices(vertices: Float64Array, indices: Int32Array): [Float64Array, Int32Array] {
  const places = new Int32Array(vertices.length / 3).fill(-1);
  for (const vertex of indices) places[vertex] = 0;
  let count = 0;
  for (let vertex = 0; vertex < places.length; vertex++) if (places[vertex] === 0) places[vertex] = count++;
  return [vertices.filter((_, at) => places[Math.floor(at / 3)] >= 0), indices.map((vertex) => places[vertex])];
}

/** The faces whose bits are set, in order. */
export function surfaceOf({ vertices, tetrahedra }: CheckedTetrahedralMesh, faces: Uint8Array): CheckedMesh {
  const corners: number[] = [];
  for (let face = 0; face < tetrahedra.length; face++)
    if ((faces[face >> 2] >> (face % 4)) & 1)
      for (const corner of FACES[face % 4]) corners.push(tetrahedra[face - (face % 4) + corner]);
  const [used, triangles] = withUsedVertices(vertices, Int32Array.from(corners));
  return { vertices: used, triangles };
}

/** The surface of a solid, with the normals pointing out of it. */
export function boundaryOf(mesh: TetrahedralMesh): CheckedMesh {
  const checked = checkTetrahedra(mesh);
  return surfaceOf(checked, outerFaces(checked));
}
