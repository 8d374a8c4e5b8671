import { boxMesh, tetrahedralBox } from "@farfield/mesh";
import { expect, test } from "vitest";
import { boundaryToVolume, solvePoisson, tetrahedralGrid, volumeToBoundary, volumeToVolume } from "../dist/index.js";
import { productOf } from "./solids.ts";

const mesh = tetrahedralBox();
const grid = await tetrahedralGrid({ mesh });
const problem = { mesh, source: 1, boundaryValues: 0, threads: 1 };

test.each([
  [() => tetrahedralGrid({ mesh: boxMesh() }), "INVALID_ARGUMENT", "mesh is a surface of triangles"],
  [() => tetrahedralGrid({ mesh, levels: 1.5 }), "INVALID_ARGUMENT", "levels is 1.5"],
  [() => tetrahedralGrid({ mesh, levels: 1, uniformLevels: 2 }), "INVALID_ARGUMENT", "uniformLevels is 2"],
  [() => tetrahedralGrid({ mesh, separation: 0 }), "INVALID_ARGUMENT", "separation is 0"],
  [() => tetrahedralGrid({ mesh, level: 2 }), "UNSUPPORTED", '"level" is not supported'],
  [() => tetrahedralGrid({ mesh, levels: 10 }), "LIMIT_EXCEEDED", "levels is 10"],
  [() => tetrahedralGrid({ mesh, levels: 7, uniformLevels: 7 }), "LIMIT_EXCEEDED", "at least 12582912 cells"],
  [() => tetrahedralGrid({ mesh, levels: 8, separation: 0.5 }), "LIMIT_EXCEEDED", "levels is 8"],
  [() => volumeToVolume({ grid: mesh }), "INVALID_ARGUMENT", "pass what tetrahedralGrid resolves to"],
  [() => volumeToBoundary({}), "INVALID_ARGUMENT", "grid is undefined"],
  [() => boundaryToVolume({}), "INVALID_ARGUMENT", "grid is undefined"],
  [() => volumeToVolume({ grid, targets: [0, 0] }), "LENGTH_MISMATCH", "targets"],
  [() => volumeToVolume({ grid, targets: [0, 0, Number.NaN] }), "NOT_FINITE", "targets[2]"],
  [() => volumeToVolume({ grid, tolerance: 1e-9 }), "INVALID_ARGUMENT", "tolerance is 1e-9"],
  [() => volumeToVolume({ grid, expansions: {} }), "INVALID_ARGUMENT", "expansions.order is undefined"],
  [() => volumeToVolume({ grid, expansions: { order: 2, growth: -1 } }), "INVALID_ARGUMENT", "expansions.growth is -1"],
  [
    () => volumeToVolume({ grid, expansions: { order: 2, separation: 1 } }),
    "INVALID_ARGUMENT",
    "expansions.separation",
  ],
  [() => volumeToBoundary({ grid, space: "P2" }), "INVALID_ARGUMENT", 'space is "P2"'],
  [() => productOf(volumeToBoundary({ grid }), [1]), "LENGTH_MISMATCH", "each of the 24 columns"],
  [() => solvePoisson({ mesh, source: 1 }), "INVALID_ARGUMENT", "boundaryValues is undefined"],
  [() => solvePoisson({ ...problem, source: () => {} }), "NOT_FINITE", "source is undefined at ("],
  [() => solvePoisson({ ...problem, boundaryValues: (x) => Math.log(x) }), "NOT_FINITE", "boundaryValues is NaN at ("],
  [() => solvePoisson({ ...problem, formulation: "mixed" }), "INVALID_ARGUMENT", 'formulation is "mixed"'],
])("bad call %# is refused", async (call, code, words) => {
  await expect(call()).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

test("a map takes no targets, and refuses work once it is disposed", async () => {
  const map = await volumeToVolume({ grid, targets: [] });
  expect(await map.apply(grid.weights)).toHaveLength(0);
  map.dispose();
  await expect(map.apply(grid.weights)).rejects.toMatchObject({ code: "PLAN_DISPOSED" });
});

test("the progress of a solve and of its values rises to 1, and a signal stops it at any stage", async () => {
  const [solving, evaluating] = [[], []];
  const solution = await solvePoisson({
    ...problem,
    levels: 1,
    boundaryValues: (x) => x,
    onProgress: (step) => solving.push(step),
  });
  await solution.evaluate([0, 0, 0], { onProgress: (step) => evaluating.push(step) });
  for (const fractions of [solving, evaluating].map((steps) => steps.map(({ fraction }) => fraction)))
    expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
  const stages = [...new Set(solving.map(({ stage }) => stage))];
  expect(stages).toEqual(["grid", "volume potential", "double layer", "single layer", "solve"]);
  for (const last of stages) {
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === last && controller.abort();
    const stopped = solvePoisson({ ...problem, boundaryValues: (x) => x, signal: controller.signal, onProgress });
    await expect(stopped).rejects.toMatchObject({ code: "ABORTED" });
  }
});
