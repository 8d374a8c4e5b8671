// What smoothing does to the volume of each sheet: the integral of (x − p)·n/3, for one of its points p.
import { cornersOf, cross, dot, minus, type Point, pointAt } from "@farfield/mesh/internal";
import { triangleRule } from "@farfield/numerics";
import { patchOf } from "../skeleton/patch.js";
import type { Skeleton } from "../skeleton/skeleton.js";
import type { Tiles } from "../skeleton/tiles.js";
import type { Tables } from "./charts.js";

/** The p of each of the skeleton's triangles. */
function anchorsOf({ mesh, sheets }: Skeleton): (triangle: number) => Point {
  const anchors: Point[] = [];
  for (const [triangle, sheet] of sheets.entries()) anchors[sheet] ??= cornersOf(mesh, triangle)[0];
  return (triangle) => anchors[sheets[triangle]];
}

/** The part of the integral on the chart of each chosen tile. */
export function chartVolumesOf(skeleton: Skeleton, tiles: Tiles, chosen: Int32Array, tables: Tables): Float64Array {
  const { points, normals, weights } = tables;
  const [anchorOf, perChart] = [anchorsOf(skeleton), weights.length / chosen.length];
  return Float64Array.from(chosen, (tile, chart) => {
    const anchor = anchorOf(tiles.origins[tile]);
    let sum = 0;
    for (let node = chart * perChart; node < (chart + 1) * perChart; node++)
      sum += weights[node] * dot(minus(pointAt(points, node), anchor), pointAt(normals, node));
    return sum / 3;
  });
}

/** For each sheet, by which share the volume within the charts of all tiles differs from that within the tiles. */
export function volumeChangesOf(skeleton: Skeleton, tiles: Tiles, ofCharts: ArrayLike<number>): number[] {
  const [anchorOf, { nodes, weights }] = [anchorsOf(skeleton), triangleRule(4)];
  const [before, after] = [0, 1].map(() => skeleton.signs.map(() => 0));
  for (const [tile, origin] of tiles.origins.entries()) {
    const [sheet, patch] = [skeleton.sheets[origin], patchOf(tiles.mesh, tile)];
    after[sheet] += ofCharts[tile];
    for (const [k, node] of nodes.entries()) {
      const { point, byU, byV } = patch(...node);
      before[sheet] += (weights[k] / 6) * dot(minus(point, anchorOf(origin)), cross(byU, byV));
    }
  }
  return after.map((volume, sheet) => Math.abs(volume / before[sheet] - 1));
}
