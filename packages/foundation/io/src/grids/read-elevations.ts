import type { ElevationGrid } from "@farfield/mesh";
import type { FileOptions } from "../mesh/read-mesh.js";
import { checkNoData, isMarked } from "../no-data.js";
import type { Bytes, ReadOptions } from "../particles.js";
import { ReadRequest } from "../request.js";
import { readWhole, scanText } from "../text/scanner.js";
import { nextKey, readEsriAscii } from "./esri-ascii.js";
import { isTiff, readGeoTiff } from "./geotiff.js";
import type { Raster } from "./raster.js";
import { readXyz } from "./xyz.js";

/** The options of {@link readElevations}. `columns` and `decimal` are for an XYZ file. */
export interface ElevationOptions extends FileOptions, Pick<ReadOptions, "columns" | "decimal"> {
  /** A value that marks missing data, besides `nan` and the one that the file declares. */
  readonly noData?: number | undefined;
}

export interface ElevationFile {
  readonly grid: ElevationGrid;
  /** How many cells have no data. */
  readonly missingCells: number;
  readonly warnings: readonly string[];
}

/** Values that files often mark missing data by, without saying so. */
const USUAL_MARKS = [-9999, -32767, -32768, -99999];

async function readRaster(whole: Uint8Array, request: ReadRequest, signal: AbortSignal | undefined): Promise<Raster> {
  if (isTiff(whole)) return readGeoTiff(whole, request, signal);
  const scanner = await scanText(whole, request);
  const isEsri = nextKey(scanner) !== undefined;
  scanner.at = 0;
  return isEsri ? readEsriAscii(scanner, signal) : readXyz(scanner, request, signal);
}

/** Reads an elevation grid from an Esri ASCII raster, an XYZ table or a GeoTIFF. The content tells which. */
export async function readElevations(bytes: Bytes, options: ElevationOptions = {}): Promise<ElevationFile> {
  const { name, signal, columns, decimal } = options;
  const [request, given] = [new ReadRequest({ name, columns, decimal }), checkNoData(options.noData)];
  const {
    noData,
    scale = 1,
    offset = 0,
    ...grid
  } = await readRaster(await readWhole(bytes, request, signal), request, signal);
  const { elevations } = grid;
  let [missingCells, suspect] = [0, 0];
  for (let cell = 0; cell < elevations.length; cell++) {
    const value = elevations[cell];
    const isMissing = isMarked(value, noData) || isMarked(value, given);
    elevations[cell] = isMissing ? Number.NaN : value * scale + offset;
    if (isMissing) missingCells++;
    else if (value <= USUAL_MARKS[0] && USUAL_MARKS.includes(value)) suspect = value;
  }
  if (suspect)
    request.warn(
      `some elevations are ${suspect}, which is taken as a depth; if it marks missing data, give it as the no-data value`,
    );
  return { grid, missingCells, warnings: request.warnings };
}
