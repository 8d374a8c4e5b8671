// The symmetric method on three spheres: fast against dense, and against itself on a mesh with four times the unknowns.
import type { HeadFigures, HeadJob } from "./head-run.js";
import type { Options } from "./options.js";
import { fastestProcess } from "./processes.js";
import { layOut } from "./tables.js";

/** `points` are about the unknowns of the comparison with the dense solve. Each run is a process of its own. */
export function headCosts({ points: [count] = [17_926], threads: [threads], runs }: Options): {
  text: string;
  holds: boolean;
} {
  const middle = Math.max(2, Math.round(Math.log(count / 70) / Math.log(4)));
  const jobs = [
    ["fmm", middle - 1],
    ["fmm", middle],
    ["dense", middle],
    ["fmm", middle + 1],
  ] as const;
  const all = jobs.map(([assembly, subdivisions]) =>
    fastestProcess<HeadJob, HeadFigures>("./head-run.js", { assembly, subdivisions, threads }, runs),
  );
  const rows = all.map(({ unknowns, seconds, assemblySeconds, iterations, error, peak }, index) => [
    ...[jobs[index][0], `${unknowns}`, seconds.toFixed(1), assemblySeconds.toFixed(1), `${iterations}`],
    ...[`${(100 * error).toFixed(3)}%`, (peak / 1e6).toFixed(0)],
  ]);
  const [coarse, fast, dense, fine] = all;
  const ratios = [
    ["time, fmm ÷ dense", fast.seconds / dense.seconds, 1],
    ["memory, fmm ÷ dense", fast.peak / dense.peak, 1 / 3],
    [`time, ${fast.unknowns} ÷ ${coarse.unknowns}`, fast.seconds / coarse.seconds, 6],
    [`time, ${fine.unknowns} ÷ ${fast.unknowns}`, fine.seconds / fast.seconds, 6],
  ] as const;
  const tables = [
    [["assembly", "unknowns", "s", "of those assembly", "iterations", "error", "peak MB"], ...rows],
    [
      ["", "ratio", "bound", ""],
      ...ratios.map(([name, ratio, bound]) => [name, ratio.toFixed(2), bound.toFixed(2), ratio > bound ? "over" : ""]),
    ],
  ];
  return { text: tables.map(layOut).join("\n\n"), holds: ratios.every(([, ratio, bound]) => ratio <= bound) };
}
