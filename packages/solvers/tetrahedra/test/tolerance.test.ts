// The promise of the tolerance, against direct sums with finer rules, which the tests of the maps check. `pnpm sweep` runs every case.
import { run } from "@farfield/core";
import { tetrahedralBox } from "@farfield/mesh";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { boundaryToVolume, tetrahedralGrid, volumeToBoundary, volumeToVolume } from "../dist/index.js";
import { boundaryEnd, cellSources, cellTargets, nodeTargets, planMap, readSumSettings } from "../dist/internal.js";
import { frame, productOf, tetrahedron } from "./solids.ts";

const isSweep = Boolean(process.env.FARFIELD_SWEEP);
const box = tetrahedralBox({ divisions: 4 });
const grids = {
  "a frame": { mesh: frame, levels: 1 },
  ...(isSweep && {
    "a tetrahedron": { mesh: tetrahedron, levels: 3 },
    "a cube with cells of two sizes": { mesh: tetrahedralBox(), levels: 3, separation: 4 },
    "a plate": { mesh: tetrahedralBox({ size: [1, 1, 0.05] }), levels: 2 },
    "a rod": { mesh: tetrahedralBox({ size: [1, 0.1, 0.1] }), levels: 2 },
    "a graded box": { mesh: { ...box, vertices: box.vertices.map((x) => (x + 0.5) ** 3) } },
  }),
};
const maps = {
  "volume to volume": [volumeToVolume, (grid) => [cellSources(grid), nodeTargets(grid)]],
  "volume to boundary": [volumeToBoundary, (grid) => [cellSources(grid), boundaryEnd({ grid }, false)]],
  ...(isSweep && {
    "boundary to volume": [boundaryToVolume, (grid) => [boundaryEnd({ grid }, true), cellTargets(grid)]],
  }),
};
const cases = Object.keys(grids).flatMap((solid) => Object.keys(maps).map((name) => [name, solid]));

test.each(cases)("%s keeps its tolerance on %s", async (name, solid) => {
  // Thin cells have large radii, and at two levels none are far from each other.
  const more = name === "volume to volume" && /plate|rod/.test(solid) && { levels: 3 };
  const [[plan, endsOf], grid] = [maps[name], await tetrahedralGrid({ ...grids[solid], ...more })];
  const settings = readSumSettings({ threads: 1 });
  const method = { ...settings.method, separation: 0, tolerance: isSweep ? 1e-9 : 1e-6 };
  const direct = await run(planMap(...endsOf(grid), { ...settings, method }));
  const x = randomStrengths(direct.columns, seededRandom(1));
  const exact = await productOf(direct, x);
  for (const tolerance of isSweep ? [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-8] : [1e-4]) {
    const map = await plan({ grid, tolerance, threads: 1 });
    expect(map.info.interactions.m2l).toBeGreaterThan(0);
    expect(relativeError(await productOf(map, x), exact), `${tolerance}`).toBeLessThan(tolerance);
  }
});
