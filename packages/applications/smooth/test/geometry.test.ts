// The charts of a box, whose blur is a product of error functions, and of spheres.
import { boxMesh, flattenMesh, lagrangeNodes, repairMesh, sphereMesh } from "@farfield/mesh";
import { pointAt } from "@farfield/mesh/internal";
import { blurredBall, blurredBox, dot, enclosedVolume, fluxFrom, totalCurvature } from "@farfield/testing";
import { usualBackends } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { smoothSurface } from "../dist/index.js";

const largest = (values) => Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const gap = (a, b) => largest(Array.from(a, (x, at) => x - b[at]));
const radiiOf = ({ points, weights }) => weights.map((_, node) => Math.hypot(...pointAt(points, node)));

describe("a box under a constant width", async () => {
  const [size, width, order] = [[1, 1.1, 1.3], 0.2, 8];
  const options = { width, order, sourceOrder: 8 };
  const blurred = (point) => blurredBox(size, width, point);
  const slopesOf = (at, point, step = 1e-4) =>
    point.map((x, axis) => (at(point.with(axis, x + step), axis) - at(point.with(axis, x - step), axis)) / (2 * step));
  const normalAt = (point) => slopesOf(blurred, point).map((x, _, all) => -x / Math.hypot(...all));
  const surface = await smoothSurface(boxMesh({ size, divisions: 2 }), options);
  const some = () => [...surface.weights.keys()].filter((node) => node % 7 === 0);

  test.each(usualBackends)("has its points where the exact blur is ½, on %s", async (_, backend) => {
    const { points, weights } = await smoothSurface(boxMesh({ size, divisions: 2 }), { ...options, order: 3, backend });
    expect(largest(weights.map((_, node) => blurred(pointAt(points, node)) - 0.5))).toBeLessThan(1e-9);
  });

  test("has the normals of the exact blur, and half their divergence as its mean curvature", () => {
    for (const node of some()) {
      const point = [...pointAt(surface.points, node)];
      expect(gap(pointAt(surface.normals, node), normalAt(point))).toBeLessThan(1e-6);
      const divergence = slopesOf((own, axis) => normalAt(own)[axis], point).reduce((sum, own) => sum + own);
      expect(surface.meanCurvatures[node]).toBeCloseTo(divergence / 2, 4);
    }
  });

  test("obeys the laws of Gauss, and of Gauss and Bonnet", () => {
    expect(gap([fluxFrom(surface, [0.1, 0, 0.1]), fluxFrom(surface, [2, 0, 0])], [1, 0])).toBeLessThan(1e-8);
    expect(Math.abs(totalCurvature(surface) - 4 * Math.PI)).toBeLessThan(1e-5);
  });

  test("has polynomials that pass through its points, along its tangents, and stay on the surface", () => {
    const { nodes, points, tangents, pointAt: placeAt } = surface;
    for (const node of some()) {
      const [chart, own] = [Math.floor(node / 45), node % 45];
      const place = [nodes[2 * own], nodes[2 * own + 1]];
      expect(gap(placeAt(chart, ...place), pointAt(points, node))).toBeLessThan(1e-12);
      const slopes = [0, 1, 2].map((axis) => slopesOf((at) => placeAt(chart, ...at)[axis], place));
      const expected = [0, 1].flatMap((by) => slopes.map((pair) => pair[by]));
      expect(gap(tangents.subarray(6 * node, 6 * node + 6), expected)).toBeLessThan(5e-3);
      expect(blurred(placeAt(chart, 0.3, 0.45))).toBeCloseTo(0.5, 4);
    }
  });

  test.each([1, 3, undefined])("is a closed mesh of order %s, with its vertices in the stated order", (wanted) => {
    const mesh = surface.toMesh(wanted);
    const [nodes, flat] = [lagrangeNodes(wanted ?? order), flattenMesh(mesh)];
    const repair = repairMesh(flat, { weld: 0 });
    expect([repair.defects, repair.mesh.triangles]).toEqual([[], flat.triangles]);
    for (const [k, [i, j]] of nodes.entries()) {
      const vertex = mesh.elements[5 * nodes.length + k];
      const point = [...pointAt(mesh.vertices, vertex)];
      expect(gap(point, surface.pointAt(5, i / mesh.order, j / mesh.order))).toBeLessThan(1e-4);
      expect(gap(pointAt(mesh.normals, vertex), normalAt(point))).toBeLessThan(1e-3);
    }
  });

  test("gives the blur anywhere", async () => {
    const points = [0, 0, 0, 0.5, 0.2, 0.65, 0.7, -0.6, 0.1, 1e200, 0, 0];
    const { values, gradients, widths } = await surface.levelSet(points);
    expect(
      gap(
        values,
        [0, 1, 2, 3].map((at) => blurred(pointAt(points, at))),
      ),
    ).toBeLessThan(1e-9);
    expect(gap(pointAt(gradients, 1), slopesOf(blurred, points.slice(3, 6)))).toBeLessThan(1e-6);
    expect([...widths]).toEqual([width, width, width, width]);
  });

  test("stays the same surface when its charts are cut, evenly or to a tolerance", async () => {
    const [plain, even, fitted] = await Promise.all(
      [{}, { splitCharts: 1 }, { chartTolerance: 0.05 }].map((own) =>
        smoothSurface(boxMesh({ size, divisions: 2 }), { ...options, order: 3, ...own }),
      ),
    );
    expect([...even.parents]).toEqual([...plain.parents].flatMap((parent) => [parent, parent, parent, parent]));
    expect([plain.info.chartError > 0.05, largest(fitted.chartErrors) <= 0.05]).toEqual([true, true]);
    const errorOf = (own) => Math.abs(enclosedVolume(own) - enclosedVolume(surface));
    for (const finer of [even, fitted]) {
      expect(largest(finer.weights.map((_, node) => blurred(pointAt(finer.points, node)) - 0.5))).toBeLessThan(1e-9);
      expect(errorOf(finer)).toBeLessThan(errorOf(plain) / 4);
    }
  });
});

