// Esri's ASCII raster: a header of names and numbers, and then the rows from the north. GDAL adds dx and dy.
import { quote } from "@farfield/core";
import { pause, type Scanner } from "../text/scanner.js";
import { checkCells, type Raster } from "./raster.js";

const KEYS = [
  "ncols",
  "nrows",
  "xllcorner",
  "yllcorner",
  "xllcenter",
  "yllcenter",
  "cellsize",
  "dx",
  "dy",
  "nodata_value",
];

/** Reads the next word if it is a name of the header. */
export function nextKey(scanner: Scanner): string | undefined {
  if (!scanner.hasMore()) return undefined;
  const start = scanner.at;
  const word = scanner.word("a name").toLowerCase();
  if (KEYS.includes(word)) return word;
  scanner.at = start;
  return undefined;
}

export async function readEsriAscii(scanner: Scanner, signal: AbortSignal | undefined): Promise<Raster> {
  const header = new Map<string, number>();
  for (let key = nextKey(scanner); key; key = nextKey(scanner)) {
    if (header.has(key)) throw scanner.error(`the header has ${key} twice`);
    header.set(key, key === "nodata_value" ? scanner.valueOrNan(key) : scanner.valueInLine(key));
  }
  const entry = (keys: readonly string[], isValid: (value: number) => boolean, wanted: string) => {
    const key = keys.find((own) => header.has(own));
    const value = header.get(key ?? "");
    if (value === undefined) throw scanner.error(`the header ends without ${keys.join(" or ")}`);
    if (!isValid(value)) throw scanner.request.error(`${key} is ${quote(value)}; it must be ${wanted}`);
    return value;
  };
  const [columns, rows] = ["ncols", "nrows"].map((key) =>
    entry([key], (count) => Number.isInteger(count) && count > 0, "a whole number of at least 1"),
  );
  const [cellWidth, cellHeight] = ["dx", "dy"].map((key) => entry(["cellsize", key], (side) => side > 0, "positive"));
  const [west, south] = [cellWidth, cellHeight].map((side, axis) => {
    const keys = ["llcorner", "llcenter"].map((name) => "xy"[axis] + name);
    return entry(keys, Number.isFinite, "finite") - (header.has(keys[0]) ? 0 : side / 2);
  });
  checkCells(columns, rows, scanner.request);

  const count = columns * rows;
  const elevations = new Float64Array(2 * count - 1 <= scanner.bytes.length ? count : 0);
  let found = 0;
  for (; scanner.hasMore(); found++) {
    const value = scanner.valueOrNan("an elevation");
    if (found < elevations.length)
      elevations[(rows - 1 - Math.floor(found / columns)) * columns + (found % columns)] = value;
    if (found % 2 ** 18 === 0) await pause(signal);
  }
  if (found !== count)
    throw scanner.request.error(
      `the header announces ${count} elevations (${columns} × ${rows}), and the file holds ${found}`,
    );
  return { west, south, cellWidth, cellHeight, columns, rows, elevations, noData: header.get("nodata_value") };
}
