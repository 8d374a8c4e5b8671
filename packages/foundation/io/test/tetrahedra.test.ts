// Gmsh 4.8 wrote the fixtures: two bars of the volumes 1 and 2 end to end, which are also together in a group "all".
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { boundaryOf, measureTriangles } from "@farfield/mesh";
import { pointAt, sixVolumesOf } from "@farfield/mesh/internal";
import { expect, test } from "vitest";
import { readTetrahedralMesh } from "../dist/index.js";
import { readTetrahedralMeshFile } from "../dist/node/index.js";

const FOLDER = fileURLToPath(new URL("./fixtures/solids", import.meta.url));
const text = readFileSync(join(FOLDER, "bars-2.msh"), "utf8");
const bytesOf = (text) => new TextEncoder().encode(text);

test.each(readdirSync(FOLDER))("%s is the two bars", async (name) => {
  const { mesh, warnings } = await readTetrahedralMeshFile(join(FOLDER, name));
  const volumes = [0, 0];
  for (const [at, group] of mesh.groups.entries())
    volumes[group] +=
      sixVolumesOf([0, 1, 2, 3].map((corner) => pointAt(mesh.vertices, mesh.tetrahedra[4 * at + corner]))) / 6;
  expect([mesh.groupNames, volumes]).toEqual([
    ["short", "long bar"],
    [1, 2].map((volume) => expect.closeTo(volume, 12)),
  ]);
  expect(measureTriangles(boundaryOf(mesh)).areas.reduce((sum, area) => sum + area)).toBeCloseTo(14, 12);
  expect(new Set(mesh.tetrahedra).size).toBe(mesh.vertices.length / 3);
  expect(warnings.some((warning) => warning.includes("taken as straight"))).toBe(name.includes("curved"));
});

test.each([
  ["a surface", readFileSync(join(FOLDER, "../meshes/ball-curved.msh")), "BAD_FILE", "no tetrahedra; mesh the volumes"],
  ["another format", readFileSync(join(FOLDER, "../meshes/pyramid.stl")), "BAD_FILE", "this is no Gmsh file"],
  ["a file that is cut short", bytesOf(text.slice(0, -100)), "BAD_FILE", "bars.msh"],
  [
    "a pyramid",
    bytesOf(text.replace(/^(\d+) 4 (2 1 1 .*)$/m, "$1 7 $2 1")),
    "UNSUPPORTED",
    "mesh with tetrahedra only",
  ],
  ["a missing node", bytesOf(text.replace(/^(\d+ 4 2 1 1) \d+/m, "$1 999")), "BAD_FILE", "the node 999"],
])("%s is refused", async (_, bytes, code, words) => {
  await expect(readTetrahedralMesh(bytes, { name: "bars.msh" })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});
