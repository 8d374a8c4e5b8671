import { pairRoutine, plainForm, type Work, type Workspace } from "@farfield/core";
import type { UnitKernel } from "./kernel-matrix.js";
import type { Surface } from "./surface.js";

/** Beyond this, the operators that were used longest ago are forgotten. */
const KEPT_BYTES = 256e6;

const formulas = new Map<object, number>();
const entries = new Map<string, { value: unknown; bytes: number }>();

/** Everything that operators depend on. A kernel counts by its compiled formula, never by its name. */
function keyOf({ machine }: Workspace, { kernel, parameters }: UnitKernel, { order }: Surface): string {
  const { routine } = pairRoutine(kernel, plainForm(kernel));
  if (!formulas.has(routine)) formulas.set(routine, formulas.size);
  return [formulas.get(routine), parameters, kernel.selfSimilar, order, machine.name].join(" ");
}

/** Remembers what `build` returns, for the life of the process. Results must not lie in a workspace. */
export function cachedOperator<Value>(
  name: string,
  bytesOf: (value: Value) => number,
  build: (scratch: Workspace, unit: UnitKernel, surface: Surface) => Work<Value>,
): (workspace: Workspace, unit: UnitKernel, surface: Surface) => Work<Value> {
  return function* (workspace, unit, surface) {
    const key = `${name} ${keyOf(workspace, unit, surface)}`;
    const known = entries.get(key)?.value as Value | undefined;
    const value = known ?? (yield* workspace.briefly((scratch) => build(scratch, unit, surface)));
    entries.delete(key);
    let total = [...entries.values()].reduce((sum, { bytes }) => sum + bytes, bytesOf(value));
    for (const [oldest, { bytes }] of entries) {
      if (total <= KEPT_BYTES) break;
      entries.delete(oldest);
      total -= bytes;
    }
    entries.set(key, { value, bytes: bytesOf(value) });
    return value;
  };
}
