import { randomBytes } from "node:crypto";
import { type BigIntStats, constants, rmSync } from "node:fs";
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { FarfieldError } from "@farfield/core";
import { checkNotAborted } from "../byte-reader.js";
import type { Bytes } from "../particles.js";
import { accessError, systemCode } from "./access-error.js";

/** The file that writing to a path replaces, and its status if it exists. A symbolic link stays a link. */
interface Destination {
  readonly file: string;
  readonly existing?: BigIntStats;
}

async function destinationOf(path: string): Promise<Destination> {
  let existing: BigIntStats;
  try {
    existing = await stat(path, { bigint: true });
  } catch (error) {
    if (systemCode(error) !== "ENOENT") throw error;
    const link = await readlink(path).catch(() => undefined);
    return link === undefined ? { file: path } : destinationOf(resolve(await realpath(dirname(path)), link));
  }
  if (!existing.isFile()) {
    const kind = existing.isDirectory() ? "a folder" : "a device or a pipe";
    throw new FarfieldError("FILE_ACCESS", `Cannot write ${path}: it is ${kind}.`);
  }
  // A rename needs no permission on the file itself, and would get round its write protection.
  await access(path, constants.W_OK);
  return { file: await realpath(path), existing };
}

/** A file that is written under another name, and then renamed. That is atomic only within one folder's file system. */
export class Draft {
  /** What tells it from other drafts in its folder. */
  readonly tag: string;
  readonly path: string;
  readonly destination: Destination;

  private constructor(destination: Destination, tag: string) {
    [this.destination, this.tag] = [destination, tag];
    this.path = join(dirname(destination.file), `.farfield-${tag}.tmp`);
  }

  static async beside(path: string): Promise<Draft> {
    return new Draft(await destinationOf(path), randomBytes(8).toString("hex"));
  }

  /** The draft that another process has for the same file. */
  withTag(tag: string): Draft {
    return new Draft(this.destination, tag);
  }

  /** Runs a job, and removes the draft if that fails. On an abort it does so at once, as the process may be about to end. */
  async guarded(signal: AbortSignal | undefined, job: () => Promise<void>): Promise<void> {
    const remove = () => {
      try {
        rmSync(this.path, { force: true });
      } catch {
        // The job's own error says more.
      }
    };
    signal?.addEventListener("abort", remove);
    try {
      await job();
    } catch (error) {
      remove();
      throw error;
    } finally {
      signal?.removeEventListener("abort", remove);
    }
  }

  async create(bytes: Bytes, signal?: AbortSignal): Promise<void> {
    const { existing } = this.destination;
    const handle = await open(this.path, "wx");
    try {
      if (existing) await handle.chmod(Number(existing.mode) & 0o777);
      for await (const chunk of bytes instanceof Uint8Array ? [bytes] : bytes) {
        checkNotAborted(signal);
        await handle.writeFile(chunk);
      }
      await handle.sync();
    } finally {
      await handle.close();
    }
  }

  async publish(signal: AbortSignal | undefined): Promise<void> {
    checkNotAborted(signal);
    await rename(this.path, this.destination.file);
  }
}

/**
 * Rejects now if `path` could not be written later, or if it is one of the files in `inputs` under any name.
 * Leaves nothing behind.
 */
export async function checkOutputPath(path: string, inputs: readonly string[] = []): Promise<void> {
  try {
    const draft = await Draft.beside(path);
    const { existing } = draft.destination;
    for (const input of inputs) {
      const status = await stat(input, { bigint: true }).catch(() => undefined);
      if (existing && status?.ino === existing.ino && status.dev === existing.dev) {
        throw new FarfieldError("FILE_ACCESS", `Cannot write ${path}: it would replace the input ${input}.`);
      }
    }
    await writeFile(draft.path, "", { flag: "wx" });
    await rm(draft.path);
  } catch (error) {
    throw accessError(error, "write", path);
  }
}

/** Writes a file whole or not at all. After a failure or an abort, what was at `path` is still there. */
export async function writeFileAtomically(
  path: string,
  bytes: Bytes,
  { signal }: { readonly signal?: AbortSignal | undefined } = {},
): Promise<void> {
  try {
    const draft = await Draft.beside(path);
    await draft.guarded(signal, async () => {
      await draft.create(bytes, signal);
      await draft.publish(signal);
    });
  } catch (error) {
    throw accessError(error, "write", path);
  }
}
