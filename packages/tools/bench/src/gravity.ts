// Prisms as elements against the prism sum, and the memory of a terrain with a station on every cell.
import type { GravityFigures, GravityJob } from "./gravity-run.js";
import type { Options } from "./options.js";
import { fastestProcess } from "./processes.js";
import { layOut } from "./tables.js";

/** `points` are about the cells of the model, and the terrain has four times as many. Each run is a process of its own. */
export function gravityCosts({ points: [count] = [1e6], threads: [threads], runs }: Options): {
  text: string;
  holds: boolean;
} {
  const side = Math.round(Math.cbrt(count));
  const jobs: GravityJob[] = [
    { kind: "fmm", side, tolerance: 1e-6, threads },
    { kind: "prism", side, tolerance: 1e-6, threads },
    { kind: "terrain", side: Math.round(2 * Math.sqrt(count)), tolerance: 1e-4, threads },
  ];
  const once = (job: GravityJob) => fastestProcess<GravityJob, GravityFigures>("./gravity-run.js", job, 1);
  // The two that are compared take turns, so that a slow spell of the machine meets both.
  const rounds = Array.from({ length: runs }, () => jobs.slice(0, 2).map(once));
  const fastest = (job: number) =>
    rounds.map((round) => round[job]).reduce((best, run) => (run.seconds < best.seconds ? run : best));
  const all = [fastest(0), fastest(1), once(jobs[2])];
  const rows = all.map(({ cells, stations, seconds, error, peak }, index) => [
    ...[jobs[index].kind, `${cells}`, `${stations}`, jobs[index].tolerance.toExponential()],
    ...[seconds.toFixed(2), error.toExponential(1), (peak / 1e6).toFixed(0)],
  ]);
  const [fast, slow, terrain] = all;
  const checks = [
    ["time, prism ÷ fmm", (slow.seconds / fast.seconds).toFixed(0), "≥ 100", slow.seconds >= 100 * fast.seconds],
    ["error ÷ tolerance, fmm", (fast.error / 1e-6).toFixed(2), "≤ 1", fast.error <= 1e-6],
    ["error ÷ tolerance, terrain", (terrain.error / 1e-4).toFixed(2), "≤ 1", terrain.error <= 1e-4],
    ["GB, terrain", (terrain.peak / 1e9).toFixed(2), "< 2", terrain.peak < 2e9],
  ] as const;
  const tables = [
    [["job", "cells", "stations", "tolerance", "s", "error", "peak MB"], ...rows],
    [
      ["", "measured", "bound", ""],
      ...checks.map(([name, value, bound, holds]) => [name, value, bound, holds ? "" : "missed"]),
    ],
  ];
  return { text: tables.map(layOut).join("\n\n"), holds: checks.every((check) => check[3]) };
}
