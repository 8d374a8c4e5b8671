// Small problems: what `evaluate` adds to a direct sum, and what a new process adds to Node's own start.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { direct, evaluate, laplace3d } from "@farfield/fmm";
import { clouds, randomStrengths, seededRandom } from "@farfield/testing";
import { layOut } from "./tables.js";

const COUNTS = [100, 300, 1000, 3000, 10_000, 20_000, 40_000];
const TOLERANCES = [1e-3, 1e-6, 1e-12];

const ONE_CALL = `
import { evaluate, laplace3d } from "@farfield/fmm";
const random = (length) => Float64Array.from({ length }, Math.random);
await evaluate({ kernel: laplace3d(), sources: random(3e4), charges: random(1e4), outputs: ["potential", "gradient"] });`;

/** The median milliseconds of each of some calls, which take turns. */
async function medians(turns: number, calls: readonly (() => unknown)[]): Promise<number[]> {
  const times = calls.map((): number[] => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, call] of calls.entries()) {
      const start = performance.now();
      await call();
      times[index].push(performance.now() - start);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[turns >> 1]);
}

async function warmRow(count: number, threads: number): Promise<string[]> {
  const random = seededRandom(1);
  const points = { sources: clouds.cube(count, random), charges: randomStrengths(count, random) };
  const problem = { kernel: laplace3d(), ...points, outputs: ["potential", "gradient"] as const, threads };
  const calls = [() => direct(problem), ...TOLERANCES.map((tolerance) => () => evaluate({ ...problem, tolerance }))];
  const [plain, ...others] = await medians(Math.min(3000, 5 + Math.round(5e8 / count ** 2)), calls);
  return [String(count), plain.toFixed(3), ...others.map((time) => (time / plain).toFixed(2)), ""];
}

/** `cache` is an empty folder. */
export async function smallProblems(threads: number, cache: string): Promise<string> {
  const rows = [
    ["points", "direct ms", ...TOLERANCES.map((tolerance) => `evaluate ÷ direct, ${tolerance.toExponential()}`), ""],
  ];
  for (const count of COUNTS) rows.push(await warmRow(count, threads));

  // Reading extra certificates would double the time that Node takes to start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, FARFIELD_CACHE_DIR: cache };
  const node = (flags: string[]) => () => {
    const { status, stderr } = spawnSync(process.execPath, flags, {
      env,
      cwd: fileURLToPath(new URL(".", import.meta.url)),
    });
    if (status !== 0) throw new Error(`A new process failed: ${stderr}`);
  };
  const [bare, whole] = await medians(15, [node(["-e", "0"]), node(["--input-type=module", "-e", ONE_CALL])]);
  const ratio = `${(whole / bare).toFixed(1)} times the ${bare.toFixed(0)} ms of node -e 0`;
  return `${layOut(rows)}\n\n  A new process with 10,000 points: ${whole.toFixed(0)} ms, ${ratio}`;
}
