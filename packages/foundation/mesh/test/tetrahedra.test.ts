import { expect, test } from "vitest";
import { boundaryOf, measureTriangles, repairMesh, tetrahedralBox } from "../dist/index.js";

const total = (values) => values.reduce((sum, x) => sum + x, 0);

test("a box's boundary is closed and faces outwards, in whatever order its tetrahedra have their corners", () => {
  const box = tetrahedralBox({ size: [1, 2, 3], center: [5, 0, 0], divisions: 3 });
  const turned = box.tetrahedra.map((_, at) => box.tetrahedra[at - (at % 4) + ((at + (at >> 2)) % 4)]);
  for (const tetrahedra of [box.tetrahedra, turned]) {
    const boundary = boundaryOf({ vertices: box.vertices, tetrahedra });
    expect([tetrahedra.length / 4, boundary.triangles.length / 3, boundary.vertices.length / 3]).toEqual([
      162, 108, 56,
    ]);
    const { areas, centroids, normals } = measureTriangles(boundary);
    const flux = (power) => total(areas.map((area, at) => area * centroids[3 * at] ** power * normals[3 * at]));
    expect([total(areas), flux(1), flux(2)]).toEqual([22, 6, 60].map((value) => expect.closeTo(value, 11)));
    expect(repairMesh(boundary).defects).toEqual([]);
  }
});

const vertices = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 0, 0.1, 0.1, 0.5];

test.each([
  [{ tetrahedra: [] }, "INVALID_ARGUMENT", "mesh has no tetrahedra"],
  [{ tetrahedra: [0, 1, 2] }, "LENGTH_MISMATCH", "give a multiple of 4"],
  [{ tetrahedra: [1, 2, 3, 6] }, "INVALID_ARGUMENT", "mesh.tetrahedra[3] is 6"],
  [{ tetrahedra: [0, 1, 2, 3], groups: [0, 0], groupNames: ["a"] }, "LENGTH_MISMATCH", "each of the 1 tetrahedra"],
  [{ tetrahedra: [0, 1, 2, 3, 1, 0, 2, 4] }, "BAD_MESH", "Tetrahedron 1 of mesh, at (1, 0, 0), has no volume"],
  [{ tetrahedra: [0, 1, 2, 3, 1, 0, 2, 5] }, "BAD_MESH", "Tetrahedra 0 and 1 of the mesh overlap"],
])("%j is refused", (mesh, code, words) => {
  expect(() => boundaryOf({ vertices, ...mesh })).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});
