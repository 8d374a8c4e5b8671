// Meshes as people have them. A sweep takes the default order and tolerance, and the slow shapes too.
import { boxMesh, flattenMesh, joinMeshes, measureTriangles, repairMesh, sphereMesh } from "@farfield/mesh";
import {
  enclosedVolume,
  fluxFrom,
  pinnedBall,
  relativeError,
  revolvedMesh,
  torusMesh,
  totalCurvature,
} from "@farfield/testing";
import { expect, test } from "vitest";
import { smoothSurface } from "../dist/index.js";
import { skeletonOf, tilesOf } from "../dist/internal.js";
import { patchOf } from "../dist/skeleton/patch.js";
import { finerTiles } from "../dist/survey.js";

const isSweep = Boolean(process.env.FARFIELD_SWEEP);
const options = isSweep ? {} : { order: 3, tolerance: 1e-4 };
const ball = (radius, x = 0) => sphereMesh({ radius, center: [x, 0, 0], subdivisions: 1 });
const joined = (...meshes) => joinMeshes(meshes.map((mesh, index) => ({ name: `part ${index}`, mesh })));
const turned = (sectors, ...outline) =>
  revolvedMesh(
    outline.flatMap((r, at) => (at % 2 ? [] : [[r, outline[at + 1]]])),
    sectors,
  );

// Each has ∫K dA / 4π, a point inside and a point outside.
const SHAPES = [
  ["an octahedron", turned(4, 0, -1, 1, 0, 0, 1), 1, [0, 0, 0], [0.6, 0.6, 0.6]],
  ["a cube of 12 triangles", boxMesh(), 1, [0, 0, 0], [0.8, 0, 0]],
  ["a tetrahedron", turned(3, 0, 0, 1, 0, 0, 1.4), 1, [0, 0, 0.35], [0, 0, -0.3]],
  ["a torus", torusMesh(0.4, 24, 10), 0, [1, 0, 0], [0, 0, 0]],
  ["a cylinder of needles", turned(48, 0, 0, 1, 0, 1, 4, 0, 4), 1, [0, 0, 2], [2, 0, 2]],
  ["a rod", turned(24, 0, 0, 1, 0, 1, 30, 0, 30), 1, [0, 0, 15], [2, 0, 2]],
  ["a cone", turned(24, 0, 0, 1, 0, 0, 5), 1, [0, 0, 1], [0, 0, -1]],
  ["a cup", turned(24, 0, 0, 1, 0, 1, 1, 0.8, 1, 0.8, 0.2, 0, 0.2), 1, [0.85, 0, 0.15], [0, 0, 0.7]],
  ["a plate", boxMesh({ size: [1, 1, 0.05] }), 1, [0, 0, 0], [0, 0, 0.2]],
  ["two cubes with a narrow gap", joined(boxMesh(), boxMesh({ center: [1.05, 0, 0] })), 2, [0, 0, 0], [0, 0, 1]],
  ["a speck beside a ball", joined(ball(1), ball(0.01, 1.1)), 2, [1.1, 0, 0], [1.05, 0, 0]],
  ["a ball in a hollow ball", joined(ball(1), ball(0.6), ball(0.3)), 3, [0.78, 0, 0], [0.43, 0, 0]],
];

test.each(isSweep ? SHAPES : SHAPES.slice(0, 1))("%s keeps its form", async (_, mesh, turns, inside, outside) => {
  const surface = await smoothSurface(mesh, options);
  expect([surface.info.warnings, repairMesh(flattenMesh(surface.toMesh(2)), { weld: 0 }).defects]).toEqual([[], []]);
  expect(surface.weights.every((weight) => weight > 0)).toBe(true);
  expect(totalCurvature(surface) / (4 * Math.PI)).toBeCloseTo(turns, 2);
  expect([fluxFrom(surface, inside), fluxFrom(surface, outside)]).toEqual([1, 0].map((x) => expect.closeTo(x, 2)));
  expect(surface.info.volumeChange).toBeLessThan(0.15);
});

test("a pin a fiftieth as wide as its ball stays", async () => {
  const surface = await smoothSurface(pinnedBall(0.02, 10), { ...options, ...(!isSweep && { maxTriangles: 0 }) });
  expect([1.05, 1.15].map((z) => fluxFrom(surface, [0, 0, z]))).toEqual([1, 0].map((x) => expect.closeTo(x, 3)));
});

test("a sheet inside another bounds a cavity, and the parts keep their names", async () => {
  const surface = await smoothSurface(joined(ball(1), ball(0.3), ball(0.5, 3)), {
    ...options,
    maxTriangles: 0,
    sharpness: 4,
  });
  const fluxes = [0, 0.6, 1.8, 3].map((x) => fluxFrom(surface, [x, 0, 0]));
  expect(fluxes).toEqual([0, 1, 0, 1].map((x) => expect.closeTo(x, 3)));
  const { groups, groupNames } = surface.toMesh(1);
  expect([0, 80, 239].map((chart) => groupNames[groups[chart]])).toEqual(["part 0", "part 1", "part 2"]);
});

