// Halving a needle makes three triangles, since the diagonals of earlier cuts are cut too. Their middles are needless. With
// those merged into a neighbour, a needle becomes a strip, whose triangles only double.
import {
  bucketsOf,
  cornersOf,
  cross,
  minus,
  norm,
  type Point,
  pointAt,
  rowsOf,
  selectTriangles,
} from "@farfield/mesh/internal";
import { MERGING } from "../heuristics.js";
import { patchOf } from "./patch.js";
import type { Skeleton } from "./skeleton.js";
import { cornersIn, type Tiles } from "./tiles.js";

const areaOf = ([a, b, c]: readonly Point[]) => cross(minus(b, a), minus(c, a))[2];

const longestOf = (corners: readonly Point[]) =>
  Math.max(...corners.map((corner, k) => norm(minus(corner, corners[(k + 1) % 3]))));

const tileOf = (corner: number) => Math.floor(corner / 3);

/** Whether the tile of a corner stays sound if that moves to where another corner is. */
function mayMove(tiles: Tiles, corner: number, onto: number): boolean {
  const { mesh, corners } = tiles;
  const [places, points] = [cornersIn(tiles, tileOf(corner)), cornersOf(mesh, tileOf(corner))];
  const moved = (old: readonly Point[], to: Point) => old.map((own, k) => (k === corner % 3 ? to : own));
  return (
    areaOf(moved(places, pointAt(corners, onto))) > MERGING.area * areaOf(places) &&
    longestOf(moved(points, pointAt(mesh.vertices, mesh.triangles[onto]))) < MERGING.length * longestOf(points)
  );
}

/** Merges the vertex of some corners into a close neighbour, if one will do. The tiles between them are gone. */
function merge(tiles: Tiles, star: readonly number[], isGone: Uint8Array): void {
  const { vertices, triangles } = tiles.mesh;
  const distanceTo = (other: number) =>
    norm(minus(pointAt(vertices, triangles[other]), pointAt(vertices, triangles[star[0]])));
  const around = star.map((corner) => 3 * tileOf(corner) + ((corner + 1) % 3));
  const reach = MERGING.distance * Math.max(...around.map(distanceTo));
  for (const onto of around.filter((other) => distanceTo(other) < reach)) {
    const staying = star.filter((corner) => !pointAt(triangles, tileOf(corner)).includes(triangles[onto]));
    if (!staying.every((corner) => mayMove(tiles, corner, onto))) continue;
    for (const corner of star) isGone[tileOf(corner)] = Number(!staying.includes(corner));
    for (const corner of staying) {
      triangles[corner] = triangles[onto];
      tiles.corners.set(pointAt(tiles.corners, onto), 3 * corner);
    }
    return;
  }
}

/** The middles of the sides of tiles, on a curved skeleton. */
function midpointsOf({ mesh }: Skeleton, tiles: Tiles): Float64Array {
  const midpoints = new Float64Array(9 * tiles.count);
  for (const [tile, origin] of tiles.origins.entries()) {
    const [patch, places] = [patchOf(mesh, origin), cornersIn(tiles, tile)];
    for (const [k, [u, v]] of places.entries()) {
      const next = places[(k + 1) % 3];
      midpoints.set(patch((u + next[0]) / 2, (v + next[1]) / 2).point, 9 * tile + 3 * k);
    }
  }
  return midpoints;
}

/** Only vertices from `firstNew` on may go, and only those inside one of the skeleton's triangles, so the shape stays. */
export function inStrips(skeleton: Skeleton, given: Tiles, firstNew: number): Tiles {
  const [{ vertices }, triangles, { origins }] = [given.mesh, given.mesh.triangles.slice(), given];
  const tiles = { ...given, mesh: { vertices, triangles }, corners: given.corners.slice() };
  const [{ first, items }, isGone] = [bucketsOf(triangles, vertices.length / 3), new Uint8Array(given.count)];
  // A vertex that has taken another's tiles stays, as its list of corners is out of date.
  const hasGrown = new Uint8Array(vertices.length / 3);
  for (let vertex = firstNew; vertex < hasGrown.length; vertex++) {
    const star = [...items.subarray(first[vertex], first[vertex + 1])].filter((corner) => !isGone[tileOf(corner)]);
    if (hasGrown[vertex] || star.some((corner) => origins[tileOf(corner)] !== origins[tileOf(star[0])])) continue;
    merge(tiles, star, isGone);
    for (const corner of star) hasGrown[triangles[corner]] = 1;
  }
  const left = origins.map((_, tile) => tile).filter((tile) => !isGone[tile]);
  const mesh = selectTriangles(tiles.mesh, (tile) => !isGone[tile]);
  const flat = { mesh, count: left.length, origins: rowsOf(origins, left, 1), corners: rowsOf(tiles.corners, left, 9) };
  return skeleton.mesh.midpoints ? { ...flat, mesh: { ...mesh, midpoints: midpointsOf(skeleton, flat) } } : flat;
}
