// Runs a case file for any solver that steps in time: frames, a history, and checkpoints to resume from.
import { basename, extname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { FarfieldError, quote } from "@farfield/core";
import { type Case, type Checkpoint, readCase } from "@farfield/io";
import { type Command, Option } from "commander";
import { JobFailure } from "../failure.js";
import { readWith, STANDARD_STREAM } from "../input.js";
import { counted, note, warn } from "../messages.js";
import { addRunOptions, parseCount, type RunFlags } from "../option-values.js";
import { withProgressBar } from "../progress.js";
import { RunFiles } from "./files.js";
import { checkHistory, march, type Running } from "./march.js";

/** Checks the settings of a case, and reads the files that they name. It returns what starts the solver, or resumes it. */
export type Solver = (
  settings: Case["settings"],
  context: { readonly casePath: string; readonly inputs: string[]; readonly signal: AbortSignal },
) => Promise<(saved?: Checkpoint) => Running>;

export interface CaseFlags extends RunFlags {
  readonly out?: string;
  readonly steps?: number;
  readonly resume?: boolean;
  readonly overwrite?: boolean;
}

export function addCaseOptions(command: Command, { hasGpu = false } = {}): void {
  command
    .option("-o, --out <OUT>", "the .pvd file for ParaView, which names the other files too (default: after the case)")
    .option("--steps <N>", "stop after this step, in place of the case's last", parseCount)
    .option("--resume", "go on from the checkpoint, if there is one")
    .addOption(new Option("--overwrite", "start again, and replace the files of an earlier run").conflicts("resume"));
  addRunOptions(command, { hasGpu });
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

/** A run may go on with others of these. */
const FREE_SETTINGS = ["duration", "backend", "threads"];

function checkSameCase(saved: Checkpoint, { kind, settings, steps }: Case, path: string): void {
  // A checkpoint's settings have been through JSON, which has no −0.
  const [before, now] = [
    { kind: saved.kind, ...(saved.settings as object) },
    JSON.parse(JSON.stringify({ kind, ...settings })),
  ];
  const changed = Object.keys({ ...before, ...now }).find(
    (key) => !FREE_SETTINGS.includes(key) && !isDeepStrictEqual(before[key as "kind"], now[key]),
  );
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

export async function runCase(
  casePath: string,
  flags: CaseFlags,
  solvers: Readonly<Record<string, Solver>>,
  { signal, hasEnd }: { readonly signal: AbortSignal; readonly hasEnd?: boolean },
): Promise<void> {
  const name = casePath === STANDARD_STREAM ? "stdin" : casePath;
  const files = new RunFiles(flags.out ?? `${basename(name, extname(name))}.pvd`);
  const read: Case = await readWith(readCase<string>, casePath, { kinds: Object.keys(solvers), hasEnd, signal });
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
  if (own.steps < Infinity) checkHistory(running, own.steps);

  const saved = flags.resume && files.hasCheckpoint ? await files.readCheckpoint(signal) : undefined;
  if (saved) {
    checkSameCase(saved, own, files.checkpoint);
    running = await blaming(files.checkpoint, () => begin(saved));
    if (running.simulation.time > (running.duration ?? Infinity))
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `${files.checkpoint} is at the time ${running.simulation.time} already, which is past the duration; give a longer one.`,
      );
  } else if (files.existing && !flags.overwrite) {
    const resuming = files.hasCheckpoint ? "go on with --resume, " : "";
    throw new FarfieldError(
      "FILE_ACCESS",
      `${files.existing} is there already; ${resuming}replace it with --overwrite, or give another -o.`,
    );
  }
  await files.prepare(inputs);
  if (flags.overwrite) await files.removeFrames(inputs);
  const [from, started] = [saved?.step ?? 0, performance.now()];
  if (flags.resume)
    note(saved ? `Resuming at step ${from}` : `There is no ${files.checkpoint}, so the run starts anew`);
  await withProgressBar(flags.progress, (onProgress) => march(files, own, running, saved, { signal, onProgress }));
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  note(
    `Took ${counted(running.simulation.step - from, "step")} in ${seconds} s, up to the time ${Number(running.simulation.time.toPrecision(12))}`,
  );
  note(`Wrote ${files.series}, ${files.history} and ${files.checkpoint}`);
  const { stop } = running.simulation;
  if (stop?.reason === "unresolved") throw new JobFailure(stop.message);
  if (stop) warn([stop.message]);
}
