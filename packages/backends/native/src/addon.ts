/**
 * Node-API addons, for this package and the MPI backend. It may change in any release.
 *
 * @module
 * @internal
 */
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import type { Unit } from "./compiler.js";

export { openCompiled } from "./cache.js";

/** The unit of an addon's C file. */
export const addonUnit = (file: URL, flags: readonly string[] = []): Unit => ({
  source: [new URL("../addon.h", import.meta.url), file].map((url) => readFileSync(url, "utf8")).join(""),
  flags: [
    ...flags,
    ...(process.platform === "darwin"
      ? ["-undefined", "dynamic_lookup"]
      : process.platform === "linux"
        ? ["-ldl"]
        : []),
  ],
});

/** The exports of a compiled addon. With `isGlobal`, libraries that are loaded later see the symbols of its own. */
export function openAddon<Exports>(path: string, isGlobal = false): Exports {
  const module = { exports: {} };
  process.dlopen(module, path, constants.dlopen.RTLD_LAZY | (isGlobal ? constants.dlopen.RTLD_GLOBAL : 0));
  return module.exports as Exports;
}
