// One rank of a job in which rank 1 alone goes wrong in many ways. Each rank adds what it saw to a file.
import { appendFileSync } from "node:fs";
import { createPlan, evaluate, tune } from "@farfield/fmm";
import { mpiBackend } from "../dist/index.js";
import { planned, shareOf } from "./problems.mjs";

const [file, ending] = process.argv.slice(2);
const mpi = mpiBackend();
const isOdd = mpi.rank === 1;
const { charges, ...problem } = { ...shareOf(planned(), mpi), backend: mpi, tolerance: 1e-3 };
const sum = (odd) => evaluate({ ...problem, charges, ...(isOdd && odd) });
const plans = [await createPlan(problem), await createPlan(problem)];

function stoppedIn(stage) {
  const controller = new AbortController();
  const onProgress = (progress) => progress.stage === stage && controller.abort();
  return sum({ signal: controller.signal, onProgress });
}

const cases = {
  "a charge that is NaN": () => sum({ charges: charges.with(5, Number.NaN) }),
  "an infinite coordinate": () => sum({ sources: problem.sources.with(7, Infinity) }),
  "too few charges": () => plans[0].apply({ charges: isOdd ? charges.subarray(1) : charges }),
  "an unknown option": () => createPlan({ ...problem, ...(isOdd && { tolerence: 1 }) }),
  "another tolerance": () => sum({ tolerance: 1e-4 }),
  "a point beyond a wall": () =>
    evaluate({
      ...{ ...problem, charges, sources: problem.sources.map((x) => (isOdd ? x : 0.5)) },
      boundary: { cell: [1, 1], axes: ["dirichlet", "open"] },
    }),
  "a result that overflows": () => evaluate({ ...problem, charges: charges.map(() => 1e308) }),
  "another plan": () => plans[isOdd ? 1 : 0].apply({ charges }),
  "another call": () => (isOdd ? mpi.reduce([1]) : sum()),
  "the caller's own error": () => mpi.together(() => (isOdd ? Promise.reject(new TypeError("no such thing")) : sum())),
  "a traversal for one process": () => evaluate({ ...problem, charges, traversal: "dual" }),
  ...Object.fromEntries(
    ["tree", "P2M", "P2P", "M2L", "output"].map((stage) => [`an abort in ${stage}`, () => stoppedIn(stage)]),
  ),
  tune: () => tune({ ...problem, charges }),
  "nothing, after all that": () => plans[0].apply({ charges }),
};
const last = {
  exit: () => (isOdd ? process.exit(0) : sum()),
  kill: () => sum({ onProgress: ({ stage }) => stage === "P2P" && process.kill(process.pid, "SIGKILL") }),
};

for (const [name, call] of ending ? [[ending, last[ending]]] : Object.entries(cases)) {
  const { code = "none", message } = await call().catch((error) => error);
  appendFileSync(file, `${JSON.stringify({ name, code, message })}\n`);
}
