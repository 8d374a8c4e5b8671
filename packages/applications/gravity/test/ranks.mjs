// Runs on every rank, and prints on the last one how the shared jobs compare with those of one process.
import { mpiBackend } from "@farfield/backend-mpi";
import { relativeError } from "@farfield/testing";
import { createGravityPlan, gravity, terrainEffect } from "../dist/index.js";

const backend = mpiBackend();
const widths = new Array(32).fill(4);
const mesh = { corner: [0, 0, 0], x: widths, y: widths, z: widths };
const densities = new Float64Array(32 ** 3).map((_, cell) => Math.sin(cell));
const stations = new Float64Array(390).map((_, at) => (at % 3 === 2 ? 0 : 130 * ((at * Math.SQRT2) % 1)));
const elevations = new Float64Array(900).map((_, cell) => 50 + 20 * Math.sin(cell / 9));
const grid = { west: 1e5, south: 1e5, cellWidth: 30, cellHeight: 30, columns: 30, rows: 30, elevations };
const lone = { mesh: { ...mesh, x: [1], y: [1], z: [1] }, densities: [1], stations };

async function adjointOn(own) {
  const plan = await createGravityPlan({ mesh, stations, ...own });
  return plan.applyAdjoint({ gz: densities.subarray(0, 130) }).finally(plan.dispose);
}
const errors = [];
for (const job of [
  async (own) => (await gravity({ mesh, densities, stations, outputs: ["gzz"], ...own })).gzz,
  async (own) => (await gravity({ ...lone, ...own })).gz,
  async (own) => (await terrainEffect({ grid, density: 2670, ...own })).gz,
  adjointOn,
])
  errors.push(relativeError(await job({ backend }), await job({ tolerance: 1e-8, threads: 1 })));

const refusals = [];
for (const own of [
  { densities: densities.map((x) => x + backend.rank) },
  { densities: densities.with(5, backend.rank ? 0 : Number.NaN) },
  { method: "fem" },
])
  refusals.push(await gravity({ mesh, densities, stations, backend, ...own }).catch(({ message }) => message));
if (backend.rank === backend.size - 1) console.log(JSON.stringify({ errors, refusals }));
