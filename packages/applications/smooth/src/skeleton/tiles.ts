// The skeleton's triangles, cut as finely as the width or the charts need. Cutting never changes its shape.
import type { Work } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import {
  cornersOf,
  measure,
  minus,
  nearestIn,
  norm,
  type Point,
  pointAt,
  pointIn,
  splitTriangles,
} from "@farfield/mesh/internal";
import { SphereSearch } from "@farfield/tree/internal";
import { GRADING, LEAST_SHARE } from "../heuristics.js";
import { PLACES, patchOf, sizeOf } from "./patch.js";
import type { Skeleton } from "./skeleton.js";

/** A mesh without hanging vertices, each of whose triangles is a part of one of the skeleton's. */
export interface Tiles {
  readonly mesh: CheckedMesh;
  readonly count: number;
  /** For each tile: that triangle, and where its own corners lie in it, as u, v and 0. */
  readonly origins: Int32Array;
  readonly corners: Float64Array;
}

const FLAT_PLACES = PLACES.map(([u, v]): Point => [u, v, 0]);

export function tilesOf({ mesh }: Skeleton): Tiles {
  const origins = new Int32Array(mesh.triangles.length / 3).map((_, triangle) => triangle);
  const whole = FLAT_PLACES.slice(0, 3).flat();
  return {
    mesh,
    count: origins.length,
    origins,
    corners: new Float64Array(9 * origins.length).map((_, at) => whole[at % 9]),
  };
}

export const cornersIn = ({ corners }: Tiles, tile: number): Point[] =>
  [0, 1, 2].map((k) => pointAt(corners, 3 * tile + k));

/** Tiles, and for each the number that it had before a split, or −1 if it is new. */
export type SplitTiles = Tiles & { readonly kept: Int32Array };

/** Halves the size of some tiles, and cuts their neighbours as far as that needs. */
export function splitTiles(tiles: Tiles, isChosen: (tile: number) => boolean, spared = 0): SplitTiles {
  const { mesh, parents, places } = splitTriangles(tiles.mesh, isChosen, spared);
  const count = parents.length;
  const kept = parents.map((parent, tile) =>
    parents[tile - 1] === parent || parents[tile + 1] === parent ? -1 : parent,
  );
  const [corners, midpoints] = [new Float64Array(9 * count), tiles.mesh.midpoints && new Float64Array(9 * count)];
  for (const [tile, parent] of parents.entries()) {
    // A whole tile keeps the order of its corners, and so its chart.
    if (kept[tile] >= 0) {
      mesh.triangles.set(pointAt(tiles.mesh.triangles, parent), 3 * tile);
      places.set([0, 1, 2], 3 * tile);
    }
    const [own, around] = [pointAt(places, tile).map((place) => FLAT_PLACES[place]), cornersIn(tiles, parent)];
    const patch = midpoints && patchOf(tiles.mesh, parent);
    for (const [k, [u, v]] of own.entries()) {
      const next = own[(k + 1) % 3];
      corners.set(pointIn(around, u, v), 9 * tile + 3 * k);
      if (patch) midpoints.set(patch((u + next[0]) / 2, (v + next[1]) / 2).point, 9 * tile + 3 * k);
    }
  }
  const origins = parents.map((parent) => tiles.origins[parent]);
  return { mesh: { ...mesh, ...(midpoints && { midpoints }) }, count, origins, corners, kept };
}

/** Cuts all tiles in four, so many times. */
export function* splitAll(tiles: Tiles, times: number): Work<Tiles> {
  let fine = tiles;
  for (let round = 0; round < times; round++) {
    fine = splitTiles(fine, () => true);
    yield;
  }
  return fine;
}

export const sizesOf = ({ mesh, count }: Tiles): Float64Array =>
  new Float64Array(count).map((_, tile) => sizeOf(cornersOf(mesh, tile)));

/** The sizes, but not far below those of the neighbours unless the tile is one of a whole region of small ones. */
export function sharedSizesOf(tiles: Tiles): Float64Array {
  const [sizes, { vertices, triangles }] = [sizesOf(tiles), tiles.mesh];
  const largest = new Float64Array(vertices.length / 3);
  for (const [corner, vertex] of triangles.entries())
    largest[vertex] = Math.max(largest[vertex], sizes[Math.floor(corner / 3)]);
  return sizes.map((size, tile) =>
    Math.max(size, LEAST_SHARE * Math.min(...pointAt(triangles, tile).map((vertex) => largest[vertex]))),
  );
}

/** The tiles that are far larger than others near them. The width would change within one of those. */
export function* steepTiles(tiles: Tiles): Work<Uint8Array> {
  const [sizes, shared, { centroids, radii }] = [sizesOf(tiles), sharedSizesOf(tiles), measure(tiles.mesh)];
  const { ratio, reach } = GRADING;
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const reaches = radii.map((radius, tile) => radius + (reach / ratio) * sizes[tile]);
  const [search, isSteep] = [new SphereSearch(centroids, reaches), new Uint8Array(tiles.count)];
  for (const [small, size] of shared.entries()) {
    if (small % 1024 === 0) yield;
    if (ratio * size >= largest) continue;
    const centre = pointAt(centroids, small);
    search.within(...centre, 0, (large) => {
      if (isSteep[large] || sizes[large] <= ratio * size) return;
      const corners = cornersOf(tiles.mesh, large);
      const [, u, v] = nearestIn(corners, centre);
      const distance = norm(minus(centre, pointIn(corners, u, v)));
      isSteep[large] = Number(distance < reach * size && sizes[large] > ratio * size + distance);
    });
  }
  return isSteep;
}
