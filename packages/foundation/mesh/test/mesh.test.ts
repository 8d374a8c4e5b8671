import { seededRandom } from "@farfield/samples";
import { describe, expect, test } from "vitest";
import {
  boxMesh,
  describeDefects,
  joinMeshes,
  measureTriangles,
  refineMesh,
  repairMesh,
  sphereMesh,
} from "../dist/index.js";
import { cornersOf, piecesOf, pointAt, pointIn, TriangleSearch } from "../dist/internal.js";

const total = (values) => values.reduce((sum, x) => sum + x, 0);
const areaOf = (mesh) => total(measureTriangles(mesh).areas);
function volumeOf(mesh) {
  const { areas, centroids, normals } = measureTriangles(mesh);
  return total(areas.map((area, t) => area * centroids[3 * t] * normals[3 * t]));
}
const rowsOf = (flat) => Array.from({ length: flat.length / 3 }, (_, row) => pointAt(flat, row));
const NOTHING = { welded: 0, repeated: 0, flipped: 0 };

describe("shapes", () => {
  test("a box has its area and volume, and faces outwards", () => {
    const mesh = boxMesh({ size: [1, 2, 3], center: [5, 0, 0], divisions: 3 });
    expect([mesh.triangles.length / 3, areaOf(mesh), volumeOf(mesh)]).toEqual([
      108,
      expect.closeTo(22, 12),
      expect.closeTo(6, 12),
    ]);
    expect(repairMesh(mesh)).toMatchObject({ mended: NOTHING, defects: [] });
  });

  test("a sphere's volume converges at second order", () => {
    const [rough, fine] = [3, 4].map((subdivisions) => sphereMesh({ radius: 2, subdivisions }));
    const lack = (mesh) => (32 * Math.PI) / 3 - volumeOf(mesh);
    expect([fine.vertices.length / 3, fine.triangles.length / 3]).toEqual([2562, 5120]);
    expect(lack(rough) / lack(fine)).toBeCloseTo(4, 1);
  });
});

describe("repair", () => {
  test.each([1e-9, 1, 1e9])(
    "makes a closed surface of a soup with noise, flips and repeats, at the scale %d",
    (radius) => {
      const [sphere, random] = [sphereMesh({ radius, subdivisions: 2 }), seededRandom(1)];
      const faces = rowsOf(sphere.triangles).map((face) => (random() < 0.7 ? face.toReversed() : face));
      const vertices = [...faces, faces[5].toReversed()].flat().flatMap((vertex) => pointAt(sphere.vertices, vertex));
      const soup = {
        vertices: vertices.map((x) => x + radius * 1e-10 * random()),
        triangles: [...Array(vertices.length / 3).keys()],
      };
      const { mesh, mended, defects } = repairMesh(soup);
      expect([mesh.vertices.length / 3, mended.welded, mended.repeated, defects]).toEqual([162, 963 - 162, 1, []]);
      expect(volumeOf(mesh) / volumeOf(sphere)).toBeCloseTo(1, 8);
    },
  );

  test("welds across the cells of its hash, and no farther than it is told", () => {
    const random = seededRandom(2);
    const points = Array.from({ length: 9000 }, random);
    const vertices = [...points, ...points.map((x) => x + 5e-5)];
    const triangles = [...Array(6000).keys()];
    expect([1e-4, 8e-5].map((weld) => repairMesh({ vertices, triangles }, { weld }).mended.welded)).toEqual([3000, 0]);
  });

  test("names each defect with its place", () => {
    const box = boxMesh();
    const [a, b] = box.triangles.subarray(33);
    const vertices = [...box.vertices, 3, 3, 3, 5, 0, 0, 6, 0, 0, 7, 0, 0];
    const { mesh, defects } = repairMesh({ vertices, triangles: [...box.triangles, a, b, 8, 9, 10, 11] });
    const middle = pointIn(
      [a, b, b].map((vertex) => pointAt(vertices, vertex)),
      0.5,
      0,
    );
    expect(defects.map(({ kind }) => kind)).toEqual(["hole", "hole", "non-manifold edge", "degenerate triangle"]);
    expect(defects[2].place).toEqual(middle);
    expect(describeDefects(defects)[2]).toBe("1 degenerate triangle, at (6, 0, 0)");
    expect(mesh.triangles).toHaveLength(39);
  });

  test("keeps the side of an open sheet that most triangles have", () => {
    const vertices = [0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0];
    const { mesh, mended } = repairMesh({ vertices, triangles: [0, 1, 2, 0, 3, 2, 0, 4, 3] });
    expect([mended.flipped, ...rowsOf(measureTriangles(mesh).normals).map((normal) => normal[2])]).toEqual([
      1, -1, -1, -1,
    ]);
  });

  test("finds that a Möbius strip has one side", () => {
    const vertices = [0, 1, 2, 3, 4].flatMap((k) => [Math.cos(2.5 * k), Math.sin(2.5 * k), k % 2]);
    const triangles = [0, 1, 2, 3, 4].flatMap((k) => [k, (k + 1) % 5, (k + 2) % 5]);
    expect(repairMesh({ vertices, triangles }).defects.map(({ kind }) => kind)).toEqual(["hole", "one-sided surface"]);
  });

  test("turns the midpoints over with their triangle", () => {
    const box = boxMesh();
    const triangles = rowsOf(box.triangles).flatMap((face) => face.toReversed());
    const middlesOf = (mesh) =>
      rowsOf(mesh.triangles).flatMap((_, t) =>
        [
          [0.5, 0],
          [0.5, 0.5],
          [0, 0.5],
        ].flatMap(([u, v]) => pointIn(cornersOf(mesh, t), u, v)),
      );
    const { mesh, mended } = repairMesh({ ...box, triangles, midpoints: middlesOf({ ...box, triangles }) });
    expect([mended.flipped, [...mesh.midpoints]]).toEqual([12, middlesOf(mesh)]);
  });
});

