// How the pieces of a mesh lie in each other.
import type { CheckedMesh } from "@farfield/mesh";
import {
  cornersOf,
  edgesOf,
  Partition,
  type Point,
  pointIn,
  selectTriangles,
  TriangleSearch,
  triangleOf,
} from "@farfield/mesh/internal";

/** Only edges join them, so two bodies that share no more than some vertices are still two. */
export function piecesByEdges(mesh: CheckedMesh): { pieces: Int32Array; count: number } {
  const [{ ofSide, first, items }, count] = [edgesOf(mesh), mesh.triangles.length / 3];
  const partition = new Partition(count);
  for (const [side, edge] of ofSide.entries()) partition.join(triangleOf(side), triangleOf(items[first[edge]]));
  return partition.number(new Int32Array(count).map((_, triangle) => triangle));
}

/** The pieces whose bodies hold a point. They may overlap, so each counts its own crossings. */
export function piecesAround(
  search: TriangleSearch,
  pieces: Int32Array,
  onBody: Float64Array,
  point: Point,
): Set<number> {
  const around = new Set<number>();
  for (const triangle of search.onWayOut(point))
    if (onBody[triangle] && !around.delete(pieces[triangle])) around.add(pieces[triangle]);
  return around;
}

/** The mesh without the pieces that lie wholly inside a body, and a place where two of the others cut each other. */
export function outermost(mesh: CheckedMesh, onBody: Float64Array): { mesh: CheckedMesh; cut?: Point | undefined } {
  const { pieces, count } = piecesByEdges(mesh);
  if (count === 1) return { mesh };
  const search = new TriangleSearch(mesh);
  const crossings = [...search.crossings((a, b) => pieces[a] !== pieces[b])];
  const cutters = Array.from({ length: count }, (_, piece) => new Set([piece]));
  for (const [a, b] of crossings) {
    cutters[pieces[a]].add(pieces[b]);
    cutters[pieces[b]].add(pieces[a]);
  }
  const isHidden: boolean[] = [];
  for (const [triangle, piece] of pieces.entries()) {
    isHidden[piece] ??= [
      ...piecesAround(search, pieces, onBody, pointIn(cornersOf(mesh, triangle), 1 / 3, 1 / 3)),
    ].some((other) => !cutters[piece].has(other));
  }
  const isKept = (triangle: number) => !isHidden[pieces[triangle]];
  const cut = crossings.find((pair) => pair.every(isKept));
  return {
    mesh: isHidden.includes(true) ? selectTriangles(mesh, isKept) : mesh,
    cut: cut && cornersOf(mesh, cut[0])[0],
  };
}
