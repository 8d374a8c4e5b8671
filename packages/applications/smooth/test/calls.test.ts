import { boxMesh, joinMeshes, sphereMesh } from "@farfield/mesh";
import { expect, test } from "vitest";
import { smoothSurface } from "../dist/index.js";

const [cube, ball] = [boxMesh(), sphereMesh({ subdivisions: 1 })];
const quick = { order: 2, maxTriangles: 0 };
const cubesAt = (center) => joinMeshes([cube, boxMesh({ center })].map((mesh, index) => ({ name: `${index}`, mesh })));
const withVertex = (mesh, ...point) => ({ ...mesh, vertices: [...point, ...mesh.vertices.subarray(3)] });
const failure = (code, words) => ({ name: "FarfieldError", code, message: expect.stringMatching(words) });

test.each([
  ["no mesh", undefined, "INVALID_ARGUMENT", /mesh is undefined/],
  ["no triangles", { vertices: [], triangles: [] }, "INVALID_ARGUMENT", /triangle/],
  ["a hole", { ...cube, triangles: cube.triangles.subarray(3) }, "BAD_MESH", /1 hole, at .*closed surface/],
  ["one triangle, twice", { ...cube, triangles: [0, 1, 2, 0, 2, 1] }, "BAD_MESH", /hole/],
  ["an edge of four triangles", cubesAt([1, 1, 0]), "BAD_MESH", /non-manifold edge/],
  ["bodies that share a corner", cubesAt([1, 1, 1]), "BAD_MESH", /touch/],
  ["bodies that overlap", cubesAt([0.5, 0.3, 0.2]), "BAD_MESH", /cut or touch/],
  [
    "a body that cuts itself",
    withVertex(ball, ...ball.vertices.subarray(0, 3).map((x) => -2 * x)),
    "BAD_MESH",
    /itself/,
  ],
  [
    "midpoints that differ on an edge",
    { ...cube, midpoints: new Array(108).fill(0).with(0, 1) },
    "BAD_MESH",
    /both the same/,
  ],
  [
    "midpoints that fold its triangles",
    { ...cube, midpoints: new Array(108).fill(0) },
    "BAD_MESH",
    /Triangle 0 .* folds/,
  ],
  ["NaN", withVertex(cube, 0, Number.NaN, 0), "NOT_FINITE", /mesh.vertices\[1\]/],
  ["indices from 1", { ...cube, triangles: cube.triangles.map((own) => own + 1) }, "INVALID_ARGUMENT", /is 8/],
  ["a size of 1e80", boxMesh({ size: [1e80, 1e80, 1e80] }), "LIMIT_EXCEEDED", /use units/],
  ["a foil", boxMesh({ size: [1, 1, 1e-4] }), "NOT_CONVERGED", /triangles 0, 1.*maxTriangles/],
])("a mesh with %s is refused", async (_, mesh, code, words) => {
  await expect(smoothSurface(mesh)).rejects.toMatchObject(failure(code, words));
});

test.each([
  [{ order: 0 }, "INVALID_ARGUMENT", /order is 0.*1 to 16/],
  [{ order: 2.5 }, "INVALID_ARGUMENT", /order is 2.5/],
  [{ order: 17 }, "INVALID_ARGUMENT", /order is 17/],
  [{ oder: 4 }, "UNSUPPORTED", /oder/],
  [{ width: -1 }, "INVALID_ARGUMENT", /width is -1/],
  [{ sharpness: Number.NaN }, "INVALID_ARGUMENT", /sharpness is NaN/],
  [{ width: 0.1, sharpness: 3 }, "UNSUPPORTED", /leave it out/],
  [{ tolerance: 1e-16 }, "INVALID_ARGUMENT", /tolerance is 1e-16/],
  [{ tolerance: 1e-4, chartTolerance: 1e-3 }, "INVALID_ARGUMENT", /at least 0.01,/],
  [{ backend: "webgpu" }, "UNSUPPORTED", /processor/],
  [{ splitMesh: 12 }, "LIMIT_EXCEEDED", /split less/],
  [{ splitCharts: 1e9 }, "LIMIT_EXCEEDED", /split less/],
  [{ width: 1e-300 }, "LIMIT_EXCEEDED", /raise width/],
  [{ width: 1e300 }, "NOT_CONVERGED", /lower width/],
  [{ width: 2 }, "NOT_CONVERGED", /lower width from 2/],
  [{ width: "global" }, "NOT_CONVERGED", /raise sharpness from 2.5, or use width "local"/],
])("the options %j are refused", async (options, code, words) => {
  await expect(smoothSurface(cube, options)).rejects.toMatchObject(failure(code, words));
});

test("a failure names the caller's triangles, and the setting that it names helps", async () => {
  const parts = [ball, boxMesh({ center: [9, 0, 0] })].map((mesh, index) => ({ name: `${index}`, mesh }));
  const { vertices, triangles } = joinMeshes(parts);
  // The repair drops the first triangle.
  const mesh = { vertices, triangles: [0, 0, 1, ...triangles] };
  const words = /on triangles 81, 82, .* and 4 more .* near \(8\.5, .*raise sharpness from 2.5/;
  await expect(smoothSurface(mesh, quick)).rejects.toMatchObject(failure("NOT_CONVERGED", words));
  const { parents } = await smoothSurface(mesh, { ...quick, sharpness: 8 });
  expect([...parents]).toEqual(Array.from({ length: 92 }, (_, chart) => chart + 1));
});

test("poor results come with warnings", async () => {
  const { info } = await smoothSurface(ball, { ...quick, order: 1, sharpness: 1.8, chartTolerance: 1e-3 });
  const expected = [/Splitting stopped at 80/, /flux error/, /volume/];
  expect(info.warnings).toEqual(expected.map((words) => expect.stringMatching(words)));
});

test("progress rises to 1, and the mesh is left alone", async () => {
  const [fractions, mesh] = [[], structuredClone(ball)];
  await smoothSurface(mesh, { order: 2, tolerance: 1e-4, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect([mesh, fractions.at(-1), fractions]).toEqual([ball, 1, fractions.toSorted((a, b) => a - b)]);
  expect(new Set(fractions).size).toBeGreaterThan(3);
});

test("a signal stops the job midway", async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0.1 && controller.abort();
  const job = smoothSurface(cube, { signal: controller.signal, onProgress });
  await expect(job).rejects.toMatchObject({ code: "ABORTED" });
});

test("a surface checks the arguments of its methods", async () => {
  const surface = await smoothSurface(ball, quick);
  expect(() => surface.pointAt(80, 0, 0)).toThrow(/chart is 80/);
  expect(() => surface.pointAt(0, Number.NaN, 0)).toThrow(/u is NaN/);
  expect(() => surface.toMesh(0)).toThrow(/order is 0/);
  await expect(surface.levelSet([0, 0])).rejects.toMatchObject({ code: "LENGTH_MISMATCH" });
  await expect(surface.levelSet([0, 0, Infinity])).rejects.toMatchObject({ code: "NOT_FINITE" });
  expect((await surface.levelSet([])).values).toHaveLength(0);
});
