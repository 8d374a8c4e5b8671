import { type RunOptions, run, type Work } from "@farfield/core";
import type { Info } from "./types.js";

/** Runs a job and adds its times to the `info` of its result. */
export async function runTimed<Result extends { info: object }>(
  work: Work<Result>,
  options: RunOptions,
): Promise<Omit<Result, "info"> & { info: Result["info"] & Pick<Info, "seconds" | "timings"> }> {
  const start = performance.now();
  const timings: Record<string, number> = {};
  const result = await run(work, options, timings);
  return { ...result, info: { ...result.info, seconds: (performance.now() - start) / 1000, timings } };
}