test("refinement of any triangles leaves a closed surface with the same area and groups, and no thin triangles", () => {
  const random = seededRandom(3);
  let mesh = joinMeshes([
    { name: "a", mesh: boxMesh() },
    { name: "b", mesh: boxMesh({ center: [3, 0, 0] }) },
  ]);
  for (let round = 0; round < 9; round++) mesh = refineMesh(mesh, (t) => t === 0 || random() < 0.03);
  const { areas, radii, centroids } = measureTriangles(mesh);
  expect(repairMesh(mesh)).toMatchObject({ mended: NOTHING, defects: [] });
  expect([total(areas), volumeOf(mesh)]).toEqual([expect.closeTo(12, 10), expect.closeTo(2, 10)]);
  expect([...mesh.groups]).toEqual(rowsOf(centroids).map(([x]) => Number(x > 2)));
  expect(Math.max(...radii.map((radius, t) => radius ** 2 / areas[t]))).toBeLessThan(1.2);
  expect(Math.max(...areas) / Math.min(...areas)).toBeGreaterThan(1000);
});

describe("search", () => {
  test("finds the nearest point of a box, and whether a point is inside", () => {
    const [search, random] = [new TriangleSearch(boxMesh({ divisions: 6 })), seededRandom(4)];
    for (let trial = 0; trial < 300; trial++) {
      const point = [0, 1, 2].map(() => Math.round(14 * (random() - 0.5)) / 9);
      const beyond = point.map((x) => Math.abs(x) - 0.5);
      const isInside = Math.max(...beyond) < 0;
      const distance = isInside ? -Math.max(...beyond) : Math.hypot(...beyond.map((x) => Math.max(0, x)));
      expect([search.nearest(point).distance, search.onWayOut(point).length % 2]).toEqual([
        expect.closeTo(distance, 12),
        Number(isInside),
      ]);
    }
  });

  test.each([
    [1.9, 1],
    [2.1, 2],
  ])("spheres %d apart are %d pieces", (x, count) => {
    const mesh = joinMeshes(
      [0, x].map((own) => ({ name: "", mesh: sphereMesh({ center: [own, 0, 0], subdivisions: 2 }) })),
    );
    expect(piecesOf(mesh, new TriangleSearch(mesh).crossings()).count).toBe(count);
  });
});

const one = { vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0], triangles: [0, 1, 2] };
test.each([
  [() => repairMesh(null), "INVALID_ARGUMENT", "mesh is null"],
  [
    () => repairMesh({ ...one, triangles: [1, 2, 3] }),
    "INVALID_ARGUMENT",
    "triangles[2] is 3; the 3 vertices are numbered from 0",
  ],
  [() => repairMesh({ ...one, triangles: [0, 1] }), "LENGTH_MISMATCH", "triangles has length 2"],
  [() => repairMesh({ ...one, triangles: [] }), "INVALID_ARGUMENT", "no triangles"],
  [() => repairMesh({ ...one, vertices: [[0, 0, 0]] }), "NOT_FINITE", "one flat array"],
  [() => repairMesh({ ...one, vertices: { length: 1e9 } }), "LIMIT_EXCEEDED", "limit of 16777216"],
  [() => repairMesh({ ...one, groups: [1], groupNames: ["a"] }), "INVALID_ARGUMENT", "groups[0] is 1"],
  [() => repairMesh({ ...one, triangles: [0, 1, 1] }), "BAD_MESH", "No triangle"],
  [() => repairMesh(one, { weld: -1 }), "INVALID_ARGUMENT", "weld is -1"],
  [() => sphereMesh({ subdivisions: 10 }), "INVALID_ARGUMENT", "from 0 to 9"],
  [() => boxMesh({ size: [1, 0, 1] }), "INVALID_ARGUMENT", "three positive numbers"],
])("bad input %# is refused", (call, code, text) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(text) }));
});
