import { boundaryOf, measureTriangles, repairMesh, tetrahedralBox } from "@farfield/mesh";
import { expect, test } from "vitest";
import { tetrahedralGrid } from "../dist/index.js";
import { atNodes, cornersOf, frame, tetrahedron, total } from "./solids.ts";

test("the cells fill a solid with a hole, and their boundary is closed and faces outwards", async () => {
  const grid = await tetrahedralGrid({ mesh: frame, levels: 2, separation: 3 });
  expect(new Set(grid.levels).size).toBeGreaterThan(1);
  expect(total(grid.weights)).toBeCloseTo(4 - 0.36, 11);
  const squares = atNodes(grid, (x) => x * x).map((value, node) => value * grid.weights[node]);
  expect(total(squares)).toBeCloseTo(4 / 3 - 0.6 ** 4 / 12, 11);

  const { areas, centroids, normals } = measureTriangles(grid.boundary);
  expect(areas.length).toBe((16 * boundaryOf(frame).triangles.length) / 3);
  expect(total(areas.map((area, at) => area * centroids[3 * at] * normals[3 * at]))).toBeCloseTo(4 - 0.36, 11);
  const { defects, mended } = repairMesh(grid.boundary);
  expect([defects, mended.welded, mended.repeated]).toEqual([[], 0, 0]);
});

test("each cell is the right share of the tetrahedron that it comes from", async () => {
  const roots = await tetrahedralGrid({ mesh: frame });
  const volumes = new Map(Array.from(roots.origins, (origin, cell) => [origin, roots.weights[4 * cell]]));
  const { origins, levels, weights } = await tetrahedralGrid({ mesh: frame, levels: 2, separation: 3 });
  const shares = Array.from(origins, (origin, cell) => (weights[4 * cell] * 8 ** levels[cell]) / volumes.get(origin));
  expect(Math.max(...shares.map((share) => Math.abs(share - 1)))).toBeLessThan(1e-12);
});

test("the shapes of the cells stay the same from level to level", async () => {
  const { cells, levels } = await tetrahedralGrid({ mesh: tetrahedron, levels: 4, separation: 2 });
  const longest = Array.from(levels, (level, cell) => {
    const corners = cornersOf(cells.vertices, cells.tetrahedra, cell, 4);
    return (
      2 ** level * Math.max(...corners.flatMap((a) => corners.map((b) => Math.hypot(...a.map((x, k) => x - b[k])))))
    );
  });
  // The edge is √8, and the diagonal of the octahedron inside it 2.
  expect(Math.max(...longest)).toBeCloseTo(4, 12);
});

test("uniform levels split every cell, and the grid is the same in any units and place", async () => {
  const options = { levels: 3, separation: 4 };
  const countOf = async (mesh, more) => (await tetrahedralGrid({ mesh, ...options, ...more })).levels.length;
  expect(await countOf(tetrahedralBox(), { uniformLevels: 3 })).toBe(6 * 8 ** 3);
  const graded = await countOf(tetrahedralBox());
  expect(graded).toBeLessThan(6 * 8 ** 3);
  expect(await countOf(tetrahedralBox({ size: [3e-7, 3e-7, 3e-7], center: [1e-4, 0, 0] }))).toBe(graded);
});

test("parts with vertices of their own have no boundary where they touch", async () => {
  const [left, right] = [0, 1].map((x) => tetrahedralBox({ center: [x, 0, 0] }));
  const vertices = [...left.vertices, ...right.vertices];
  const mesh = { vertices, tetrahedra: [...left.tetrahedra, ...right.tetrahedra.map((vertex) => vertex + 8)] };
  expect(total(measureTriangles((await tetrahedralGrid({ mesh })).boundary).areas)).toBeCloseTo(10, 12);
});
