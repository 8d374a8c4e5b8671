import { existsSync } from "node:fs";
import { readMeshFile } from "@farfield/io/node";
import { joinMeshes, measureTriangles, repairMesh, sphereMesh } from "@farfield/mesh";
import { boxAround, selectTriangles, TriangleSearch } from "@farfield/mesh/internal";
import { curvatureMetric, remesh } from "@farfield/remesh";
import { seededRandom } from "@farfield/samples";
import fc from "fast-check";
import { expect, test } from "vitest";
import { blocks, cone, disc, moebius, pointsOf, square, torus, tube, turned, valuesOn } from "./shapes.js";
import { topologyOf } from "./topology.js";

const IS_SWEEP = process.env.FARFIELD_SWEEP === "1";
const between = (min, max) => fc.integer({ min, max });
const real = (low, high) => between(0, 1000).map((step) => low + (step / 1000) * (high - low));

const flat = fc.oneof(
  between(1, 5).map(square),
  fc
    .array(fc.boolean(), { minLength: 18, maxLength: 18 })
    .filter((all) => all.includes(true))
    .map(blocks),
  fc.constant(blocks([1, 1, 1, 1, 0, 1, 1, 1, 1])),
);
const curved = fc.oneof(
  between(0, 2).map((subdivisions) => sphereMesh({ radius: 0.5, subdivisions })),
  fc
    .tuple(fc.constantFrom(tube, cone, disc, torus, moebius), between(5, 16), between(3, 10))
    .map(([make, ...sizes]) => make(...sizes)),
  fc.constant(
    joinMeshes([
      { name: "ring", mesh: torus(12, 10) },
      { name: "ball", mesh: sphereMesh({ radius: 0.2, subdivisions: 1 }) },
    ]),
  ),
);

/** With holes and groups at random. */
const roughened = (shapes) =>
  fc
    .tuple(shapes, fc.constantFrom(0, 0, 0.03, 0.3), fc.constantFrom(0, 0, 0.05, 0.5), fc.nat())
    .map(([whole, holes, marked, seed]) => {
      const random = seededRandom(seed);
      const mesh = selectTriangles(whole, (triangle) => triangle === 0 || random() > holes);
      const groups = new Int32Array(mesh.triangles.length / 3).map(() => Number(random() < marked));
      return marked ? { ...mesh, groups, groupNames: ["plain", "marked"] } : mesh;
    });

/** Sizes up to 1e4 apart along axes that swirl, as a function or at the vertices, or noise at each vertex. */
const metrics = fc
  .record({
    thin: real(-2, 0.5),
    long: real(-0.7, 2),
    swirl: real(0, 9),
    tilt: real(0, 3),
    kind: between(0, 2),
    seed: fc.nat(),
  })
  .map(({ thin, long, swirl, tilt, kind, seed }) => (mesh) => {
    const random = seededRandom(seed);
    const smooth = (x, y, z) => turned([10 ** thin * (2 + 4 * Math.abs(y)), 10 ** long, 0.4], swirl * (x + z), tilt);
    const noise = () =>
      turned(
        [-1.5, -0.7, -0.7].map((least) => 10 ** (least + 2 * random())),
        7 * random(),
        7 * random(),
      );
    return kind === 0 ? smooth : valuesOn(mesh, kind === 1 ? smooth : noise);
  });

function expectSameSurface(mesh, original) {
  expect(topologyOf(mesh)).toEqual(topologyOf(original));
  const { mended, defects } = repairMesh(mesh);
  expect([mended.welded, defects.filter(({ kind }) => kind === "degenerate triangle")]).toEqual([0, []]);
  const [search, { diagonal }] = [new TriangleSearch(original), boxAround(original.vertices)];
  expect(pointsOf(mesh).filter((point) => !(search.nearest(point).distance < 1e-12 * diagonal))).toEqual([]);
}

/** A fold, a turned triangle or a lost corner would change the area that faces some way in some group. */
function areasOf(mesh) {
  const [{ areas, normals }, sums] = [measureTriangles(mesh), new Array(12).fill(0)];
  for (const [at, part] of normals.entries()) {
    const triangle = Math.floor(at / 3);
    sums[6 * (mesh.groups?.[triangle] ?? 0) + 2 * (at % 3) + Number(part > 0)] += areas[triangle] * Math.abs(part);
  }
  return sums;
}

const runs = (numRuns) => ({ seed: 16, numRuns: IS_SWEEP ? 60 * numRuns : numRuns, endOnFailure: true });

test("any surface, remeshed twice to any metrics, is a valid mesh of the same topology", { timeout: 1e6 }, async () => {
  const cases = [roughened(fc.oneof(curved, curved, flat)), metrics, metrics, fc.constantFrom(undefined, 15, 80, 180)];
  const property = fc.asyncProperty(...cases, async (mesh, first, second, ridgeAngle) => {
    const once = await remesh({ mesh, metric: first(mesh), ridgeAngle });
    expectSameSurface(once.mesh, mesh);
    expectSameSurface((await once.remesh({ metric: second(once.mesh) })).mesh, mesh);
  });
  await fc.assert(property, runs(10));
});

test("a surface of flat faces keeps its exact shape, and that of each group", { timeout: 1e6 }, async () => {
  const property = fc.asyncProperty(roughened(flat), metrics, async (mesh, metricOn) => {
    const fine = await remesh({ mesh, metric: metricOn(mesh) });
    for (const own of [fine.mesh, (await fine.remesh({ size: 100 })).mesh]) {
      expect(topologyOf(own)).toEqual(topologyOf(mesh));
      expect(areasOf(own)).toEqual(areasOf(mesh).map((area) => expect.closeTo(area, 10)));
    }
  });
  await fc.assert(property, runs(4));
});

const REAL = IS_SWEEP
  ? ["cylinder2.msh", "lens_r00.msh", "chess_king.stl", "example_head_max_f_16_kHz.ply"]
  : ["cylinder2.msh"];
for (const name of REAL) {
  const path = `${process.env.FARFIELD_TEST_DATA}/meshes/${name}`;
  test.skipIf(!existsSync(path))(`${name} keeps its topology and its area`, { timeout: 1e6 }, async () => {
    const { mesh } = await readMeshFile(path);
    const result = await remesh({
      mesh,
      metric: curvatureMetric({ mesh, deviation: boxAround(mesh.vertices).diagonal / 1000 }),
    });
    expectSameSurface(result.mesh, mesh);
    const [before, after] = [mesh, result.mesh].map((own) => measureTriangles(own).areas.reduce((a, b) => a + b));
    expect(Math.abs(after / before - 1)).toBeLessThan(0.02);
  });
}
