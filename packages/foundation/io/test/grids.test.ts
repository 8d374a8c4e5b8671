// The files in fixtures/grids are one small grid, as GDAL 3.6 writes it in each format.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readElevations } from "../dist/index.js";
import { readElevationFile } from "../dist/node/index.js";

const pathOf = (name) => fileURLToPath(new URL(`./fixtures/grids/${name}`, import.meta.url));
const read = (text, options) => readElevations(Buffer.from(text), options);
const HILL = {
  ...{ west: 500_000, south: 6_000_000, cellWidth: 30, cellHeight: 30, columns: 4, rows: 3 },
  elevations: Float64Array.of(11, 12, 13, 14, 21, 22, 23, 24, 31, 32, 33, Number.NaN),
};

test.each(["lzw-big-endian.tif", "tiled-points-bigtiff.tif", "scaled.tif", "lowest-float.tif", "hill.asc"])(
  "%s holds the hill",
  async (name) => {
    expect(await readElevationFile(pathOf(name))).toEqual({
      grid: { ...HILL, unit: "metre" },
      missingCells: 1,
      warnings: [],
    });
  },
);

test("a mark that an XYZ file cannot declare is pointed out, and can be given", async () => {
  const bytes = readFileSync(pathOf("hill.xyz"));
  expect((await read(bytes)).warnings).toEqual([expect.stringMatching(/-9999, which is taken as a depth/)]);
  expect(await read(bytes, { noData: -9999 })).toEqual({ grid: HILL, missingCells: 1, warnings: [] });
});

test("the unit comes from a GeoTIFF's keys, or from a .prj file", async () => {
  const files = await Promise.all(
    ["degrees.tif", "feet.tif", "degrees.asc"].map((name) => readElevationFile(pathOf(name))),
  );
  expect(files.map(({ grid }) => grid.unit)).toEqual(["degree", "foot", "degree"]);
});

test("an Esri header may name centres and oblong cells, in any case and order", async () => {
  const { grid } = await read(
    "\ufeffNROWS 2\r\nNCOLS 2\r\nXLLCENTER 10\r\nYLLCENTER 20\r\ndx 4\r\ndy 2\r\n1 2 NaN\r\n4\r\n",
  );
  expect(grid).toEqual({
    west: 8,
    south: 19,
    cellWidth: 4,
    cellHeight: 2,
    columns: 2,
    rows: 2,
    elevations: Float64Array.of(Number.NaN, 4, 1, 2),
  });
});

test("XYZ points may have a header, any order, gaps and rounded positions", async () => {
  const { grid } = await read("northing,easting,elevation\n5,100,3\n0,0,1\n0,33.33,nan\n5,66.67,2\n0,100,-NaN\n");
  expect([grid.columns, grid.rows, grid.cellWidth, grid.south]).toEqual([4, 2, 100 / 3, -2.5]);
  expect([...grid.elevations].join()).toBe("1,NaN,NaN,NaN,NaN,NaN,2,3");
});

const HEAD = "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\n";
const tiff = readFileSync(pathOf("lowest-float.tif"));

test.each([
  [`${HEAD}cellsize 1\n1 2 3`, "BAD_FILE", /announces 4 elevations \(2 × 2\), and the file holds 3/],
  [`${HEAD}cellsize 1\n1 2 3 4 5`, "BAD_FILE", /holds 5/],
  [`${HEAD}cellsize 1\n1 2\n3 4,5`, "BAD_FILE", /line 7: an elevation is "4,5"/],
  [`${HEAD}cellsize 0\n1 2 3 4`, "BAD_FILE", /cellsize is 0/],
  [`${HEAD}1 2 3 4`, "BAD_FILE", /without cellsize/],
  [`${HEAD.replaceAll("2", "1000000")}cellsize 1\n1`, "LIMIT_EXCEEDED", /1000000 × 1000000/],
  ["0 0 1\n1 0.3 1\n2.37 1 1\n", "BAD_FILE", /not lie on a regular grid/],
  ["0 0 1\n1 0 1\n1 0 2\n", "BAD_FILE", /two points lie at \(1, 0\)/],
  ["0 0 1\n", "BAD_FILE", /two places/],
  ["0 0 1\n1 nan 1\n", "BAD_FILE", /point 2 has no position/],
  [readFileSync(pathOf("zstd.tif")), "UNSUPPORTED", /COMPRESS=DEFLATE/],
  [tiff.subarray(0, -5), "BAD_FILE", /cut short/],
  [tiff.subarray(0, 40), "BAD_FILE", /damaged/],
])("bad grid %# is refused", async (content, code, message) => {
  await expect(read(content)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
