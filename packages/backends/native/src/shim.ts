import { fileURLToPath } from "node:url";
import type { TaskRunner } from "@farfield/core";
import { addonUnit, openAddon } from "./addon.js";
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

export const shimUnit = (): Unit => addonUnit(new URL("../shim.c", import.meta.url));

/** Where this package ships the shim. */
export const shippedShim = (unit: Unit): string =>
  fileURLToPath(new URL(`./native/${PLATFORM}/shim-${keyOf(unit)}.node`, import.meta.url));

let loaded: Shim | undefined;

/** The shim, loaded once for each thread: the shipped one if it fits this machine, else one compiled here. */
export function shim(): Shim {
  if (loaded) return loaded;
  if (process.platform === "win32") throw unavailable('Windows is not supported; use the backend "wasm"');
  const unit = shimUnit();
  try {
    loaded = openAddon<Shim>(shippedShim(unit));
  } catch {
    loaded = openCompiled(unit, openAddon<Shim>);
  }
  return loaded;
}

/** Makes the routine at an address callable. Threads share one address space, so any of them can do this. */
export function link(address: number): TaskRunner {
  const { run } = shim();
  return (task, thread, values) => run(address, task, thread, values);
}