const unsplit = (mesh, own) => smoothSurface(mesh, { order: 3, maxTriangles: 0, ...own });

test("triangles may face either way, and need not share or use all vertices", async () => {
  const { vertices, triangles } = ball(1);
  const expected = enclosedVolume(await unsplit({ vertices, triangles }));
  expect(expected).toBeGreaterThan(2);
  const flipped = (step) =>
    triangles.map((own, at) => (Math.floor(at / 3) % step ? own : triangles[at + 2 - 2 * (at % 3)]));
  const soup = [...triangles].flatMap((vertex) => [...vertices.subarray(3 * vertex, 3 * vertex + 3)]);
  for (const mesh of [
    { vertices, triangles: flipped(1) },
    { vertices, triangles: flipped(3) },
    { vertices: [...vertices, 1e12, 0, 0], triangles },
    { vertices: soup, triangles: [...triangles.keys()] },
  ])
    expect(enclosedVolume(await unsplit(mesh))).toBeCloseTo(expected, 10);
});

test("units, an offset and the number of threads change nothing", async () => {
  const { vertices, triangles } = ball(1);
  const usual = await unsplit({ vertices, triangles }, { threads: 1 });
  expect((await unsplit({ vertices, triangles }, { threads: 2 })).points).toEqual(usual.points);
  for (const [unit, offset, most] of [
    [1e-40, 0, 1e-12],
    [1e40, 0, 1e-12],
    [1, 1e7, 1e-8],
  ]) {
    const { points, weights } = await unsplit({ vertices: vertices.map((x) => unit * x + offset), triangles });
    expect(
      relativeError(
        points.map((x) => (x - offset) / unit),
        usual.points,
      ),
    ).toBeLessThan(most);
    expect(
      relativeError(
        weights.map((own) => own / unit ** 2),
        usual.weights,
      ),
    ).toBeLessThan(most);
  }
});

test("splitting the mesh halves the width, and so quarters the loss of volume", async () => {
  const { areas, centroids, normals } = measureTriangles(ball(1));
  const volume = areas.reduce((sum, area, at) => sum + area * centroids[3 * at] * normals[3 * at], 0);
  const surfaces = [await unsplit(ball(1), options), await unsplit(ball(1), { ...options, splitMesh: 1 })];
  const losses = surfaces.map((surface) => 1 - enclosedVolume(surface) / volume);
  expect(surfaces.map(({ info }) => info.volumeChange)).toEqual(losses.map((loss) => expect.closeTo(loss, 4)));
  expect(losses[0] / losses[1]).toBeCloseTo(4, 0);
});

test.each(["flat", "curved"])("%s needles are cut into strips, which cover them exactly", (kind) => {
  const { mesh } = repairMesh(boxMesh({ size: [1, 1, 64] }));
  const bent = (point) => point.with(0, point[0] + (kind === "curved" ? point[2] ** 2 / 500 : 0));
  const pointOf = (corner) => [...mesh.vertices.subarray(3 * mesh.triangles[corner]).slice(0, 3)];
  const midpoints = [...mesh.triangles.keys()].flatMap((corner) =>
    bent(pointOf(corner).map((x, axis) => (x + pointOf(corner % 3 === 2 ? corner - 2 : corner + 1)[axis]) / 2)),
  );
  const vertices = mesh.vertices.map((_, at, all) => bent([...all.subarray(at - (at % 3))])[at % 3]);
  const skeleton = skeletonOf({ vertices, triangles: mesh.triangles, ...(kind === "curved" && { midpoints }) });
  const { areas } = measureTriangles(mesh);
  let tiles = tilesOf(skeleton);
  for (let round = 0; round < 4; round++) {
    const marks = Uint8Array.from(tiles.origins, (origin) => Number(areas[origin] > 1));
    tiles = finerTiles({ skeleton }, tiles, marks, Infinity);
  }
  // Halving alone would make 81 of each of the eight.
  expect(tiles.count).toBeLessThan(8 * 45);
  expect(repairMesh(tiles.mesh, { weld: 0 }).defects).toEqual([]);
  const shares = new Float64Array(12);
  for (const [tile, origin] of tiles.origins.entries()) {
    const [a, b, , c, d, , e, f] = tiles.corners.subarray(9 * tile);
    shares[origin] += Math.abs((c - a) * (f - b) - (d - b) * (e - a));
    const { point } = patchOf(skeleton.mesh, origin)((a + c + e) / 3, (b + d + f) / 3);
    expect(patchOf(tiles.mesh, tile)(1 / 3, 1 / 3).point).toEqual(point.map((x) => expect.closeTo(x, 10)));
  }
  expect([...shares]).toEqual(new Array(12).fill(1));
});
