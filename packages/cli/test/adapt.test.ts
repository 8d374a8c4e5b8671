import { readMesh } from "@farfield/io";
import { measureTriangles } from "@farfield/mesh";
import { expect, test } from "vitest";
import { files, runMain } from "./command.js";

function scatter(words) {
  files.write("plate.obj", "v 0 0 0\nv 10 0 0\nv 10 10 0\nv 0 10 0\nf 1 2 3 4\n");
  const usual = "scatter plate.obj --scale 0.1 --surface soft --direction 0,0,1 --formulation single-layer --threads 1";
  return runMain(`${usual} ${words}`.split(" "));
}

test("--adapt writes a mesh in the units given, with thin triangles at the rim", async () => {
  const { status, stderr } = await scatter("--wavenumber 2 --adapt 100 --adapt-passes 1 --adapted-mesh fitted.msh");
  expect([status, stderr]).toEqual([0, expect.stringContaining("Adapted to k = 2 in 3 solves")]);
  const { areas } = measureTriangles((await readMesh(Buffer.from(files.read("fitted.msh")))).mesh);
  expect(areas.reduce((a, b) => a + b)).toBeCloseTo(100, 9);
  expect(Math.max(...areas) / Math.min(...areas)).toBeGreaterThan(10);
});

test.each([
  ["--wavenumber 2 --adapted-mesh fitted.msh", "add --adapt"],
  ["--wavenumber 2,3 --adapt -o fields.vtp", "a mesh of its own"],
])("%s is refused", async (words, remedy) => {
  expect(await scatter(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(remedy) });
});
