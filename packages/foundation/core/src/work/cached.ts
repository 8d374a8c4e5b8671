import type { Work } from "./work.js";

/** Beyond this, the values that were used longest ago are forgotten. */
const KEPT_BYTES = 256e6;

const entries = new Map<string, { value: unknown; bytes: number }>();
let keptBytes = 0;

function bytesOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  return typeof value === "object" && value
    ? Object.values(value).reduce((sum: number, part) => sum + bytesOf(part), 100)
    : 0;
}

/** The value that was built for the same details earlier in this process, or a new one. `details` must survive JSON. */
export function cached<Value>(details: readonly unknown[], build: () => Value): Value {
  const key = JSON.stringify(details);
  return keep(key, entries.has(key) ? undefined : build()) as Value;
}

/** Like {@link cached}, for a value that takes work to build. Its arrays must outlive their workspace. */
export function* cachedWork<Value>(details: readonly unknown[], build: () => Work<Value>): Work<Value> {
  const key = JSON.stringify(details);
  return keep(key, entries.has(key) ? undefined : yield* build()) as Value;
}

function keep(key: string, built: unknown): unknown {
  const entry = entries.get(key) ?? { value: built, bytes: bytesOf(built) + key.length };
  if (!entries.delete(key)) keptBytes += entry.bytes;
  entries.set(key, entry);
  for (const [oldest, { bytes }] of entries) {
    if (keptBytes <= KEPT_BYTES) break;
    entries.delete(oldest);
    keptBytes -= bytes;
  }
  return entry.value;
}
