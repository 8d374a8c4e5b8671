import { SingleBar } from "cli-progress";

type OnProgress = (progress: { readonly stage: string; readonly fraction: number }) => void;

/** Runs a job under a progress bar, which is drawn only if stderr is a terminal and is gone afterwards. */
export async function withProgressBar<Result>(
  enabled: boolean,
  job: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  const bar = new SingleBar({
    format: "[{bar}] {percentage}%  {duration_formatted}  {stage}",
    stream: process.stderr,
    barsize: 30,
    clearOnComplete: true,
    // Cuts long lines, where the default would switch off the terminal's wrapping and a killed job leave it off.
    linewrap: true,
  });
  if (enabled) bar.start(1, 0, { stage: "" });
  try {
    return await job(({ stage, fraction }) => {
      if (enabled) bar.update(fraction, { stage });
    });
  } finally {
    bar.stop();
  }
}
