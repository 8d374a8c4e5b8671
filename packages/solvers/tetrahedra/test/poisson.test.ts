import { measureTriangles, tetrahedralBox } from "@farfield/mesh";
import { pointAt } from "@farfield/mesh/internal";
import { relativeError } from "@farfield/testing";
import { expect, test } from "vitest";
import { solvePoisson } from "../dist/index.js";
import { frame, total } from "./solids.ts";

const u = (x, y, z) => Math.exp(-(x * x + y * y + z * z));
const source = (x, y, z) => (6 - 4 * (x * x + y * y + z * z)) * u(x, y, z);
const options = { tolerance: 1e-3, threads: 1 };

test.each(["direct", "indirect"])("the %s solve converges on a Gmsh mesh with a hole", async (formulation) => {
  const points = [
    [0.65, 0, 0],
    [-0.6, 0.6, 0.1],
    [0.1, -0.7, -0.2],
    [0.5, 0.5, 0],
  ];
  const errors = [];
  for (const levels of [0, 1]) {
    const { evaluate } = await solvePoisson({
      mesh: frame,
      levels,
      source,
      boundaryValues: u,
      formulation,
      ...options,
    });
    errors.push(
      relativeError(
        await evaluate(points.flat()),
        points.map((point) => u(...point)),
      ),
    );
  }
  expect(errors[1]).toBeLessThan(Math.min(5e-3, errors[0] / 4));
});

test("the direct density is the outward derivative, however large a constant the values have", async () => {
  const { grid, density } = await solvePoisson({
    mesh: frame,
    source: 0,
    boundaryValues: (x, y) => 1e6 + x - 2 * y,
    ...options,
  });
  const { normals } = measureTriangles(grid.boundary);
  expect(
    relativeError(
      density,
      density.map((_, at) => normals[3 * at] - 2 * normals[3 * at + 1]),
    ),
  ).toBeLessThan(2e-3);
});

test("a source may jump between tetrahedra, and all of it leaves through the boundary", async () => {
  const mesh = tetrahedralBox();
  const isFirst = (_x, _y, _z, tetrahedron) => Number(tetrahedron === 0);
  const { grid, density, evaluate } = await solvePoisson({
    mesh,
    levels: 2,
    source: isFirst,
    boundaryValues: 0,
    ...options,
  });
  const { areas } = measureTriangles(grid.boundary);
  expect(total(density.map((slope, at) => slope * areas[at])) * 6).toBeCloseTo(-1, 2);
  // The six are alike from the centre, where a source of 1 in all gives 0.0562128, by Fourier's series.
  const centroid = [0, 1, 2].map(
    (axis) => total(Array.from(mesh.tetrahedra.subarray(0, 4), (at) => pointAt(mesh.vertices, at)[axis])) / 4,
  );
  const [centre, within, opposite] = await evaluate([0, 0, 0, ...centroid, ...centroid.map((x) => -x)]);
  expect((6 * centre) / 0.0562128).toBeCloseTo(1, 2);
  expect(within).toBeGreaterThan(5 * opposite);
});

test("points on the boundary get its values, those just inside nearly so, and those outside are refused or marked", async () => {
  const { evaluate } = await solvePoisson({ mesh: frame, source: 0, boundaryValues: (x) => 3 + x, ...options });
  const onBoundary = [1, 1, 0.5, 0.3, 0.3, 0.1, -1, 0.2, 0.1];
  expect([...(await evaluate(onBoundary))]).toEqual([4, 3.3, 2]);
  expect((await evaluate([-1 + 1e-7, 0.2, 0.1]))[0]).toBeCloseTo(2, 2);
  await expect(evaluate([0.6, 0, 0, 0, 0, 0])).rejects.toMatchObject({
    code: "INVALID_ARGUMENT",
    message: expect.stringContaining("Point 1, at (0, 0, 0), lies outside"),
  });
  expect([...(await evaluate([0, 0, 0, 0.6, 0, 0], { outside: Number.NaN }))]).toEqual([
    Number.NaN,
    expect.closeTo(3.6, 2),
  ]);
  expect(await evaluate([])).toHaveLength(0);
});

test("no source and no boundary values give nothing", async () => {
  const { evaluate } = await solvePoisson({ mesh: tetrahedralBox(), source: 0, boundaryValues: 0, ...options });
  expect([...(await evaluate([0, 0, 0]))]).toEqual([0]);
});
