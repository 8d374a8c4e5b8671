// Runs a case file for any solver that steps in time: frames, a history, and checkpoints to resume from.
import { basename, extname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { FarfieldError, quote, type RunOptions } from "@farfield/core";
import { type Case, type Checkpoint, type PointFields, readCase } from "@farfield/io";
import { type Command, Option } from "commander";
import { readWith, STANDARD_STREAM } from "../input.js";
import { counted, note, warn } from "../messages.js";
import { addRunOptions, parseCount, type RunFlags } from "../option-values.js";
import { withProgressBar } from "../progress.js";
import { RunFiles } from "./files.js";

/** A solver at work, and what is recorded of it. */
export interface Running {
  readonly simulation: {
    readonly step: number;
    readonly time: number;
    readonly warnings?: readonly string[];
    advance(steps: number, options: RunOptions): Promise<void>;
    save(): Pick<Checkpoint, "step" | "arrays">;
  };
  /** The columns of the history after the step and the time. */
  measure(): Readonly<Record<string, number>>;
  frame(): Promise<PointFields>;
}

/** Checks the settings of a case, and reads the files that they name. It returns what starts the solver, or resumes it. */
export type Solver = (
  settings: Case["settings"],
  context: { readonly casePath: string; readonly inputs: string[]; readonly signal: AbortSignal },
) => Promise<(saved?: Checkpoint) => Running>;

export interface CaseFlags extends RunFlags {
  readonly output?: string;
  readonly steps?: number;
  readonly resume?: boolean;
  readonly overwrite?: boolean;
}

/** The most numbers of a history, which every checkpoint holds. */
const LONGEST_HISTORY = 2 ** 24;

export function addCaseOptions(command: Command): void {
  command
    .option(
      "-o, --output <OUT>",
      "the .pvd file for ParaView, which names the other files too (default: after the case)",
    )
    .option("--steps <N>", "stop after this step, in place of the case's last", parseCount)
    .option("--resume", "go on from the checkpoint, if there is one")
    .addOption(new Option("--overwrite", "start again, and replace the files of an earlier run").conflicts("resume"));
  addRunOptions(command);
}

/** Puts the name of a file before an error in what it holds. */
async function blaming<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof FarfieldError) || error.code === "ABORTED") throw error;
    throw new FarfieldError(error.code, `${path}: ${error.message}`, { cause: error });
  }
}

function checkSameCase(saved: Checkpoint, { kind, settings }: Case, steps: number, path: string): void {
  // A checkpoint's settings have been through JSON, which has no −0.
  const [before, now] = [
    { kind: saved.kind, ...(saved.settings as object) },
    JSON.parse(JSON.stringify({ kind, ...settings })),
  ];
  const changed = Object.keys({ ...before, ...now }).find((key) => !isDeepStrictEqual(before[key as "kind"], now[key]));
  if (changed !== undefined)
    throw new FarfieldError(
      "BAD_FILE",
      `${path} is of a run with another ${quote(changed)}; restore that, or start again with --overwrite.`,
    );
  if (saved.step > steps)
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `${path} is at step ${saved.step} already, which is past step ${steps}; ask for more steps.`,
    );
}

async function march(
  files: RunFiles,
  own: Case,
  running: Running,
  saved: Checkpoint | undefined,
  options: RunOptions,
): Promise<void> {
  const { simulation } = running;
  const names = ["step", "time", ...Object.keys(running.measure())];
  const [history, frames] = ["history", "frames"].map((name) => Array.from(saved?.records?.[name] ?? []));
  const [start, warned] = [simulation.step, new Set<string>()];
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
    for (const value of [step, time, ...Object.values(running.measure())]) history.push(value);
    if (step % own.frameEvery === 0 || step === own.steps) {
      await files.writeFrame(step, await running.frame());
      frames.push(step, time);
      await files.writeSeries(frames);
    }
    if (step % own.checkpointEvery === 0 || step === own.steps) await keep();
  }

  if (saved) {
    await files.writeSeries(frames);
    await files.writeHistory({ names, values: history });
  } else {
    await keep();
  }
  // The first checkpoint is there before any other file, so that a run can be resumed whenever it is killed.
  if (history.length === 0) await record();
  while (simulation.step < own.steps) {
    const done = simulation.step - start;
    const stage = `step ${simulation.step + 1} of ${own.steps}`;
    try {
      await simulation.advance(1, {
        signal: options.signal,
        onProgress: ({ fraction }) =>
          options.onProgress?.({ stage, fraction: (done + fraction) / (own.steps - start) }),
      });
    } catch (error) {
      if (lastKept !== simulation.step) await keep();
      note(`Step ${simulation.step} is in ${files.checkpoint}.`);
      throw error;
    }
    // One of each kind is enough.
    for (const warning of simulation.warnings ?? []) {
      const kind = warning.replace(/\d/g, "");
      if (!warned.has(kind)) warn([`In step ${simulation.step}: ${warning}`]);
      warned.add(kind);
    }
    await record();
  }
}

export async function runCase(
  casePath: string,
  flags: CaseFlags,
  solvers: Readonly<Record<string, Solver>>,
  signal: AbortSignal,
): Promise<void> {
  const name = casePath === STANDARD_STREAM ? "stdin" : casePath;
  const files = new RunFiles(flags.output ?? `${basename(name, extname(name))}.pvd`);
  const read: Case = await readWith(readCase<string>, casePath, { kinds: Object.keys(solvers), signal });
  const own = { ...read, steps: flags.steps ?? read.steps };
  const place = {
    ...(flags.backend !== "auto" && { backend: flags.backend }),
    ...(flags.threads && { threads: flags.threads }),
  };
  const inputs = [casePath];
  const begin = await blaming(name, () =>
    solvers[own.kind]({ ...own.settings, ...place }, { casePath, inputs, signal }),
  );
  let running = await blaming(name, () => begin());
  const columns = 2 + Object.keys(running.measure()).length;
  if (columns * own.steps > LONGEST_HISTORY)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `A history of ${columns} columns is limited to ${Math.floor(LONGEST_HISTORY / columns)} steps; take fewer.`,
    );

  const saved = flags.resume && files.hasCheckpoint ? await files.readCheckpoint(signal) : undefined;
  if (saved) {
    checkSameCase(saved, own, own.steps, files.checkpoint);
    running = await blaming(files.checkpoint, () => begin(saved));
  } else if (files.existing && !flags.overwrite) {
    const resuming = files.hasCheckpoint ? "go on with --resume, " : "";
    throw new FarfieldError(
      "FILE_ACCESS",
      `${files.existing} is there already; ${resuming}replace it with --overwrite, or give another -o.`,
    );
  }
  await files.prepare(inputs);
  const [from, started] = [saved?.step ?? 0, performance.now()];
  if (flags.resume)
    note(saved ? `Resuming at step ${from}` : `There is no ${files.checkpoint}, so the run starts anew`);
  await withProgressBar(flags.progress, (onProgress) => march(files, own, running, saved, { signal, onProgress }));
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  note(
    `Took ${counted(own.steps - from, "step")} in ${seconds} s, up to the time ${Number(running.simulation.time.toPrecision(12))}`,
  );
  note(`Wrote ${files.series}, ${files.history} and ${files.checkpoint}`);
}
