import { setImmediate } from "node:timers/promises";
import type { MpiBackend } from "@farfield/backend-mpi";
import { FarfieldError } from "@farfield/core";
import { encodeFields, outputFormatOf, type PointFields } from "@farfield/io";
import { checkOutputPath, writeFileAtomically, writeNpyShares } from "@farfield/io/node";
import { JobFailure } from "./failure.js";
import { STANDARD_STREAM } from "./input.js";
import { counted, note } from "./messages.js";

/** Writes a job's result to where the user asked for it. */
export type Output = (result: PointFields) => Promise<void>;

/** Refuses a file that cannot be written, or that is one of the inputs. */
export function checkDestination(path: string, inputs: readonly string[]): Promise<void> {
  return checkOutputPath(
    path,
    inputs.map((input) => (input === STANDARD_STREAM ? "/dev/stdin" : input)),
  );
}

/** A file that passed `checkDestination` and then cannot be written is no fault of the arguments. */
export function failWrite(error: unknown): never {
  throw error instanceof FarfieldError && error.code === "FILE_ACCESS" ? new JobFailure(error.message) : error;
}

/** Checks the destination before the work starts: its extension, that it can be written, and that it is no input. */
export async function prepareOutput(
  path: string | undefined,
  inputs: readonly string[],
  signal: AbortSignal,
): Promise<Output> {
  if (path === undefined || path === STANDARD_STREAM)
    return (result) => writeStdout(encodeFields(result, "csv"), signal);
  const format = outputFormatOf(path);
  await checkDestination(path, inputs);
  return async (result) => {
    await writeFileAtomically(path, encodeFields(result, format), { signal }).catch(failWrite);
    reportWritten(path, result, result.positions.length / result.dimension);
  };
}

function reportWritten(path: string, { dimension, fields }: PointFields, count: number): void {
  const names = [..."xyz".slice(0, dimension), ...fields.map(({ name }) => name)];
  note(`Wrote ${path}: ${counted(count, "point")} with ${names.join(", ")}`);
}

/** The same for all ranks. Each writes its own rows of a .npy file; for any other, rank 0 collects them. */
export async function prepareSharedOutput(
  ranks: MpiBackend,
  ...[path, inputs, signal]: Parameters<typeof prepareOutput>
): Promise<Output> {
  const write = await ranks.together(() => (ranks.rank === 0 ? prepareOutput(path, inputs, signal) : undefined));
  if (path !== undefined && path !== STANDARD_STREAM && outputFormatOf(path) === "npy")
    return async (result) =>
      reportWritten(path, result, await writeNpyShares(path, result, ranks, { signal }).catch(failWrite));
  return async ({ dimension, positions, fields }) => {
    const whole = { dimension, positions: await ranks.gather(positions), fields: [...fields] };
    for (const [index, field] of fields.entries())
      whole.fields[index] = { ...field, values: await ranks.gather(field.values) };
    await write?.(whole);
  };
}

export async function writeStdout(chunks: Iterable<Uint8Array>, signal: AbortSignal): Promise<void> {
  for (const chunk of chunks) {
    signal.throwIfAborted();
    const error = await writeChunk(chunk, signal);
    // The reader has all that it wants, as with `| head`.
    if (error && "code" in error && (error.code === "EPIPE" || error.code === "ECONNRESET")) return;
    if (error) throw new JobFailure(`Cannot write to stdout: ${error.message}.`);
    // Writes to a file or a terminal are synchronous, and would keep a signal waiting until the last row.
    await setImmediate();
  }
}

/** Resolves with the write's error, if any. An abort does not wait for a reader that has stalled. */
function writeChunk(chunk: Uint8Array, signal: AbortSignal): Promise<Error | null | undefined> {
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", reject);
    process.stdout.write(chunk, (error) => {
      signal.removeEventListener("abort", reject);
      resolve(error);
    });
  });
}
