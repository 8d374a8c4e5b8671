import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { TaskRunner } from "@farfield/core";
import { openCompiled } from "./cache.js";
import { keyOf, PLATFORM, type Unit, unavailable } from "./compiler.js";

/** The functions of shim.c. */
export interface Shim {
  find(path: string, symbol: string): number;
  run(routine: number, task: number, thread: number, values: Float64Array): void;
  adopt(buffer: ArrayBuffer): number;
  discard(buffer: ArrayBuffer, start: number, bytes: number): 0 | 1;
  level(): 0 | 1 | 2;
}

export const shimUnit = (): Unit => ({
  source: readFileSync(new URL("../shim.c", import.meta.url), "utf8"),
  flags:
    process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : process.platform === "linux" ? ["-ldl"] : [],
});

/** Where this package ships the shim. */
export const shippedShim = (unit: Unit): string =>
  fileURLToPath(new URL(`./native/${PLATFORM}/shim-${keyOf(unit)}.node`, import.meta.url));

function open(path: string): Shim {
  const module = { exports: {} };
  process.dlopen(module, path);
  return module.exports as Shim;
}

let loaded: Shim | undefined;

/** The shim, loaded once for each thread: the shipped one if it fits this machine, else one compiled here. */
export function shim(): Shim {
  if (loaded) return loaded;
  if (process.platform === "win32") throw unavailable('Windows is not supported; use the backend "wasm"');
  const unit = shimUnit();
  try {
    loaded = open(shippedShim(unit));
  } catch {
    loaded = openCompiled(unit, open);
  }
  return loaded;
}

/** Makes the routine at an address callable. Threads share one address space, so any of them can do this. */
export function link(address: number): TaskRunner {
  const { run } = shim();
  return (task, thread, values) => run(address, task, thread, values);
}
