import { cachedWork, type Work, type Workspace } from "@farfield/core";
import type { LevelKernel } from "./level-kernel.js";

/**
 * Remembers what `build` returns, whose arrays must outlive the workspace. `details` holds all that it depends on besides
 * the level's kernel. That counts by its formula and parameters, never by its name.
 */
export function cachedOperator<Value>(
  workspace: Workspace,
  { kernel, parameters, halfWidth }: LevelKernel,
  details: readonly unknown[],
  build: (scratch: Workspace) => Work<Value>,
): Work<Value> {
  const basis = kernel.basis.map((row) => row.map(({ id }) => id));
  const key = [workspace.machine.name, kernel.dimension, basis, parameters, halfWidth, details];
  return cachedWork(key, () => workspace.briefly(build));
}
