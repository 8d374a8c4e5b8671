// The checkpoint of a pulse: all steps of its surface, and what they were steps of.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { PulseOptions, PulseRun } from "@farfield/acoustics";
import { FarfieldError, type SavedFlow } from "@farfield/core";
import { encodeCheckpoint, readCheckpoint } from "@farfield/io";
import { readFileWith, writeFileAtomically } from "@farfield/io/node";
import type { Destinations } from "../destinations.js";
import { note, warn } from "../messages.js";
import { failWrite } from "../output.js";
import { refuse } from "../scatter/options.js";
import type { TransientFlags } from "./options.js";

const KIND = "transient";

/** Milliseconds between two checkpoints. */
const INTERVAL = 10_000;

export interface Checkpoints {
  readonly saved: SavedFlow | undefined;
  onStep(run: PulseRun): Promise<void>;
  /** Writes the last step, however the run has ended. */
  finish(): Promise<void>;
}

/** Checks the file, and returns what opens it once the problem is known. */
export async function prepareCheckpoints(
  { checkpoint: path, resume, overwrite }: TransientFlags,
  destinations: Destinations,
  signal: AbortSignal,
): Promise<((problem: PulseOptions) => Promise<Checkpoints>) | undefined> {
  if (path === undefined)
    return resume || overwrite ? refuse("There is no checkpoint to resume or overwrite; add --checkpoint.") : undefined;
  if (path === "-") refuse("A checkpoint cannot go to stdout; name a file.");
  await destinations.file(path);
  const exists = existsSync(path);
  if (exists && !resume && !overwrite)
    throw new FarfieldError(
      "FILE_ACCESS",
      `${path} is there already; go on with --resume, or replace it with --overwrite.`,
    );
  return async ({ mesh, source, mach, speedOfSound, highestWavenumber, highestFrequency, method, split }) => {
    const digest = createHash("sha256")
      .update(Float64Array.from(mesh.vertices))
      .update(Int32Array.from(mesh.triangles));
    const own = {
      mesh: digest.digest("hex"),
      source,
      mach,
      speedOfSound,
      highestWavenumber,
      highestFrequency,
      method,
      split,
    };
    const [settings, saved] = [
      JSON.parse(JSON.stringify(own)),
      exists && resume ? await readFileWith(readCheckpoint, path, { signal }) : undefined,
    ];
    if (saved) {
      const [before, now] = [
        { kind: saved.kind, ...(saved.settings as object) },
        { kind: KIND, ...settings },
      ];
      const changed = Object.keys({ ...before, ...now }).find(
        (key) => !isDeepStrictEqual(before[key as "kind"], now[key]),
      );
      if (changed)
        throw new FarfieldError(
          "BAD_FILE",
          `${path} is of a run with another ${changed}; restore that, or start again with --overwrite.`,
        );
    }
    if (resume) note(saved ? `Resuming at step ${saved.step}` : `There is no ${path}, so the run starts anew`);
    let [pending, written, isFull] = [undefined as PulseRun | undefined, performance.now(), false];
    async function write(): Promise<void> {
      const run = pending;
      pending = undefined;
      if (!run || isFull) return;
      try {
        await writeFileAtomically(path as string, encodeCheckpoint({ kind: KIND, settings, ...run.save() }));
      } catch (error) {
        isFull = error instanceof FarfieldError && error.code === "LIMIT_EXCEEDED";
        if (!isFull) failWrite(error);
        warn([`Step ${run.step} is more than a checkpoint holds, so the run goes on without new ones.`]);
      }
      written = performance.now();
    }
    return {
      saved,
      async onStep(run) {
        pending = run;
        if (performance.now() - written > INTERVAL) await write();
      },
      finish: write,
    };
  };
}
