import { checkWhole, countPoints, FarfieldError, MAX_POINTS, quote } from "@farfield/core";
import { expect, expectOneOf, readObject } from "@farfield/fmm/internal";
import { LONGEST, SHORTEST } from "../cells.js";
import type { ElevationGrid } from "../types.js";

/** No ground lies farther from the datum, in metres; a larger number marks missing data. */
const HIGHEST = 1e5;

/**
 * A grid is taken for one in degrees if it fits on the globe, and either its cells are a quarter of a unit at most, or its
 * ground rises by more than five units for each one that it runs, on average.
 */
function looksGeographic({ west, south, cellWidth, cellHeight, columns, rows, elevations }: ElevationGrid): boolean {
  const [east, north] = [west + columns * cellWidth, south + rows * cellHeight];
  if (west + cellWidth < -180 || east - cellWidth > 360 || south + cellHeight < -90 || north - cellHeight > 90)
    return false;
  if (Math.max(cellWidth, cellHeight) <= 0.25) return true;
  let [rise, run] = [0, 0];
  for (let cell = 1; cell < elevations.length; cell++) {
    const step = Math.abs(elevations[cell] - elevations[cell - 1]);
    if (cell % columns > 0 && step >= 0) [rise, run] = [rise + step, run + cellWidth];
  }
  return rise > 5 * run;
}

function checkUnit(grid: ElevationGrid): void {
  const { unit, west, south, cellWidth } = grid;
  if (unit === "metre" || (unit === undefined && !looksGeographic(grid))) return;
  const where = `it starts at (${west}, ${south}), with cells of ${Number(cellWidth.toPrecision(6))}`;
  const found = unit ? `is in ${unit === "foot" ? "feet" : "degrees"}` : "seems to be in degrees";
  const otherwise = unit ? "" : ', or say that it is in metres (unit: "metre", or --metres)';
  throw new FarfieldError(
    "UNSUPPORTED",
    `The grid ${found}: ${where}; project it to metres first, such as with gdalwarp -t_srs and its UTM zone${otherwise}.`,
  );
}

export function readGrid(given: unknown): ElevationGrid {
  const names = ["west", "south", "cellWidth", "cellHeight", "columns", "rows", "elevations", "unit"];
  const grid = readObject("grid", given, names) as unknown as ElevationGrid;
  const { columns, rows, elevations } = grid;
  for (const name of ["west", "south"] as const)
    expect(Number.isFinite(grid[name]), `grid.${name}`, grid[name], "give a finite number");
  for (const name of ["cellWidth", "cellHeight"] as const) {
    const isLength = typeof grid[name] === "number" && grid[name] >= SHORTEST && grid[name] <= LONGEST;
    expect(isLength, `grid.${name}`, grid[name], "give a positive length in metres");
  }
  for (const name of ["columns", "rows"] as const) checkWhole(`grid.${name}`, grid[name], 1, MAX_POINTS);
  expectOneOf("grid.unit", grid.unit, ["metre", "degree", "foot"]);
  // Its first value may be NaN, which an array of points would be refused for.
  const length = countPoints("grid.elevations", { 0: 0, length: elevations?.length ?? elevations }, 1);
  const remedy = `give one for each of the ${columns} × ${rows} cells`;
  expect(length === columns * rows, "The number of elevations", length, remedy, "LENGTH_MISMATCH");
  for (let cell = 0; cell < length; cell++) {
    if (typeof elevations[cell] === "number" && !(Math.abs(elevations[cell]) > HIGHEST)) continue;
    const place = `column ${(cell % columns) + 1} and row ${Math.floor(cell / columns) + 1} from the south`;
    const advice = `give metres within ${HIGHEST} of the datum, or mark the cell as having no data`;
    throw new FarfieldError("INVALID_ARGUMENT", `The elevation in ${place} is ${quote(elevations[cell])}; ${advice}.`);
  }
  checkUnit(grid);
  return grid;
}