test("a sphere of quadratic triangles comes far closer to the blurred ball than its flat triangles do", async () => {
  const flat = sphereMesh({ subdivisions: 1 });
  const midpoints = [...flat.triangles].flatMap((vertex, corner) => {
    const next = pointAt(flat.vertices, flat.triangles[corner % 3 === 2 ? corner - 2 : corner + 1]);
    const sum = next.map((x, axis) => x + flat.vertices[3 * vertex + axis]);
    return [...sum].map((x) => x / Math.hypot(...sum));
  });
  const errorOf = async (mesh, options) => {
    const radii = radiiOf(await smoothSurface(mesh, { width: 0.2, order: 2, ...options }));
    return largest(radii.map((radius) => blurredBall(0.2, radius) - 0.5));
  };
  expect(await errorOf(flat)).toBeGreaterThan(0.05);
  for (const splitMesh of [0, 1]) expect(await errorOf({ ...flat, midpoints }, { splitMesh })).toBeLessThan(2e-3);
});

test("under a width that varies, normals and curvatures are still those of the points", async () => {
  const { vertices, triangles } = sphereMesh({ subdivisions: 1 });
  const egg = { vertices: vertices.map((x, at) => x * (1 + 0.3 * vertices[at - (at % 3) + 2])), triangles };
  const surface = await smoothSurface(egg, { order: 8, maxTriangles: 0 });
  const { points, normals, weights, meanCurvatures, info } = surface;
  const { widths } = await surface.levelSet(points);
  expect(Math.max(...widths) / Math.min(...widths)).toBeGreaterThan(1.3);
  expect(info.chartError).toBeLessThan(1e-4);
  expect(totalCurvature(surface)).toBeCloseTo(4 * Math.PI, 6);
  // Minkowski's formula: the area is the integral of H·(x·n).
  const lack = (node) => 1 - meanCurvatures[node] * dot(pointAt(points, node), pointAt(normals, node));
  expect(weights.reduce((sum, weight, node) => sum + weight * lack(node), 0)).toBeCloseTo(0, 7);
});
