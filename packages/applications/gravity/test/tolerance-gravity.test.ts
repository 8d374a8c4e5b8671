// The promise of the tolerance, against the prism sum, which the other tests check. `pnpm sweep` runs every case.
import { pickRows, prismGravity, randomStrengths, relativeError, sampleIndices, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { createGravityPlan, gravity, terrainEffect } from "../dist/index.js";
import { columnsOf, countOf, gridOf, paddedMesh, randomDensities, repeat, scattered, worstError } from "./models.js";

const isSweep = Boolean(process.env.FARFIELD_SWEEP);
const some = (list) => (isSweep ? list : list.slice(0, 1));
const tolerances = some([1e-5, 1e-2, 1e-8, 1e-12]);

const meshes = {
  padded: paddedMesh(16, 12, 6),
  even: { corner: [0, 0, 0], x: repeat(32, 8), y: repeat(32, 8), z: repeat(32, 8) },
  flat: { corner: [-128, -128, 0], x: repeat(16, 32), y: repeat(16, 32), z: repeat(60, 1) },
};
const models = {
  random: randomDensities,
  layered: (mesh) =>
    Float64Array.from({ length: countOf(mesh) }, (_, cell) => 2000 + Math.floor(cell / mesh.x.length / mesh.y.length)),
  sparse: (mesh) => randomDensities(mesh).map((density) => (density > 480 ? density : 0)),
};
const surveys = {
  "on top": scattered(600, [0, 0, 0], [256, 256, 0]),
  inside: scattered(600, [0, 0, -60], [256, 256, 0]),
  "high above": scattered(600, [-500, -500, 400], [800, 800, 500]),
};

describe.each(some(Object.keys(meshes)))("a mesh that is %s", (kind) => {
  const cases = some(Object.keys(models)).flatMap((model) =>
    some(Object.keys(surveys)).map((survey) => [model, survey]),
  );
  test.each(cases)("with %s densities and stations %s", async (model, survey) => {
    const job = { mesh: meshes[kind], densities: models[model](meshes[kind]), stations: surveys[survey] };
    const groups = [["potential"], ["gx", "gz"], ["gxx", "gxy", "gyz", "gzz"]];
    const exact = await gravity({ ...job, outputs: groups.flat(), method: "prism", tolerance: isSweep ? 1e-12 : 1e-8 });
    for (const tolerance of tolerances) {
      for (const outputs of groups) {
        const found = await gravity({ ...job, outputs, tolerance });
        const error = worstError(found, exact, outputs);
        // Only at the last digits may cancellation win, and then the result has to say so.
        const isExcused = tolerance === 1e-12 && found.info.warnings.length > 0 && error < 1e-10;
        if (isExcused)
          console.log(`${kind}, ${model}, ${survey}, ${outputs}: ${error.toExponential(1)}, with a warning`);
        else expect(error, `${outputs} at ${tolerance}`).toBeLessThan(tolerance);
      }
    }
  });

  test.each(some(Object.keys(surveys)))("has an adjoint for stations %s", async (survey) => {
    const values = { gz: randomStrengths(600, seededRandom(3)) };
    const adjointOf = async (own) => {
      const plan = await createGravityPlan({ mesh: meshes[kind], stations: surveys[survey], ...own });
      return plan.applyAdjoint(values).finally(plan.dispose);
    };
    const exact = await adjointOf({ method: "prism", tolerance: isSweep ? 1e-12 : 1e-8 });
    for (const tolerance of tolerances.slice(0, 3))
      expect(relativeError(await adjointOf({ tolerance }), exact)).toBeLessThan(tolerance);
  });
});

const noise = seededRandom(5);
const grounds = {
  hills: (x, y) => 400 + 300 * Math.sin(x / 20) * Math.cos(y / 15) + 5 * noise(),
  spikes: () => 500 * noise(),
  marsh: (x, y) => Math.sin(x / 9) * Math.cos(y / 13) + noise(),
  island: (x, y) => (Math.hypot(x - 30, y - 30) < 12 ? 40 + x : Number.NaN),
};

test.runIf(isSweep).each(Object.keys(grounds))("the terrain of %s", async (kind) => {
  const grid = gridOf(130, 130, grounds[kind]);
  let [rows, exact] = [];
  for (const tolerance of [1e-2, 1e-4, 1e-6, 1e-10]) {
    for (const name of ["gz", "gxz", "gzz"]) {
      const found = await terrainEffect({ grid, density: 2670, tolerance, outputs: [name] });
      rows ??= sampleIndices(found[name].length, 200, seededRandom(1));
      exact ??= prismGravity(columnsOf(grid, 2670), pickRows(found.stations, rows, 3));
      expect(relativeError(pickRows(found[name], rows, 1), exact[name]), `${name} at ${tolerance}`).toBeLessThan(
        tolerance,
      );
    }
  }
});
