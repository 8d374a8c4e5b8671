// One rank of a job that sums the named problems, each from the named start. Rank 0 writes what all ranks got.
import { writeFileSync } from "node:fs";
import { evaluate } from "@farfield/fmm";
import { mpiBackend } from "../dist/index.js";
import { basics, others, shareOf, starts } from "./problems.mjs";

const [file, cases] = process.argv.slice(2);
const mpi = mpiBackend();
const found = {};
for (const [name, start] of JSON.parse(cases)) {
  const problem = { ...basics, ...others }[name]();
  const result = await evaluate({ ...shareOf(problem, mpi, starts[start]), backend: mpi });
  const { sources, ghosts } = result.info.ranks;
  const all = { info: result.info, held: [...(await mpi.gather([sources + ghosts]))] };
  for (const output of problem.outputs) all[output] = [...(await mpi.gather(result[output]))];
  found[`${name}, ${start}`] = all;
}
if (mpi.rank === 0) writeFileSync(file, JSON.stringify(found));
