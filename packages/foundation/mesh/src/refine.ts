import { FarfieldError, quote } from "@farfield/core";
import { rowsOf } from "./combine.js";
import { minus, norm, pointAt, pointIn } from "./geometry.js";
import { type CheckedMesh, checkMesh, MAX_TRIANGLES, type Mesh } from "./mesh.js";
import { edgesOf, following, triangleOf } from "./topology.js";

/**
 * Splits each chosen triangle, by default every one, in four. Others are split as far as it takes to leave no vertex on an
 * edge, and across their longest side first, which keeps them from growing thin. New vertices lie at the `midpoints` of
 * a curved mesh, and the result is flat. Old vertices keep their numbers, and triangles their order.
 */
export function refineMesh(given: Mesh, isChosen: (triangle: number) => boolean = () => true): CheckedMesh {
  const mesh = checkMesh(given);
  if (typeof isChosen !== "function")
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `isChosen is ${quote(isChosen)}; pass a function of a triangle's number.`,
    );
  return splitTriangles(mesh, isChosen).mesh;
}

/** A refined mesh, and where its triangles lie in the old ones. */
export interface Split {
  readonly mesh: CheckedMesh;
  readonly parents: Int32Array;
  /** For each corner of each triangle: 0 to 2 for a corner of its parent, and 3 to 5 for the middle of a side. */
  readonly places: Uint8Array;
}

/** A chosen triangle keeps the sides that are shorter than the share `spared` of its longest. */
export function splitTriangles(mesh: CheckedMesh, isChosen: (triangle: number) => boolean, spared = 0): Split {
  const { triangles, midpoints } = mesh;
  const { count, ofSide, first, items } = edgesOf(mesh);
  const endsOf = (side: number) => [side, following(side)].map((corner) => pointAt(mesh.vertices, triangles[corner]));
  const lengths = Float64Array.from(triangles, (_, side) => norm(minus(endsOf(side)[0], endsOf(side)[1])));
  const longestOf = (triangle: number) =>
    [3 * triangle, 3 * triangle + 1, 3 * triangle + 2].reduce((a, b) => (lengths[b] > lengths[a] ? b : a));

  const [middles, cut] = [new Int32Array(count).fill(-1), [] as number[]];
  const mark = (side: number) => {
    if (middles[ofSide[side]] < 0) middles[ofSide[side]] = mesh.vertices.length / 3 + cut.push(side) - 1;
  };
  for (let side = 0; side < triangles.length; side += 3) {
    if (!isChosen(side / 3)) continue;
    const least = spared * lengths[longestOf(side / 3)];
    for (const own of [side, side + 1, side + 2]) if (!(lengths[own] < least)) mark(own);
  }
  for (const side of cut)
    for (const other of items.subarray(first[ofSide[side]], first[ofSide[side] + 1]))
      mark(longestOf(triangleOf(other)));
  const total = ofSide.reduce((sum, edge) => sum + Number(middles[edge] >= 0), triangles.length / 3);
  if (total > MAX_TRIANGLES)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `The mesh would get ${total} triangles, more than the limit of ${MAX_TRIANGLES}; refine fewer.`,
    );

  const vertices = new Float64Array(mesh.vertices.length + 3 * cut.length);
  vertices.set(mesh.vertices);
  for (const side of cut) {
    const [from, to] = endsOf(side);
    vertices.set(midpoints ? pointAt(midpoints, side) : pointIn([from, to, to], 0.5, 0), 3 * middles[ofSide[side]]);
  }
  const [refined, parents, places] = [new Int32Array(3 * total), new Int32Array(total), new Uint8Array(3 * total)];
  for (let triangle = 0, done = 0; 3 * triangle < triangles.length; triangle++) {
    const vertexAt = (place: number) =>
      place < 3 ? triangles[3 * triangle + place] : middles[ofSide[3 * triangle + place - 3]];
    const [a, b, c] = [0, 1, 2].map((turn) => (longestOf(triangle) + turn) % 3);
    const [ab, bc, ca] = [a, b, c].map((side) => (vertexAt(3 + side) < 0 ? -1 : 3 + side));
    const halves = () => [
      ...(ca < 0 ? [a, ab, c] : [a, ab, ca, ca, ab, c]),
      ...(bc < 0 ? [ab, b, c] : [ab, b, bc, ab, bc, c]),
    ];
    const parts = ab < 0 ? [a, b, c] : bc >= 0 && ca >= 0 ? [a, ab, ca, ab, b, bc, ca, bc, c, bc, ca, ab] : halves();
    places.set(parts, 3 * done);
    refined.set(parts.map(vertexAt), 3 * done);
    parents.fill(triangle, done, done + parts.length / 3);
    done += parts.length / 3;
  }
  const named = mesh.groups && { groups: rowsOf(mesh.groups, parents, 1), groupNames: mesh.groupNames };
  return { mesh: { vertices, triangles: refined, ...named }, parents, places };
}
