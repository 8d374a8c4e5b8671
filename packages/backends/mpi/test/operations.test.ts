import { spawnSync } from "node:child_process";
import { createPlan } from "@farfield/fmm";
import { exactLaplace, relativeError } from "@farfield/testing";
import { hasMpi } from "@farfield/testing/engines";
import { beforeAll, describe, expect, test } from "vitest";
import { job, linesOf } from "./job.js";
import { planned } from "./problems.mjs";

const { charges, ...problem } = planned();
const exactAt = (sources, strengths = charges) =>
  exactLaplace({ dimension: 2, sources, targets: sources, charges: strengths, outputs: ["potential"] }).potential;

describe.skipIf(!hasMpi())("on five ranks, the first of which has no points", () => {
  let [found, exact] = [];
  beforeAll(async () => {
    [found] = await linesOf(5, "operations.mjs");
    exact = exactAt(problem.sources);
  });

  test("a plan agrees with that of one process to rounding, and repeats its bits", async () => {
    const plan = await createPlan(problem);
    expect(relativeError(found.apply, (await plan.apply({ charges })).potential)).toBeLessThan(1e-10);
    expect(relativeError(found.apply, exact)).toBeLessThan(1e-6);
    expect(found.again).toEqual(found.apply);
    expect(found.measured).toBeGreaterThan(relativeError(found.apply, exact) / 5);
    plan.dispose();
  });

  test("many densities, the adjoint and a new plan for moved points are right", () => {
    expect(
      relativeError(
        found.many,
        exact.map((value) => 2 * value),
      ),
    ).toBeLessThan(1e-6);
    expect(relativeError(found.adjoint, exact)).toBeLessThan(1e-6);
    expect(relativeError(found.moved, exactAt(problem.sources.map((x) => 1.01 * x)))).toBeLessThan(1e-6);
  });

  test("direct sums every pair", () => {
    expect(relativeError(found.direct, exact)).toBeLessThan(1e-13);
  });

  test("ranks can do their arithmetic in WebAssembly", () => {
    expect(found.wasm.backend).toBe("mpi+wasm");
    expect(relativeError(found.wasm.potential, exact)).toBeLessThan(1e-6);
  });

  test("GMRES solves for a vector that is spread over the ranks", () => {
    const { solution, iterations } = found.solve;
    const product = exactAt(problem.sources, solution).map((value, index) => solution[index] + 1e-2 * value);
    expect(relativeError(product, charges)).toBeLessThan(5e-6);
    expect([iterations[0] > 3, new Set(iterations).size]).toEqual([true, 1]);
  });

  test("points are dealt out by work, and a rank holds few of the others'", () => {
    const { owned, ghosts } = found.uneven;
    expect(owned.reduce((sum, count) => sum + count)).toBe(60_000);
    // By their points alone, the first rank would own 24,000 sources and no targets.
    expect(owned[0]).toBeGreaterThan(28_000);
    expect(Math.max(...ghosts)).toBeLessThan(6000);
  });

  test("reductions, broadcasts and the count of bytes reach every rank", () => {
    expect(found.reductions).toEqual([15, 1, 5]);
    expect(found.text).toEqual([1, 1, 1, 1, 1]);
    expect(Math.min(...found.bytes)).toBeGreaterThan(0);
  });
});

describe.skipIf(!hasMpi())("when one of three ranks goes wrong", () => {
  let lines = [];
  beforeAll(async () => {
    lines = await linesOf(3, "failures.mjs");
  });

  test.each([
    ["a charge that is NaN", "NOT_FINITE", /^On rank 1: charges\[5\] is NaN/],
    ["an infinite coordinate", "NOT_FINITE", /^On rank 1: sources\[7\] is Infinity/],
    ["too few charges", "LENGTH_MISMATCH", /^On rank 1: charges has length 1332/],
    ["an unknown option", "UNSUPPORTED", /^On rank 1: "tolerence" is not supported/],
    ["another tolerance", "INVALID_ARGUMENT", /^The ranks differ in the tolerance/],
    ["a point beyond a wall", "INVALID_ARGUMENT", /^On rank 1: sources\[\d+\] is .* outside the walls/],
    ["a result that overflows", "OVERFLOW", /The potential at target \d+ is beyond double precision/],
    ["another plan", "OUT_OF_TURN", /^The ranks are in different calls/],
    ["another call", "OUT_OF_TURN", /^The ranks are in different calls/],
    ["the caller's own error", "RANK_FAILED", /^On rank 1: no such thing$/],
    ["a traversal for one process", "UNSUPPORTED", /^traversal is "dual"; that runs in one process only/],
    ...["tree", "P2M", "P2P", "M2L", "output"].map((stage) => [`an abort in ${stage}`, "ABORTED", /^On rank 1: /]),
    ["tune", "UNSUPPORTED", /tune runs in one process/],
  ])("with %s, all get the same error", (name, code, message) => {
    const seen = lines.filter((line) => line.name === name);
    expect(seen).toEqual(new Array(3).fill({ name, code, message: seen[0].message }));
    expect(seen[0].message).toMatch(message);
  });

  test("they can go on afterwards", () => {
    expect(lines.filter(({ name }) => name.startsWith("nothing")).map(({ code }) => code)).toEqual([
      "none",
      "none",
      "none",
    ]);
  });

  test("by exiting, the others are told", async () => {
    const seen = (await linesOf(3, "failures.mjs", "exit")).map(({ code, message }) => [code, message.slice(0, 17)]);
    expect(seen).toEqual(new Array(2).fill(["RANK_FAILED", "Rank 1 has exited"]));
  });

  test("by being killed, the job ends", async () => {
    const { status, lines } = await job(3, "failures.mjs", "kill");
    expect([status, lines]).toEqual([137, []]);
  });
});

test("without MPI, the backend says what to install", () => {
  const program = `import { mpiBackend } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
    try { mpiBackend(); } catch ({ code, message }) { console.log(code, message); }`;
  const env = { ...process.env, MPICC: "no-such-mpicc" };
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", program], { env, encoding: "utf8" });
  expect(stdout).toMatch(/^BACKEND_UNAVAILABLE .*"no-such-mpicc" does not run.*openmpi-bin libopenmpi-dev/);
});
