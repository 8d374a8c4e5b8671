// One rank of a job that tries what plans offer. Rank 0 writes what all ranks got.
import { writeFileSync } from "node:fs";
import { wasmBackend } from "@farfield/backend-wasm";
import { createPlan, direct, evaluate } from "@farfield/fmm";
import { dotProducts, gmres, planOperator } from "@farfield/solver-krylov";
import { mpiBackend } from "../dist/index.js";
import { planned, shareOf, starts, uneven } from "./problems.mjs";

const mpi = mpiBackend();
const all = async (values) => [...(await mpi.gather(values))];
const { charges, ...problem } = shareOf(planned(), mpi, starts["an empty rank"]);
const found = {};

const plan = await createPlan({ ...problem, backend: mpi });
const doubled = charges.map((charge) => 2 * charge);
const [first, second] = await Promise.all([plan.apply({ charges }), plan.apply({ charges }, { measure: true })]);
found.apply = await all(first.potential);
found.again = await all(second.potential);
found.measured = second.info.estimatedError;
found.many = await all((await plan.applyMany([{ charges }, { charges: doubled }]))[1].potential);
found.adjoint = await all((await plan.applyAdjoint({ potential: charges })).charges);
const moved = await plan.replan({ sources: problem.sources.map((x) => 1.01 * x) });
found.moved = await all((await moved.apply({ charges })).potential);
found.direct = await all((await direct({ ...problem, charges, backend: mpi })).potential);
const onWasm = await evaluate({ ...problem, charges, backend: mpiBackend({ backend: wasmBackend() }) });
found.wasm = { backend: onWasm.info.backend, potential: await all(onWasm.potential) };

const { solution, iterations } = await gmres({
  operator: planOperator(plan, { diagonal: 1, weights: 1e-2 }),
  rhs: charges,
  innerProducts: (pairs, complex) => mpi.reduce(dotProducts(pairs, complex)),
});
found.solve = { solution: await all(solution), iterations: await all([iterations]) };
plan.dispose();

const before = mpi.traffic();
await moved.apply({ charges });
found.bytes = await all([mpi.traffic().bytes - before.bytes]);

const { ranks } = (await evaluate({ ...shareOf(uneven(), mpi), backend: mpi })).info;
found.uneven = { owned: await all([ranks.sources]), ghosts: await all([ranks.ghosts]) };
found.reductions = [];
for (const how of ["sum", "min", "max"]) found.reductions.push(...(await mpi.reduce([mpi.rank + 1], how)));
found.text = await all([Number((await mpi.broadcast(`é ${mpi.rank}`)) === "é 0")]);
if (mpi.rank === 0) writeFileSync(process.argv[2], JSON.stringify(found));
