import { randomBytes } from "node:crypto";
import { type BigIntStats, constants } from "node:fs";
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { FarfieldError } from "@farfield/core";
import { checkNotAborted } from "../byte-reader.js";
import type { Bytes } from "../particles.js";
import { accessError, systemCode } from "./access-error.js";

/** The file that writing to `path` replaces, and its status if it exists. A symbolic link stays a link. */
async function destinationOf(path: string): Promise<{ file: string; existing?: BigIntStats }> {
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

/** A rename is atomic only within one file system, so the draft lies beside the file. */
function draftBeside(file: string): string {
  return join(dirname(file), `.farfield-${randomBytes(8).toString("hex")}.tmp`);
}

/**
 * Rejects now if `path` could not be written later, or if it is one of the files in `inputs` under any name.
 * Leaves nothing behind.
 */
export async function checkOutputPath(path: string, inputs: readonly string[] = []): Promise<void> {
  try {
    const { file, existing } = await destinationOf(path);
    for (const input of inputs) {
      const status = await stat(input, { bigint: true }).catch(() => undefined);
      if (existing && status?.ino === existing.ino && status.dev === existing.dev) {
        throw new FarfieldError("FILE_ACCESS", `Cannot write ${path}: it would replace the input ${input}.`);
      }
    }
    const draft = draftBeside(file);
    await writeFile(draft, "", { flag: "wx" });
    await rm(draft);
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
    const { file, existing } = await destinationOf(path);
    const draft = draftBeside(file);
    const handle = await open(draft, "wx");
    try {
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
      checkNotAborted(signal);
      await rename(draft, file);
    } catch (error) {
      await rm(draft, { force: true });
      throw error;
    }
  } catch (error) {
    throw accessError(error, "write", path);
  }
}
