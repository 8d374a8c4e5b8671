// Places on a mesh. A search walks from a triangle nearby and crosses no line, so it never jumps to the far side of a thin body.
import { cornersOf, minus, nearestIn, norm, type Point, pointAt, pointIn, triangleOf } from "@farfield/mesh/internal";
import type { Line } from "./lines.js";
import { fanOf, type Sheets } from "./sheets.js";

/** A place as its shares of three vertices. */
export interface Blend {
  readonly vertices: Point;
  readonly weights: Point;
}

/** A place inside a sheet. */
export interface Found extends Blend {
  readonly triangle: number;
  readonly point: Point;
  readonly distance: number;
}

export const blendAt = (vertex: number): Blend => ({ vertices: [vertex, vertex, vertex], weights: [1, 0, 0] });

/** The value at a place of a field with `width` numbers at each vertex. */
export function blended(field: ArrayLike<number>, width: number, { vertices, weights }: Blend): number[] {
  const values: number[] = [];
  for (let part = 0; part < width; part++) {
    const first = field[width * vertices[0] + part];
    const second = field[width * vertices[1] + part];
    values.push(first + weights[1] * (second - first) + weights[2] * (field[width * vertices[2] + part] - first));
  }
  return values;
}

function nearestOn({ mesh }: Sheets, triangle: number, target: Point): Found {
  const corners = cornersOf(mesh, triangle);
  const weights = nearestIn(corners, target);
  const point = pointIn(corners, weights[1], weights[2]);
  return {
    triangle,
    vertices: pointAt(mesh.triangles, triangle),
    weights,
    point,
    distance: norm(minus(point, target)),
  };
}

/** Goes from a triangle to its neighbours for as long as they come nearer to a point. */
export function walk(sheets: Sheets, start: number, target: Point): Found {
  for (let best = nearestOn(sheets, start, target); ; ) {
    const { triangle, weights } = best;
    const [corner, opposite] = [weights.indexOf(1), weights.indexOf(0)];
    if (opposite < 0) return best;
    const sides =
      corner < 0 ? [sheets.across[3 * triangle + ((opposite + 1) % 3)]] : fanOf(sheets, 3 * triangle + corner);
    for (const side of sides) {
      if (side < 0 || triangleOf(side) === triangle) continue;
      const other = nearestOn(sheets, triangleOf(side), target);
      if (other.distance < best.distance) best = other;
    }
    if (best.triangle === triangle) return best;
  }
}

export function along({ vertices, stations }: Line, station: number): Blend {
  let [low, high] = [0, stations.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stations[middle] <= station) low = middle;
    else high = middle;
  }
  const share = (station - stations[low]) / (stations[high] - stations[low]);
  return { vertices: [vertices[low], vertices[high], vertices[high]], weights: [1 - share, share, 0] };
}
