import type { Work, Workspace } from "@farfield/core";
import type { LevelKernel } from "./level-kernel.js";

/** Beyond this, the operators that were used longest ago are forgotten. */
const KEPT_BYTES = 256e6;

const entries = new Map<string, { value: unknown; bytes: number }>();
let keptBytes = 0;

function bytesOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  return typeof value === "object" && value
    ? Object.values(value).reduce((sum: number, part) => sum + bytesOf(part), 100)
    : 0;
}

/**
 * Remembers what `build` returns, whose arrays must outlive the workspace. `details` holds all that it depends on besides
 * the level's kernel. That counts by its formula and parameters, never by its name.
 */
export function* cachedOperator<Value>(
  workspace: Workspace,
  { kernel, parameters, halfWidth }: LevelKernel,
  details: readonly unknown[],
  build: (scratch: Workspace) => Work<Value>,
): Work<Value> {
  const basis = kernel.basis.map((row) => row.map(({ id }) => id));
  const key = JSON.stringify([workspace.machine.name, kernel.dimension, basis, parameters, halfWidth, details]);
  let entry = entries.get(key);
  if (!entry) {
    const value = yield* workspace.briefly(build);
    entry = { value, bytes: bytesOf(value) + key.length };
  }
  if (!entries.delete(key)) keptBytes += entry.bytes;
  entries.set(key, entry);
  for (const [oldest, { bytes }] of entries) {
    if (keptBytes <= KEPT_BYTES) break;
    entries.delete(oldest);
    keptBytes -= bytes;
  }
  return entry.value as Value;
}
