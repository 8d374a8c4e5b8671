import { expect, test } from "vitest";
import { encodeUbcGravity, readStations, readUbcMesh, readUbcModel } from "../dist/index.js";

const MESH =
  "! a mesh\r\n3 2 2 ! east, north, down\r\n\r\n431000.5 5.2D6 -1e2\r\n2*25 30\r\n10\r\n20!wrapped\r\n2*1.5\r\n";
const mesh = await readUbcMesh(Buffer.from(MESH));
const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });

test("a mesh may have repeats, comments and wrapped lines", () => {
  expect(mesh).toEqual({
    corner: [431_000.5, 5.2e6, -100],
    x: Float64Array.of(25, 25, 30),
    y: Float64Array.of(10, 20),
    z: Float64Array.of(1.5, 1.5),
  });
});

test.each([
  ["2 1 1\n0 0 0\n1\n1\n1\n", "BAD_FILE", /ends too soon: the mesh has 1 cells downwards, and 0 widths/],
  ["2 1 1\n0 0 0\n3*1\n1\n1\n", "BAD_FILE", /line 3: the mesh has 2 cells to the east, and 3 widths/],
  ["1 2 1\n0 0 0\n1 1\n1\n1\n", "BAD_FILE", /middle of a line/],
  ["1 1 1\n0 0 0\n1\n1\n1\n1\n", "BAD_FILE", /more follows/],
  ["1 1 1\n0 0 0\n1\n-1\n1\n", "BAD_FILE", /line 4: a width is "-1"/],
  ["1 1.5 1\n0 0 0\n", "BAD_FILE", /whole numbers/],
  ["0.1\n0.2\n0.3\n", "BAD_FILE", /line 1: the line ends where the number of cells to the north/],
  ["9999 9999 9999\n0 0 0\n", "LIMIT_EXCEEDED", /9999 × 9999 × 9999/],
  ["16 16 16\n0 0 0\n5 5 5\n2\n1 1 1 8\n9 1 1 8\n", "UNSUPPORTED", /OcTree/],
])("bad mesh %# is refused", async (text, code, message) => {
  await expect(readUbcMesh(Buffer.from(text))).rejects.toMatchObject(refusal(code, message));
});

test("a model goes down, then east, then north, and its air is counted", async () => {
  const text = "1 2\n3 4\n5 6\nnan 8\n-100 10\n-1.0000000e+02 12 ! the last";
  const { densities, active, airCells, warnings } = await readUbcModel(Buffer.from(text), { mesh, noData: -100 });
  expect([...densities].map((x) => x / 1000)).toEqual([1, 3, 5, 0, 0, 0, 2, 4, 6, 8, 10, 12]);
  expect([active.join(""), airCells, warnings]).toEqual(["111000111111", 3, []]);
  expect((await readUbcModel(Buffer.from(text), { mesh })).warnings).toEqual([
    expect.stringMatching(/2 of the densities .* -100 g\/cm³/),
  ]);
});

test.each([11, 13, 1])("a model of %i values is refused with both numbers", async (count) => {
  await expect(readUbcModel(Buffer.from("0.1\n".repeat(count)), { mesh, name: "a.den" })).rejects.toMatchObject(
    refusal("LENGTH_MISMATCH", `a.den: the model has ${count} values, and the mesh has 12 cells`),
  );
});

test.each([
  "2\n1 2 3\n4 5 6\n",
  "! survey\n   2   !! # of data\n 1.0E+00 2 3 0.5 0.01\n4 5 6 0.7 0.01 ! last",
  "datacomp=xx, xy\n2\n1 2 3 9 9\n4 5 6 9 9\n",
  "1 2 3\n4 5 6\n",
  "name,Elevation (m),Easting,Northing\nA,3,1,2\nB,6,4,5\n",
])("stations %# are read", async (text) => {
  expect([...(await readStations(Buffer.from(text))).stations]).toEqual([1, 2, 3, 4, 5, 6]);
});

test.each([
  ["3\n1 2 3\n4 5 6\n", /announces 3 stations, and holds 2/],
  ["1\n1 2 3\n4 5 6\n", /announces 1 stations, and holds 2/],
  ["2\n1 2\n4 5 6\n", /line 2: the line ends where the elevation belongs/],
])("bad stations %# are refused", async (text, message) => {
  await expect(readStations(Buffer.from(text))).rejects.toMatchObject(refusal("BAD_FILE", message));
});

test("a .grv file is a count and then a line for each station, in full precision", () => {
  const text = Buffer.concat([...encodeUbcGravity([612_345.678, 7e6, -1, 0, 0, 0], [1 / 3, -2e-9])]).toString();
  expect(text).toBe("2\n612345.678 7000000 -1 0.3333333333333333\n0 0 0 -2e-9\n");
});
