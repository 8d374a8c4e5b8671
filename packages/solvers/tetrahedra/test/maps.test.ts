import { measureTriangles, tetrahedralBox } from "@farfield/mesh";
import { layerPotential } from "@farfield/solver-bem";
import { meanOverPair, prismGravity, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { boundaryToVolume, tetrahedralGrid, volumeToBoundary, volumeToVolume } from "../dist/index.js";
import { atNodes, cornersOf, frame, productOf, tetrahedron, total } from "./solids.ts";

const linear = (x, y, z) => 2 + x - y + 3 * z;
const withValues = (corners, f) => corners.map((corner) => [...corner, f(...corner)]);

describe.each(["wasm", "auto"])("on the backend %s", (backend) => {
  const options = { backend, threads: 1, tolerance: 1e-8 };
  const mesh = { vertices: [0, 0, 0, 1, 0.1, 0, 0.3, 0.8, 0.1, 0.2, 0.3, 0.7], tetrahedra: [0, 1, 3, 2] };
  const corners = cornersOf(mesh.vertices, Int32Array.from(mesh.tetrahedra), 0, 4);

  test("a linear density's potential is right inside a cell, on its face, edge and corner, and outside", async () => {
    const grid = await tetrahedralGrid({ mesh });
    const shares = [
      [0.1, 0.2, 0.3, 0.4],
      [0, 0.3, 0.3, 0.4],
      [0, 0, 0.25, 0.75],
      [0, 1, 0, 0],
    ];
    const inner = shares.map((own) => [0, 1, 2].map((axis) => total(own.map((share, k) => share * corners[k][axis]))));
    const outer = [
      [2, 0.2, 0],
      [-0.2, 0.4, 0.3],
      [30, -20, 10],
    ];
    // A point inside cuts the cell into four that have it as a corner.
    const meanAt = (point, cell) => meanOverPair([[...point, 1]], withValues(cell, linear));
    const means = [
      ...inner.map((point, at) =>
        total(shares[at].map((share, k) => share && share * meanAt(point, corners.with(k, point)))),
      ),
      ...outer.map((point) => meanAt(point, corners)),
    ];
    const targets = [...inner, ...outer].flat();
    const found = await productOf(volumeToVolume({ grid, targets, ...options }), atNodes(grid, linear));
    for (const [at, mean] of means.entries()) expect(found[at] / (mean * total(grid.weights))).toBeCloseTo(1, 8);
  });

  test("both boundary maps give the integral of a linear density on a cell against one on its faces", async () => {
    const grid = await tetrahedralGrid({ mesh });
    const [{ vertices, triangles }, { areas }] = [grid.boundary, measureTriangles(grid.boundary)];
    const onFaces = (x, y, z) => 1 - 2 * x + y + z;
    const pairs = areas.map(
      (area, at) =>
        area * meanOverPair(withValues(cornersOf(vertices, triangles, at, 3), onFaces), withValues(corners, linear)),
    );
    const [f, q] = [atNodes(grid, linear), [0, 3, 6, 9].map((at) => onFaces(...vertices.subarray(at, at + 3)))];
    const tested = await productOf(volumeToBoundary({ grid, space: "P1", ...options }), f);
    const layer = await productOf(boundaryToVolume({ grid, space: "P1", ...options }), q);
    const exact = total(pairs) * total(grid.weights);
    expect(total(tested.map((value, at) => value * q[at])) / exact).toBeCloseTo(1, 8);
    expect(total(layer.map((value, at) => value * f[at] * grid.weights[at])) / exact).toBeCloseTo(1, 8);
  });
});

test("the potential of a Gmsh mesh is that of two prisms, at its nodes and at points in the caller's order", async () => {
  const grid = await tetrahedralGrid({ mesh: frame, levels: 1 });
  const prisms = [
    [-1, 1, -1, 1, -0.5, 0.5, 1],
    [-0.3, 0.3, -0.3, 0.3, -0.5, 0.5, -1],
  ];
  const scattered = [...randomStrengths(300, seededRandom(1)).map((x) => 3 * x), ...new Array(60).fill(0.4), 1e6, 0, 0];
  for (const targets of [undefined, scattered]) {
    const map = await volumeToVolume({ grid, targets, tolerance: 1e-5, threads: 1 });
    const exact = prismGravity(prisms, targets ?? grid.nodes).potential;
    const found = await map.apply(grid.weights.map(() => 4 * Math.PI * 6.6743e-11));
    expect(map.info.interactions.m2l).toBeGreaterThan(20);
    expect(Math.max(...found.map((value, at) => Math.abs(value / exact[at] - 1)))).toBeLessThan(1e-5);
    map.dispose();
  }
});

test("the single layer in the cells approaches its values at the nodes", async () => {
  const errors = [];
  for (const levels of [1, 2]) {
    const grid = await tetrahedralGrid({ mesh: tetrahedralBox(), levels });
    const density = measureTriangles(grid.boundary).centroids.filter((_, at) => at % 3 === 0);
    const exact = await productOf(
      layerPotential({ mesh: grid.boundary, layer: "single", space: "P0", targets: grid.nodes, threads: 1 }),
      density,
    );
    errors.push(relativeError(await productOf(boundaryToVolume({ grid, threads: 1 }), density), exact));
  }
  expect(errors[1]).toBeLessThan(Math.min(5e-3, errors[0] / 3));
});

test("orders grow with the cells as asked, and a product is the same in other units, far from the origin", async () => {
  const [scale, expansions] = [2 ** -40, { order: 3, growth: 2, separation: 0.7 }];
  const moved = { ...tetrahedron, vertices: tetrahedron.vertices.map((x) => scale * (x + 1024)) };
  const products = [];
  for (const mesh of [tetrahedron, moved]) {
    const map = await volumeToBoundary({
      grid: await tetrahedralGrid({ mesh, levels: 3 }),
      expansions,
      tolerance: 1e-2,
      threads: 1,
    });
    expect(map.info.orders.flatMap((count, order) => (count ? order : []))).toEqual([3, 5, 7]);
    products.push(await productOf(map, randomStrengths(map.columns, seededRandom(2))));
  }
  expect(
    relativeError(
      products[1].map((value) => value / scale ** 4),
      products[0],
    ),
  ).toBeLessThan(1e-9);
});

test("threads do not change the bits", async () => {
  const grid = await tetrahedralGrid({ mesh: tetrahedron, levels: 3 });
  const f = randomStrengths(grid.weights.length, seededRandom(3));
  const on = (threads) => productOf(volumeToVolume({ grid, threads, tolerance: 1e-2 }), f);
  expect(await on(2)).toEqual(await on(1));
});
