import { wasmBackend } from "@farfield/backend-wasm";
import { expect, test } from "vitest";
import { createGravityPlan, gravity, terrainEffect } from "../dist/index.js";
import { gridOf, paddedMesh, randomDensities, refusal, repeat, scattered } from "./models.js";

const mesh = { corner: [0, 0, 0], x: [1, 1], y: [1], z: [1] };
const job = { mesh, densities: [1, 2], stations: [0, 0, 1] };

test.each([
  [{ densities: [1, 2, 3] }, "LENGTH_MISMATCH", /densities has 3 values, and the mesh has 2 cells \(2 × 1 × 1\)/],
  [{ densities: [1, Number.NaN] }, "NOT_FINITE", /densities\[1\] is NaN/],
  [{ densities: [1e308, 1], mesh: { ...mesh, z: [10] } }, "OVERFLOW", /densities\[0\]/],
  [{ stations: [0, 0] }, "LENGTH_MISMATCH", /stations has length 2/],
  [{ stations: [[0, 0, 1]] }, "NOT_FINITE", /one flat array/],
  [{ stations: [0, 1e200, 1] }, "INVALID_ARGUMENT", /stations\[1\] is 1e\+200/],
  [{ mesh: undefined }, "INVALID_ARGUMENT", /mesh is undefined/],
  [{ mesh: { ...mesh, corner: [0, 0] } }, "LENGTH_MISMATCH", /east, north and up/],
  [{ mesh: { ...mesh, y: [-1] } }, "INVALID_ARGUMENT", /mesh.y\[0\] is -1/],
  [{ mesh: { ...mesh, z: [] } }, "INVALID_ARGUMENT", /at least one cell/],
  [{ mesh: { ...mesh, corner: [1e15, 0, 0] } }, "INVALID_ARGUMENT", /too thin/],
  [
    { mesh: { corner: [0, 0, 0], x: repeat(1000, 1), y: repeat(1000, 1), z: repeat(1000, 1) } },
    "LIMIT_EXCEEDED",
    /1000000000/,
  ],
  [{ backend: { ...wasmBackend(), capacity: 100 } }, "LIMIT_EXCEEDED", /2 cells and 1 stations need about/],
  [{ outputs: ["g"] }, "UNSUPPORTED", /gzz/],
  [{ method: "fft" }, "INVALID_ARGUMENT", /"fem"/],
  [{ tolerance: 1 }, "INVALID_ARGUMENT", /tolerance/],
  [{ order: 41 }, "INVALID_ARGUMENT", /order/],
  [{ order: 4, method: "prism" }, "UNSUPPORTED", /no expansions/],
  [{ padding: 1 }, "UNSUPPORTED", /only for the method "fem"/],
  [{ method: "fem", outputs: ["gzz"] }, "UNSUPPORTED", /no gradient tensor/],
  [{ method: "fem", stations: [1e29, 1e29, 1e29], padding: 100 }, "LIMIT_EXCEEDED", /nodes/],
  [{ backend: "webgpu" }, "UNSUPPORTED", /double precision/],
  [{ density: 1 }, "UNSUPPORTED", /"density" is not supported/],
])("gravity refuses bad input %#", async (own, code, message) => {
  await expect(gravity({ ...job, ...own })).rejects.toMatchObject(refusal(code, message));
});

const grid = gridOf(2, 1, () => 5);

test.each([
  [{ density: undefined }, "INVALID_ARGUMENT", /kg\/m³/],
  [{ grid: { ...grid, elevations: [1] } }, "LENGTH_MISMATCH", /2 × 1 cells/],
  [{ grid: { ...grid, elevations: undefined } }, "INVALID_ARGUMENT", /grid.elevations/],
  [{ grid: { ...grid, elevations: [1, -3.4e38] } }, "INVALID_ARGUMENT", /column 2 and row 1 .* no data/],
  [{ grid: { ...grid, cellHeight: -24 } }, "INVALID_ARGUMENT", /cellHeight is -24/],
  [{ stations: [0, 0, 0], height: 1 }, "UNSUPPORTED", /height/],
  [{ outputs: ["gx"] }, "UNSUPPORTED", /gyz/],
])("terrainEffect refuses bad input %#", async (own, code, message) => {
  await expect(terrainEffect({ grid, density: 2670, ...own })).rejects.toMatchObject(refusal(code, message));
});

test("a plan refuses finite elements, and a mask of another length", async () => {
  await expect(createGravityPlan({ mesh, stations: [], method: "fem" })).rejects.toMatchObject({
    code: "INVALID_ARGUMENT",
  });
  await expect(createGravityPlan({ mesh, stations: [], active: [1] })).rejects.toMatchObject({
    code: "LENGTH_MISMATCH",
  });
});

test.each(["fmm", "fem"])(
  "%s reports progress up to 1, stops on its signal, and leaves its arrays alone",
  async (method) => {
    const own = paddedMesh(6, 4, 1);
    const large = {
      mesh: own,
      densities: randomDensities(own),
      stations: scattered(50, [0, 0, 0], [96, 96, 9]),
      method,
    };
    const [before, fractions, controller] = [structuredClone(large), [], new AbortController()];
    await gravity({ ...large, onProgress: ({ fraction }) => fractions.push(fraction) });
    expect([fractions, fractions.at(-1), large]).toEqual([fractions.toSorted((a, b) => a - b), 1, before]);
    const stopping = { signal: controller.signal, onProgress: ({ fraction }) => fraction > 0.2 && controller.abort() };
    await expect(gravity({ ...large, ...stopping })).rejects.toMatchObject({ code: "ABORTED" });
  },
);
