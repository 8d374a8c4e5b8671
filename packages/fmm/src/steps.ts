import type { RunOptions } from "@farfield/core";

/** The options of a step that takes a job's progress from `from` to `to`. */
export const stepOf = ({ signal, onProgress }: RunOptions, from: number, to: number, stage?: string): RunOptions => ({
  signal,
  onProgress:
    onProgress &&
    ((step) =>
      onProgress({
        stage: stage ?? step.stage,
        fraction: step.fraction < 1 ? Math.min(to, from + step.fraction * (to - from)) : to,
      })),
});
