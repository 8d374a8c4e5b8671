import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Gives a job to a program of this folder, each time in a new process, and returns the figures of the fastest run. */
export function fastestProcess<Job, Figures extends { seconds: number }>(
  program: string,
  job: Job,
  runs: number,
): Figures {
  const path = fileURLToPath(new URL(program, import.meta.url));
  const once = (): Figures =>
    JSON.parse(execFileSync(process.execPath, [path, JSON.stringify(job)], { encoding: "utf8" }));
  return Array.from({ length: runs }, once).reduce((best, run) => (run.seconds < best.seconds ? run : best));
}
