import type { CheckedMesh } from "@farfield/mesh";
import { cornersOf, measure, minus, type Point, plus, pointAt, weldedVertices } from "@farfield/mesh/internal";

/** The doubles of a site: its first corner, its edges to the other two, and its direction. */
export const RECORD = 12;

/** Panels, or points. A point is a panel without extent and with an area of 1, so that its integral is a value. */
export interface Sites {
  readonly count: number;
  /** A panel's direction is its normal. */
  readonly records: Float64Array;
  readonly centres: Float64Array;
  readonly radii: Float64Array;
  readonly areas: Float64Array;
  /** Only for panels: three numbers for each, which are equal where corners coincide. */
  readonly corners?: Int32Array;
}

export function panelsOf(mesh: CheckedMesh): Sites {
  const { areas, centroids, normals, radii } = measure(mesh);
  const records = new Float64Array(RECORD * areas.length);
  for (const panel of areas.keys()) {
    const [a, b, c] = cornersOf(mesh, panel);
    records.set([...a, ...minus(b, a), ...minus(c, a), ...normals.subarray(3 * panel, 3 * panel + 3)], RECORD * panel);
  }
  const welded = weldedVertices(mesh.vertices, 0);
  return {
    count: areas.length,
    records,
    centres: centroids,
    radii,
    areas,
    corners: mesh.triangles.map((vertex) => welded[vertex]),
  };
}

export function cornersAt({ records }: Sites, panel: number): Point[] {
  const row = (RECORD / 3) * panel;
  const first = pointAt(records, row);
  return [first, plus(first, pointAt(records, row + 1)), plus(first, pointAt(records, row + 2))];
}

/** A direction need not have unit length. */
export function pointsAt(positions: ArrayLike<number>, directions?: ArrayLike<number>): Sites {
  const [centres, count] = [Float64Array.from(positions), positions.length / 3];
  const records = new Float64Array(RECORD * count);
  for (let at = 0; at < centres.length; at++) {
    const place = RECORD * Math.floor(at / 3) + (at % 3);
    [records[place], records[place + 9]] = [centres[at], directions?.[at] ?? 0];
  }
  return { count, records, centres, radii: new Float64Array(count), areas: new Float64Array(count).fill(1) };
}

/** The surface curls of each panel's three linear functions: their opposite edges, over twice the area. */
export function curlsOf({ count, records, areas }: Sites): Float64Array {
  const curls = new Float64Array(9 * count);
  for (let panel = 0; panel < count; panel++) {
    for (let axis = 0; axis < 3; axis++) {
      const first = records[RECORD * panel + 3 + axis] / (2 * areas[panel]);
      const second = records[RECORD * panel + 6 + axis] / (2 * areas[panel]);
      curls[9 * panel + axis] = second - first;
      curls[9 * panel + 3 + axis] = -second;
      curls[9 * panel + 6 + axis] = first;
    }
  }
  return curls;
}
