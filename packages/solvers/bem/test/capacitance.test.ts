import { boxMesh, joinMeshes, measureTriangles, sphereMesh } from "@farfield/mesh";
import { expect, test } from "vitest";
import { capacitance } from "../dist/index.js";

const UNIT = 4 * Math.PI * 8.8541878188e-12;
const ball = (radius, x = 0) => sphereMesh({ radius, center: [x, 0, 0], subdivisions: 2 });
const partsOf = (meshes) => joinMeshes(Object.entries(meshes).map(([name, mesh]) => ({ name, mesh })));

test("a cube of twelve triangles gets 0.660678·4πε₀ to 0.1%, and says so", async () => {
  const fractions = [];
  const { matrix, info, mesh, densities } = await capacitance({
    mesh: boxMesh(),
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  const error = 1 - matrix[0] / UNIT / 0.66067813;
  expect(error).toBeGreaterThan(info.estimatedError / 3);
  expect([error < info.estimatedError, info.estimatedError < 1e-3, info.warnings]).toEqual([true, true, []]);
  expect(
    measureTriangles(mesh).areas.reduce((sum, area, t) => sum + area * densities[0][t], 0) / matrix[0],
  ).toBeCloseTo(1, 12);
  expect([fractions.at(-1), fractions]).toEqual([1, fractions.toSorted((a, b) => a - b)]);
});

test("an open square plate gets 0.3667874·4πε₀ in a medium and in any units, with a warning of its rim", async () => {
  const mesh = { vertices: [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0].map((x) => 1e-6 * x), triangles: [0, 1, 2, 0, 2, 3] };
  const { matrix, info } = await capacitance({ mesh, relativePermittivity: 3, tolerance: 3e-3 });
  expect(Math.abs(matrix[0] / (3e-6 * UNIT * 0.3667874) - 1)).toBeLessThan(3e-3);
  expect(info.warnings).toEqual([expect.stringContaining("1 hole, at")]);
});

test("concentric spheres have the matrix of a spherical capacitor", async () => {
  const [{ matrix, names }, lone] = [
    await capacitance({ mesh: partsOf({ core: ball(1), shield: ball(2) }) }),
    await capacitance({ mesh: ball(1) }),
  ];
  expect(names).toEqual(["core", "shield"]);
  expect([...matrix].map((value) => value / lone.matrix[0])).toEqual(
    [2, -2, -2, 4].map((value) => expect.closeTo(value, 2)),
  );
});

test("conductors are the pieces that do not touch, or the groups, or the whole", async () => {
  const mesh = {
    ...partsOf({ a: ball(1), b: ball(1, 1.5), c: ball(1, 5), d: ball(1, 9) }),
    groupNames: ["left", "right"],
  };
  const grouped = { ...mesh, groups: mesh.groups.map((group) => Number(group > 1)) };
  const [pieces, groups, whole] = await Promise.all(
    ["pieces", "groups", "whole"].map((conductors) => capacitance({ mesh: grouped, conductors, tolerance: 0.05 })),
  );
  expect([pieces.names, groups.names, whole.names]).toEqual([
    ["left", "conductor_2", "conductor_3"],
    ["left", "right"],
    ["conductor_1"],
  ]);
  for (const { matrix } of [pieces, groups]) expect(matrix.reduce((a, b) => a + b) / whole.matrix[0]).toBeCloseTo(1, 2);
  await expect(capacitance({ mesh: { ...mesh, groupNames: [..."abcd"] }, conductors: "groups" })).rejects.toThrow(
    '"a" and "b" are parts of one piece',
  );
});

test("a limit on the triangles that keeps it from the tolerance is reported", async () => {
  const { mesh, info } = await capacitance({ mesh: boxMesh(), maxTriangles: 100 });
  expect([mesh.triangles.length <= 300, info.warnings]).toEqual([
    true,
    [expect.stringContaining("more than 100 triangles")],
  ]);
});

test("plates with a gap 10,000 times narrower than their triangles get ε₀A/d, and a fringe of under 0.1%", async () => {
  const plate = (z, triangles) => ({ vertices: [0, 0, z, 1, 0, z, 1, 1, z, 0, 1, z], triangles });
  const { matrix } = await capacitance({
    mesh: partsOf({ a: plate(0, [0, 1, 2, 0, 2, 3]), b: plate(1e-4, [0, 1, 3, 1, 2, 3]) }),
  });
  expect((-matrix[1] * 1e-4 * 4 * Math.PI) / UNIT).toBeCloseTo(1.0005, 3);
});
