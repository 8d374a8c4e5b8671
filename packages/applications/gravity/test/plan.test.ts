import { cgnr } from "@farfield/solver-krylov";
import { prismGravity, prismsOfMesh, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { createGravityPlan, gravity } from "../dist/index.js";
import { ALL, countOf, paddedMesh, randomDensities, refusal, repeat, scattered, worstError } from "./models.js";

const dot = (a, b) => a.reduce((sum, x, at) => sum + x * b[at], 0);
const mesh = paddedMesh(8, 5, 2);
const stations = Float64Array.of(
  ...scattered(30, [-50, -50, -40], [180, 180, 30]),
  ...scattered(30, [0, 0, 0], [128, 128, 0]),
);
const valuesFor = (outputs, count) =>
  Object.fromEntries(outputs.map((name, seed) => [name, randomStrengths(count, seededRandom(seed))]));

test.each([["potential"], ["gz"], ["gx", "gyz", "gzz"]].map((outputs) => [outputs]))(
  "the adjoint for %s is the transposed prism sum",
  async (outputs) => {
    const values = valuesFor(outputs, 60);
    const exact = prismsOfMesh(mesh, repeat(countOf(mesh), 1)).map((prism) => {
      const column = prismGravity([prism], stations);
      return outputs.reduce((sum, name) => sum + dot(column[name], values[name]), 0);
    });
    for (const method of ["fmm", "prism"]) {
      const plan = await createGravityPlan({ mesh, stations, outputs, method, tolerance: 1e-7 });
      expect(relativeError(await plan.applyAdjoint(values), exact)).toBeLessThan(1e-7);
      plan.dispose();
    }
  },
);

const cubes = { corner: [0, 0, 0], x: repeat(10, 12), y: repeat(10, 12), z: repeat(60, 12) };

test.each([
  ["fmm", "growing cells", mesh],
  ["fmm", "cubes", cubes],
  ["gauss2", "growing cells", mesh],
  ["fmm-points", "growing cells", mesh],
])("a plan by %s on %s and its adjoint are transposes, far below the tolerance", async (method, _, own) => {
  const plan = await createGravityPlan({ mesh: own, stations, outputs: ALL, method, tolerance: 1e-2 });
  const [densities, values] = [randomDensities(own), valuesFor(ALL, 60)];
  const [fields, back] = await Promise.all([plan.apply(densities), plan.applyAdjoint(values)]);
  expect(ALL.reduce((sum, name) => sum + dot(fields[name], values[name]), 0) / dot(back, densities)).toBeCloseTo(1, 11);
  plan.dispose();
});

test("air takes no part, and a station on an edge has rows of zeros for the tensor", async () => {
  const active = Uint8Array.from({ length: countOf(mesh) }, (_, cell) => Number(cell >= mesh.x.length * mesh.y.length));
  const [on, densities] = [[16, 5, 0, 16, 5, -8, 3, 4, 5], randomDensities(mesh)];
  const plan = await createGravityPlan({ mesh, stations: on, active, outputs: ["gz", "gxz"] });
  const found = await plan.apply(densities);
  const wanted = await gravity({
    mesh,
    stations: on,
    densities: densities.map((x, cell) => x * active[cell]),
    outputs: ["gz", "gxz"],
    method: "prism",
  });
  expect([plan.onEdge, wanted.onEdge, found.gxz[1]]).toEqual([[1], [1], 0]);
  wanted.gxz[1] = 0;
  expect(worstError(found, wanted, ["gz", "gxz"])).toBeLessThan(1e-6);
  expect((await plan.applyAdjoint({ gz: [0, 0, 0], gxz: [0, 1, 0] })).every((x) => x === 0)).toBe(true);
  expect(Uint8Array.from(await plan.applyAdjoint({ gz: [0, 0, 1], gxz: [0, 0, 0] }), Boolean)).toEqual(active);
  plan.dispose();
});

test("conjugate gradients recover the densities of a few blocks", async () => {
  const blocks = { corner: [0, 0, 0], x: repeat(4, 32), y: repeat(4, 32), z: [20] };
  const [densities, above] = [randomDensities(blocks), scattered(200, [0, 0, 1], [128, 128, 1])];
  const { gz } = prismGravity(prismsOfMesh(blocks, densities), above);
  const plan = await createGravityPlan({ mesh: blocks, stations: above, tolerance: 1e-10 });
  const operator = { apply: async (x) => (await plan.apply(x)).gz, applyAdjoint: (y) => plan.applyAdjoint({ gz: y }) };
  expect(relativeError((await cgnr({ operator, rhs: gz, tolerance: 1e-9 })).solution, densities)).toBeLessThan(1e-7);
  plan.dispose();
});

test("a plan refuses wrong arrays, outlives an abort, and ends with dispose", async () => {
  const [plan, densities] = [await createGravityPlan({ mesh, stations }), randomDensities(mesh)];
  const before = await plan.apply(densities);
  await expect(plan.apply([1, 2])).rejects.toMatchObject(
    refusal("LENGTH_MISMATCH", /has 2 values, and the mesh has 924 cells/),
  );
  await expect(plan.applyAdjoint({ gz: [1] })).rejects.toMatchObject(refusal("LENGTH_MISMATCH", /60 stations/));
  await expect(plan.applyAdjoint({ gx: before.gz })).rejects.toMatchObject({ code: "UNSUPPORTED" });
  for (const stop of ["lists", "M2L"]) {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: ({ stage }) => stage === stop && controller.abort() };
    await expect(plan.applyAdjoint(before, options)).rejects.toMatchObject({ code: "ABORTED" });
  }
  const pending = plan.apply(densities);
  plan.dispose();
  expect(await pending).toEqual(before);
  await expect(plan.apply(densities)).rejects.toMatchObject({ code: "PLAN_DISPOSED" });
});
