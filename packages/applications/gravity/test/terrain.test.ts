import { pickRows, prismGravity, relativeError, sampleIndices, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { GRAVITATIONAL_CONSTANT as G, terrainEffect } from "../dist/index.js";
import { columnsOf, gridOf, refusal, scattered, worstError } from "./models.js";

const outputs = ["gz", "gxz", "gyz", "gzz"];
const coast = gridOf(40, 30, (x, y) =>
  x > 33 && y < 9 ? Number.NaN : 60 + 90 * Math.sin(x / 5) * Math.cos(y / 7) + ((x * y) % 7),
);

test.each([
  [1e-4, {}],
  [1e-9, { base: -50, height: 2 }],
])("a coast is its list of prisms to %s, on every cell with data", async (tolerance, own) => {
  const found = await terrainEffect({ grid: coast, density: 2670, outputs, tolerance, ...own });
  expect(found.gz).toHaveLength(40 * 30 - 6 * 9);
  expect([...found.stations.subarray(0, 3)]).toEqual([500_016, 6_000_012, 60 + (own.height ?? 0)]);
  const rows = sampleIndices(found.gz.length, 40, seededRandom(1));
  const exact = prismGravity(columnsOf(coast, 2670, own.base), pickRows(found.stations, rows, 3));
  expect(
    worstError(Object.fromEntries(outputs.map((name) => [name, pickRows(found[name], rows, 1)])), exact, outputs),
  ).toBeLessThan(tolerance);
  expect(found.info.warnings).toEqual([]);
});

test("stations may lie in the air, in the rock and beside the grid", async () => {
  const stations = scattered(40, [499_500, 5_999_500, -100], [501_800, 6_001_200, 300]);
  const found = await terrainEffect({ grid: coast, density: 2000, stations, outputs });
  expect(worstError(found, prismGravity(columnsOf(coast, 2000), stations), outputs)).toBeLessThan(1e-6);
  expect(found.stations).toEqual(stations);
});

test("a wide, thin plain is Bouguer's plate, though its top and its base all but cancel", async () => {
  const grid = gridOf(180, 180, () => 0.25);
  const { gz, stations, info } = await terrainEffect({ grid, density: 2670, tolerance: 1e-5 });
  expect(gz[90 * 181] / (2e5 * Math.PI * G * 2670 * 0.25)).toBeCloseTo(1, 3);
  expect(
    relativeError(gz, prismGravity([[500_000, 505_760, 6_000_000, 6_004_320, 0, 0.25, 2670]], stations).gz),
  ).toBeLessThan(1e-5);
  expect(info.warnings).toEqual([]);
});

test("the brink of a step is flagged, and level ground across two cells is not", async () => {
  const grid = gridOf(3, 1, (x) => (x < 2 ? 10 : 4));
  const stations = [500_032, 6_000_005, 10, 500_064, 6_000_005, 10, 500_064, 6_000_005, 7];
  const [found, exact] = [
    await terrainEffect({ grid, density: 1000, stations, outputs }),
    prismGravity(columnsOf(grid, 1000), stations),
  ];
  expect([found.onEdge, found.gxz[1]]).toEqual([[1], Number.NaN]);
  for (const name of outputs.slice(1)) [found[name][1], exact[name][1]] = [0, 0];
  expect(worstError(found, exact, outputs)).toBeLessThan(1e-12);
});

test("ground at the base, or without data, has no effect", async () => {
  expect([
    ...(await terrainEffect({ grid: gridOf(2, 2, (x) => (x ? 5 : Number.NaN)), density: 2670, base: 5 })).gz,
  ]).toEqual([0, 0]);
  expect((await terrainEffect({ grid: gridOf(2, 2, () => Number.NaN), density: 2670 })).gz).toHaveLength(0);
});

test("a grid in degrees is refused, whether it says so or looks it", async () => {
  const at = (own) =>
    terrainEffect({ grid: { ...gridOf(3, 3, (x, y) => 100 * x + 40 * y), west: 7, south: 46, ...own }, density: 2670 });
  const [second, degree] = [1 / 3600, 1].map((side) => ({ cellWidth: side, cellHeight: side }));
  await expect(at({ unit: "degree" })).rejects.toMatchObject(refusal("UNSUPPORTED", /is in degrees.*gdalwarp/));
  await expect(at({ unit: "foot" })).rejects.toMatchObject(refusal("UNSUPPORTED", /is in feet/));
  for (const own of [second, degree])
    await expect(at(own)).rejects.toMatchObject(refusal("UNSUPPORTED", /seems to be in degrees/));
  for (const own of [
    { ...degree, unit: "metre" },
    { cellWidth: 25, cellHeight: 10 },
  ])
    expect((await at(own)).gz).toHaveLength(9);
});
