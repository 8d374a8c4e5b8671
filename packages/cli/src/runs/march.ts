// Takes the steps of a run, and writes its frames, its history and its checkpoints on the way.
import { FarfieldError, type RunOptions } from "@farfield/core";
import type { Case, Checkpoint } from "@farfield/io";
import { note, warn } from "../messages.js";
import type { Frame, RunFiles } from "./files.js";

/** A solver at work, and what is recorded of it. */
export interface Running {
  readonly simulation: {
    readonly step: number;
    readonly time: number;
    readonly warnings?: readonly string[];
    /** These three are there if it ends by itself. A stop whose reason is "unresolved" is a failure. */
    readonly isOver?: boolean;
    readonly nextTime?: number;
    readonly stop?: { readonly reason: string; readonly message: string } | undefined;
    advance(steps: number, options: RunOptions): Promise<void>;
    save(): Pick<Checkpoint, "step" | "arrays">;
  };
  /** When it ends by itself. */
  readonly duration?: number;
  /** The columns of the history after the step and the time. */
  measure(): Readonly<Record<string, number>>;
  frame(): Frame | Promise<Frame>;
}

/** The most numbers of a history, which every checkpoint holds. */
const LONGEST_HISTORY = 2 ** 24;

/** Of a run whose case names no steps. They are evenly spaced in time, as far as its steps allow. */
const FRAMES = 100;

export function checkHistory(running: Running, steps: number): void {
  const columns = 2 + Object.keys(running.measure()).length;
  if (columns * steps <= LONGEST_HISTORY) return;
  throw new FarfieldError(
    "LIMIT_EXCEEDED",
    `A history of ${columns} columns is limited to ${Math.floor(LONGEST_HISTORY / columns)} steps; take fewer.`,
  );
}

export async function march(
  files: RunFiles,
  own: Case,
  running: Running,
  saved: Checkpoint | undefined,
  options: RunOptions,
): Promise<void> {
  const [{ simulation, duration = Infinity }, { steps }] = [running, own];
  const names = ["step", "time", ...Object.keys(running.measure())];
  const [history, frames] = ["history", "frames"].map((name) => Array.from(saved?.records?.[name] ?? []));
  const [first, start, warned] = [simulation.step, simulation.time, new Map<string, string>()];
  const isOver = () => simulation.step >= steps || simulation.isOver;
  const shareAt = (step: number, time: number) =>
    Math.max((step - first) / (steps - first), (time - start) / (duration - start));
  let lastKept = saved?.step;
  // The checkpoint comes last: whatever was written after it is written again, with the same bytes.
  async function keep(): Promise<void> {
    if (history.length > 0) await files.writeHistory({ names, values: history });
    const records = { history: Float64Array.from(history), frames: Float64Array.from(frames) };
    await files.writeCheckpoint({ kind: own.kind, settings: own.settings, ...simulation.save(), records });
    lastKept = simulation.step;
  }
  async function record(): Promise<void> {
    const { step, time } = simulation;
    // A step that could not be taken ends a run at one that has its row, and may have its frame.
    if (history.at(-names.length) !== step)
      for (const value of [step, time, ...Object.values(running.measure())]) history.push(value);
    const [now, before] = [time, frames.at(-1) ?? -duration].map((at) => Math.floor((FRAMES * at) / duration + 1e-9));
    const isDue = (every: number | undefined) => isOver() || (every ? step % every === 0 : now > before);
    if (isDue(own.frameEvery) && frames.at(-2) !== step) {
      await files.writeFrame(step, await running.frame());
      frames.push(step, time);
      await files.writeSeries(frames);
    }
    if (isDue(own.checkpointEvery)) await keep();
  }

  if (saved) {
    await files.writeSeries(frames);
    await files.writeHistory({ names, values: history });
  } else {
    await keep();
  }
  // The first checkpoint is there before any other file, so that a run can be resumed whenever it is killed.
  if (history.length === 0) await record();
  while (!isOver()) {
    const { step, time, nextTime = time } = simulation;
    const [from, to] = [shareAt(step, time), shareAt(step + 1, nextTime)];
    const stage = `step ${step + 1}${steps < Infinity ? ` of ${steps}` : ""}`;
    try {
      if (history.length > LONGEST_HISTORY) checkHistory(running, step + 1);
      await simulation.advance(1, {
        signal: options.signal,
        onProgress: ({ fraction }) => options.onProgress?.({ stage, fraction: from + fraction * (to - from) }),
      });
    } catch (error) {
      if (lastKept !== simulation.step) await keep();
      note(`Step ${simulation.step} is in ${files.checkpoint}.`);
      throw error;
    }
    // One of each kind is enough, until the end shows how bad it has become.
    for (const warning of simulation.warnings ?? []) {
      const kind = warning.replace(/[\d.e+-]*\d/g, "");
      if (warned.has(kind) && (!isOver() || warned.get(kind) === warning)) continue;
      warn([`By step ${simulation.step}: ${warning}`]);
      warned.set(kind, warning);
    }
    await record();
  }
}
