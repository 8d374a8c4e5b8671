// A grid given as the middles of its cells, in any order. Cells that are left out have no data.
import { readParticles } from "../read.js";
import type { ReadRequest } from "../request.js";
import type { Scanner } from "../text/scanner.js";
import { MOST_CELLS, type Raster } from "./raster.js";

/** A point may miss the middle of its cell by this share of it, since files round their coordinates. */
const SLACK = 0.02;

/** Scattered points fit some very fine grid, nearly all of which is empty. */
const MOST_CELLS_A_POINT = 20;

/** The evenly spaced lines that some coordinates seem to lie on. */
function linesOf(points: ArrayLike<number>, axis: number): { first: number; step: number; count: number } {
  const sorted = new Float64Array(points.length / 3).map((_, point) => points[3 * point + axis]).sort();
  const gaps: number[] = [];
  const rounding = 1e-12 * Math.max(Math.abs(sorted[0]), Math.abs(sorted[sorted.length - 1]));
  for (let at = 1; at < sorted.length; at++)
    if (sorted[at] - sorted[at - 1] > rounding) gaps.push(sorted[at] - sorted[at - 1]);
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  const steps = gaps.reduce((sum, gap) => sum + Math.round(gap / least), 0);
  return { first: sorted[0], step: steps && (sorted[sorted.length - 1] - sorted[0]) / steps, count: steps + 1 };
}

/** The grid whose cells have some points x, y, value as their middles, or why there is none. @internal */
export function gridOfPoints(points: ArrayLike<number>): Raster | string {
  const [across, up] = [0, 1].map((axis) => linesOf(points, axis));
  const [cellWidth, cellHeight, columns, rows] = [
    across.step || up.step,
    up.step || across.step,
    across.count,
    up.count,
  ];
  if (!cellWidth) return "a grid needs points at two places at least, to show the size of its cells";
  const scattered =
    "the points do not lie on a regular grid along the axes; interpolate them to one, such as with gdal_grid";
  if (columns * rows > Math.min(MOST_CELLS, (MOST_CELLS_A_POINT * points.length) / 3)) return scattered;
  const elevations = new Float64Array(columns * rows).fill(Number.NaN);
  for (let at = 0; at < points.length; at += 3) {
    const [x, y] = [(points[at] - across.first) / cellWidth, (points[at + 1] - up.first) / cellHeight];
    const [column, row] = [Math.round(x), Math.round(y)];
    if (Math.abs(x - column) > SLACK || Math.abs(y - row) > SLACK) return scattered;
    if (!Number.isNaN(elevations[row * columns + column]))
      return `two points lie at (${points[at]}, ${points[at + 1]})`;
    elevations[row * columns + column] = points[at + 2];
  }
  return {
    west: across.first - cellWidth / 2,
    south: up.first - cellHeight / 2,
    cellWidth,
    cellHeight,
    columns,
    rows,
    elevations,
  };
}

/** A table has only finite numbers, so "nan" is read as this one, which has as many letters. */
const MISSING = "9e9";

function withoutNans(text: Uint8Array): Uint8Array {
  const [bytes, replacement] = [new Uint8Array(text), new TextEncoder().encode(MISSING)];
  const letter = (at: number) => String.fromCharCode(bytes[at] | 0x20);
  for (let at = 1; at < bytes.length; at++) {
    if ((bytes[at] | 0x20) !== 0x6e || letter(at + 1) + letter(at + 2) !== "an") continue;
    if (!/[a-z]/.test(letter(at - 1) + letter(at + 3))) bytes.set(replacement, at);
  }
  return bytes;
}

export async function readXyz(
  { bytes }: Scanner,
  request: ReadRequest,
  signal: AbortSignal | undefined,
): Promise<Raster> {
  const { name, columns, decimal } = request;
  const { positions, warnings } = await readParticles(withoutNans(bytes), {
    name,
    columns,
    decimal,
    signal,
    format: "table",
    inputs: {},
  });
  request.warnings.push(...warnings);
  for (let at = 0; at < positions.length; at += 3)
    if (Math.abs(positions[at]) === Number(MISSING) || Math.abs(positions[at + 1]) === Number(MISSING))
      throw request.error(`point ${at / 3 + 1} has no position`);
  const raster = gridOfPoints(positions);
  if (typeof raster === "string") throw request.error(raster);
  return {
    ...raster,
    elevations: raster.elevations.map((value) => (Math.abs(value) === Number(MISSING) ? Number.NaN : value)),
  };
}
