// A mesh as smooth sheets, which meet at lines: rims, ridges, the borders of groups, and edges of more than two triangles.
import type { CheckedMesh } from "@farfield/mesh";
import { dot, edgesOf, following, measure, pointAt, triangleOf } from "@farfield/mesh/internal";
import { cosineOf } from "../heuristics.js";

/** A mesh that knows its lines. */
export interface Sheets {
  readonly mesh: CheckedMesh;
  readonly normals: Float64Array;
  readonly areas: Float64Array;
  /** For each side, the other side of its edge, or −1 on a line. */
  readonly across: Int32Array;
}

/** `isLine` is asked about the edges with two sides that run against each other. All other edges are lines. */
export function sheetsOf(
  mesh: CheckedMesh,
  isLine: (side: number, other: number, normals: Float64Array) => boolean,
): Sheets {
  const [{ count, first, items }, { normals, areas }] = [edgesOf(mesh), measure(mesh)];
  const across = new Int32Array(mesh.triangles.length).fill(-1);
  for (let edge = 0; edge < count; edge++) {
    const [side, other] = [items[first[edge]], items[first[edge] + 1]];
    if (first[edge + 1] !== first[edge] + 2 || mesh.triangles[side] === mesh.triangles[other]) continue;
    if (!isLine(side, other, normals)) [across[side], across[other]] = [other, side];
  }
  return { mesh, normals, areas, across };
}

/** Ridges are where the normal turns by more than an angle in degrees. */
export function sheetsByAngle(mesh: CheckedMesh, ridgeAngle: number): Sheets {
  const least = cosineOf(ridgeAngle);
  return sheetsOf(mesh, (side, other, normals) => {
    const [a, b] = [triangleOf(side), triangleOf(other)];
    return mesh.groups?.[a] !== mesh.groups?.[b] || dot(pointAt(normals, a), pointAt(normals, b)) < least;
  });
}

export const preceding = (side: number): number => following(following(side));

/** The corners at the same vertex that can be reached from one without crossing a line. */
export function fanOf({ across }: Sheets, corner: number): number[] {
  const fan = [corner];
  let next = across[preceding(corner)];
  for (; next >= 0 && next !== corner; next = across[preceding(next)]) fan.push(next);
  if (next < 0) for (let side = across[corner]; side >= 0; side = across[following(side)]) fan.push(following(side));
  return fan;
}

/** Every fan, once. A vertex inside a sheet has one, and a vertex on a ridge has two. */
export function* fansOf(sheets: Sheets): Generator<number[]> {
  const isSeen = new Uint8Array(sheets.across.length);
  for (let corner = 0; corner < isSeen.length; corner++) {
    if (isSeen[corner]) continue;
    const fan = fanOf(sheets, corner);
    for (const member of fan) isSeen[member] = 1;
    yield fan;
  }
}
