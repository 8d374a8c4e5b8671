// Tables on the disk. A file is named by the SHA-256 of its key, and holds that of its key and content, then the content.
// Whatever goes wrong here only costs the time to build a table again.
import { createHash, randomUUID } from "node:crypto";
import { appendFileSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "@farfield/core/node";

const FOLDER = "volume-v1";

/** Beyond this, the files that were used longest ago are removed. */
const KEPT_BYTES = 2e9;

const DIGEST_BYTES = 32;

const digestOf = (key: string, runs: readonly Uint8Array[]) =>
  runs.reduce((hash, run) => hash.update(run), createHash("sha256").update(key)).digest();

const pathOf = (key: string) => join(cacheFolder(FOLDER), digestOf(key, []).toString("hex"));

export function fetchBytes(key: string): Uint8Array | undefined {
  let content: Uint8Array | undefined;
  try {
    const [path, now] = [pathOf(key), new Date()];
    const file = readFileSync(path);
    if (!digestOf(key, [file.subarray(DIGEST_BYTES)]).equals(file.subarray(0, DIGEST_BYTES))) return undefined;
    content = file.subarray(DIGEST_BYTES);
    utimesSync(path, now, now);
  } catch {}
  return content;
}

function prune(folder: string): void {
  const files = readdirSync(folder).map((name) => ({ name, ...statSync(join(folder, name)) }));
  let total = 0;
  for (const { name, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
    total += size;
    if (total > KEPT_BYTES) rmSync(join(folder, name), { force: true });
  }
}

export function keepBytes(key: string, runs: readonly Uint8Array[]): void {
  try {
    const [path, fresh] = [pathOf(key), join(cacheFolder(FOLDER), `${randomUUID()}.part`)];
    try {
      for (const run of [digestOf(key, runs), ...runs]) appendFileSync(fresh, run);
      renameSync(fresh, path);
    } finally {
      rmSync(fresh, { force: true });
    }
    prune(cacheFolder(FOLDER));
  } catch {}
}
