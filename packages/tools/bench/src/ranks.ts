// What MPI costs on one machine: two ranks against two threads, and what a rank holds and sends as their number grows.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { CloudName } from "@farfield/testing";
import { hasMpi, mpirun } from "@farfield/testing/engines";
import type { Options } from "./options.js";
import type { RankFigures, RankJob } from "./rank-run.js";
import { layOut } from "./tables.js";

/** Two ranks may take this many times as long as two threads, and a rank of 8 this many times the memory of one of 2. */
const [TIME_BOUND, MEMORY_BOUND] = [1.25, 1.5];

const CLOUDS: readonly CloudName[] = ["cube", "sphere", "plummer"];
const PROGRAM = fileURLToPath(new URL("./rank-run.js", import.meta.url));

async function measure(job: RankJob): Promise<RankFigures> {
  const args = [PROGRAM, JSON.stringify(job)];
  const { status, stdout, stderr } = job.isMpi
    ? await mpirun(job.shares, args).ended
    : spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`A run on ${job.shares} ${job.isMpi ? "ranks" : "threads"} failed:\n${stderr}`);
  return JSON.parse(stdout);
}

async function timeRows(count: number, tolerances: readonly number[], runs: number): Promise<string[][]> {
  const rows = [["cloud", "tolerance", "2 threads s", "2 ranks s", "ratio", "ratio of plans", "error", ""]];
  for (const cloud of CLOUDS) {
    for (const tolerance of tolerances) {
      const job = { cloud, count: Math.ceil(count / 2), shares: 2, tolerance, runs };
      const [threads, ranks] = [await measure({ ...job, isMpi: false }), await measure({ ...job, isMpi: true })];
      const ratio = ranks.repeat / threads.repeat;
      const figures = [threads.repeat, ranks.repeat, ratio, ranks.plan / threads.plan].map((each) => each.toFixed(2));
      const verdict = ratio > TIME_BOUND ? `over ${TIME_BOUND}` : "";
      rows.push([cloud, tolerance.toExponential(), ...figures, ranks.error.toExponential(1), verdict]);
    }
  }
  return rows;
}

async function growthRows(count: number): Promise<string[][]> {
  const memory = ["peak MB", "÷ 2 ranks", "over an idle rank MB"];
  const rows = [["cloud", "ranks", ...memory, "owned", "ghosts", "messages", "MB sent", "collectives", ""]];
  const megabytes = (bytes: number, digits = 0) => (bytes / 1e6).toFixed(digits);
  for (const cloud of CLOUDS) {
    let first: number | undefined;
    for (const shares of [2, 4, 8]) {
      const found = await measure({ cloud, count, shares, isMpi: true, tolerance: 1e-6, runs: 1 });
      first ??= found.peak;
      const ratio = found.peak / first;
      rows.push([
        ...[cloud, `${shares}`, megabytes(found.peak), ratio.toFixed(2), megabytes(found.growth)],
        ...[found.owned, found.ghosts, found.messages, megabytes(found.bytes, 1), found.collectives].map(String),
        ratio > MEMORY_BOUND ? `over ${MEMORY_BOUND}` : "",
      ]);
    }
  }
  return rows;
}

/** `points` are those of the timed sum. In the second table each rank has a fifth of them. */
export async function rankCosts(options: Options): Promise<{ text: string; holds: boolean }> {
  if (!hasMpi()) throw new Error("--ranks needs mpirun and mpicc; install openmpi-bin and libopenmpi-dev.");
  const { points: [count] = [1e6], tolerance: tolerances = [1e-3, 1e-6, 1e-9], runs } = options;
  const tables = [await timeRows(count, tolerances, runs), await growthRows(Math.ceil(count / 5))];
  const holds = tables.flat().every((row) => row.at(-1) === "");
  return { text: tables.map(layOut).join("\n\n"), holds };
}
