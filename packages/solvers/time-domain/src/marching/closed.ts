// Whether a surface has an inside, and faces away from it.
import { FarfieldError } from "@farfield/core";
import {
  boxAround,
  dot,
  minus,
  norm,
  Partition,
  type Point,
  placeOf,
  pointAt,
  solidAngle,
} from "@farfield/mesh/internal";
import { type Polygons, spanOf, type Triangle } from "./panels.js";

/** How many times triangles wind around a point: 1 in a body, 0 outside. */
export const windingOf = (triangles: readonly Triangle[], point: Point): number =>
  triangles.reduce((sum, triangle) => sum + solidAngle(triangle, point), 0) / (4 * Math.PI);

function checkEdges({ vertices, corners }: Polygons): void {
  const [unmatched, count] = [new Map<number, number>(), vertices.length / 3];
  for (const own of corners) {
    for (const [k, from] of own.entries()) {
      const to = own[(k + 1) % own.length];
      const key = Math.min(from, to) * count + Math.max(from, to);
      const sum = (unmatched.get(key) ?? 0) + Math.sign(to - from);
      if (sum) unmatched.set(key, sum);
      else unmatched.delete(key);
    }
  }
  for (const [key, sum] of unmatched) {
    const problem = Math.abs(sum) === 1 ? "is open" : "has elements that face opposite ways";
    throw new FarfieldError(
      "BAD_MESH",
      `The mesh ${problem} at ${placeOf(pointAt(vertices, key % count))}; give a closed one that faces outwards.`,
    );
  }
}

/** The triangles of each connected piece. */
function piecesOf({ vertices, corners }: Polygons): Triangle[][] {
  const partition = new Partition(vertices.length / 3);
  for (const own of corners) for (const vertex of own) partition.join(own[0], vertex);
  const { pieces, count } = partition.number(Int32Array.from(corners, ([first]) => first));
  const all = Array.from({ length: count }, (): Triangle[] => []);
  for (const [element, own] of corners.entries()) {
    const places = own.map((vertex) => pointAt(vertices, vertex));
    for (let k = 2; k < own.length; k++) all[pieces[element]].push([places[0], places[k - 1], places[k]]);
  }
  return all;
}

/** Refuses a surface with a gap, or with a piece that faces the wrong way. An obstacle in an enclosure faces inwards. */
export function checkClosed(mesh: Polygons, isEnclosure: boolean): void {
  checkEdges(mesh);
  const pieces = piecesOf(mesh).map((triangles) => ({
    triangles,
    ...boxAround(Float64Array.from(triangles.flat(2))),
  }));
  for (const piece of pieces) {
    const [[point]] = piece.triangles;
    const volume = piece.triangles.reduce((sum, own) => sum + dot(minus(own[0], point), spanOf(own)), 0);
    if (volume > 0 && !isEnclosure) continue;
    const around = pieces.filter(
      (other) => other.diagonal > piece.diagonal && norm(minus(point, other.middle)) < other.diagonal / 2,
    );
    const isHeld = around.reduce((sum, { triangles }) => sum + windingOf(triangles, point), 0) > 0.75;
    if (volume > 0 !== isHeld) continue;
    const problem = isHeld ? "lies in another piece, and faces outwards," : "faces inwards";
    throw new FarfieldError(
      "BAD_MESH",
      `The mesh ${problem} at ${placeOf(point)}; reverse the corners of that piece's elements.`,
    );
  }
}
