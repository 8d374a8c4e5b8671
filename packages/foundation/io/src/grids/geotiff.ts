// GeoTIFF as GDAL writes it, with its own tags for missing data, scale and offset. The package geotiff decodes the pixels.
import { FarfieldError } from "@farfield/core";
import type { GeoTIFFImage } from "geotiff";
import type { ReadRequest } from "../request.js";
import { pause } from "../text/scanner.js";
import { checkCells, type Raster } from "./raster.js";

/** Codes of GeoTIFF, and of the EPSG's register. */
const [PROJECTED, GEOGRAPHIC, PIXEL_IS_POINT, METRE, WEB_MERCATOR] = [1, 2, 2, 9001, 3857];
const FEET: Readonly<Record<string, number>> = {
  9002: 0.3048,
  9003: 1200 / 3937,
  ft: 0.3048,
  foot: 0.3048,
  feet: 0.3048,
  "us survey foot": 1200 / 3937,
};

/** None, LZW, Deflate by both its codes, and PackBits. The package's Zstandard decoder never returns from some damaged files. */
const COMPRESSIONS = [1, 5, 8, 32946, 32773];

type Keys = NonNullable<ReturnType<GeoTIFFImage["getGeoKeys"]>>;

/** The position of the outer corner of the first pixel, and the steps from pixel to pixel. */
function placementOf(
  { fileDirectory }: GeoTIFFImage,
  keys: Keys,
  request: ReadRequest,
): { corner: number[]; steps: number[] } {
  const [matrix, scale, tie] = (["ModelTransformation", "ModelPixelScale", "ModelTiepoint"] as const).map((tag) =>
    fileDirectory.getValue(tag),
  );
  const remedy = "make it a grid along the axes with gdalwarp";
  if (matrix && (matrix[1] !== 0 || matrix[4] !== 0))
    throw request.error(`the grid is rotated; ${remedy}`, undefined, "UNSUPPORTED");
  const placed =
    scale && tie
      ? { origin: [tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]], steps: [scale[0], -scale[1]] }
      : matrix && { origin: [matrix[3], matrix[7]], steps: [matrix[0], matrix[5]] };
  if (!placed || ![...placed.origin, ...placed.steps].every(Number.isFinite) || placed.steps.includes(0))
    throw request.error(`this TIFF file does not say where its pixels lie; ${tie ? remedy : "save it as a GeoTIFF"}`);
  const shift = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  return { corner: placed.origin.map((x, axis) => x - shift * placed.steps[axis]), steps: placed.steps };
}

function unitOf(keys: Keys, request: ReadRequest): Raster["unit"] {
  const { GTModelTypeGeoKey: model, ProjLinearUnitsGeoKey: unit } = keys;
  if (model === GEOGRAPHIC) return "degree";
  if (keys.ProjectedCSTypeGeoKey === WEB_MERCATOR)
    request.warn("Web Mercator stretches distances by 1/cos(latitude); project the grid to its UTM zone");
  if (unit === undefined) {
    if (model === PROJECTED)
      request.warn("the file does not state the unit of its projection, which is taken as metres");
    return model === PROJECTED ? "metre" : undefined;
  }
  if (unit === METRE || Object.hasOwn(FEET, unit)) return unit === METRE ? "metre" : "foot";
  throw request.error(
    `the positions are in the unit EPSG:${unit}; project the grid to metres with gdalwarp`,
    undefined,
    "UNSUPPORTED",
  );
}

/** The decoder would fill what is missing with zeros, and believe any size of tile. */
async function checkBlocks(image: GeoTIFFImage, length: number, request: ReadRequest): Promise<void> {
  const [across, down, compression = 1] = [
    image.getTileWidth(),
    image.getTileHeight(),
    image.fileDirectory.getValue("Compression"),
  ];
  if (!COMPRESSIONS.includes(compression))
    throw request.error(
      `the compression ${compression} cannot be read; convert it with gdal_translate -co COMPRESS=DEFLATE`,
      undefined,
      "UNSUPPORTED",
    );
  checkCells(across, down, request);
  const tags = image.isTiled
    ? (["TileOffsets", "TileByteCounts"] as const)
    : (["StripOffsets", "StripByteCounts"] as const);
  const [offsets = [], counts = []] = await Promise.all(tags.map((tag) => image.fileDirectory.loadValue(tag)));
  const needed = Math.ceil(image.getWidth() / across) * Math.ceil(image.getHeight() / down);
  if (offsets.length !== needed || counts.length !== needed)
    throw request.error(
      `the TIFF file is damaged: its size calls for ${needed} blocks of pixels, and it has ${offsets.length}`,
    );
  if (Array.from(offsets).some((offset, block) => Number(offset) + Number(counts[block]) > length))
    throw request.error("the file is cut short");
}

async function decode(bytes: Uint8Array, request: ReadRequest, signal: AbortSignal | undefined): Promise<Raster> {
  const { fromArrayBuffer } = await import("geotiff");
  const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
  const [columns, rows, bands, keys] = [
    image.getWidth(),
    image.getHeight(),
    image.getSamplesPerPixel(),
    image.getGeoKeys() ?? {},
  ];
  if (!(columns > 0 && rows > 0)) throw request.error("the image has no pixels");
  if (bands > 1)
    throw request.error(
      `the image has ${bands} bands; pick the elevations with gdal_translate -b`,
      undefined,
      "UNSUPPORTED",
    );
  checkCells(columns, rows, request);
  const { corner, steps } = placementOf(image, keys, request);
  await checkBlocks(image, bytes.length, request);
  const pixels = await image.readRasters({ interleave: true, ...(signal && { signal }) });

  const elevations = new Float64Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const own = elevations.subarray((steps[1] > 0 ? row : rows - 1 - row) * columns).subarray(0, columns);
    own.set(pixels.subarray(row * columns, (row + 1) * columns));
    if (steps[0] < 0) own.reverse();
  }
  const band = (await image.getGDALMetadata(0)) ?? {};
  const name = String(keys.VerticalUnitsGeoKey ?? band.UNITTYPE).toLowerCase();
  const metres = Object.hasOwn(FEET, name) ? FEET[name] : 1;
  if (metres !== 1) request.warn("the elevations are in feet, and have been converted to metres");
  const [west, south] = [columns, rows].map((count, axis) => corner[axis] + Math.min(0, count * steps[axis]));
  return {
    ...{ west, south, cellWidth: Math.abs(steps[0]), cellHeight: Math.abs(steps[1]), columns, rows, elevations },
    ...{ scale: metres * Number(band.SCALE ?? 1), offset: metres * Number(band.OFFSET ?? 0) },
    unit: unitOf(keys, request),
    noData: image.getGDALNoData() ?? undefined,
  };
}

/** The first bytes of a TIFF and of a BigTIFF file, in both byte orders. */
export const isTiff = ([a, b, c, d]: Uint8Array): boolean =>
  a === b && (a === 0x49 ? d === 0 && (c === 42 || c === 43) : a === 0x4d && c === 0 && (d === 42 || d === 43));

export async function readGeoTiff(
  bytes: Uint8Array,
  request: ReadRequest,
  signal: AbortSignal | undefined,
): Promise<Raster> {
  try {
    return await decode(bytes, request, signal);
  } catch (error) {
    if (error instanceof FarfieldError) throw error;
    await pause(signal);
    const cause = (error instanceof Error ? error.message : String(error)).slice(0, 200).replace(/\.$/, "");
    throw request.error(`the TIFF file is damaged, or of a kind that cannot be read (${cause})`);
  }
}
