import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Routine } from "@farfield/codegen";
import { compile, findCompiler, keyOf, type Unit } from "./compiler.js";
import { instructionSets, libraryOf, shippedLibrary } from "./libraries.js";

/** Compiles units that have changed. Without a compiler it only says so: the package then works on WebAssembly. */
export function prebuildUnits(units: readonly (readonly [path: string, unit: Unit])[]): void {
  if (process.platform === "win32" || !findCompiler()) {
    console.log("No C compiler was found, so no native code is built: Farfield will run on WebAssembly.");
    return;
  }
  for (const [path, unit] of units) {
    const key = keyOf(unit);
    if (existsSync(path) && existsSync(`${path}.key`) && readFileSync(`${path}.key`, "utf8") === key) continue;
    mkdirSync(dirname(path), { recursive: true });
    compile(unit, `${path}.part`);
    renameSync(`${path}.part`, path);
    writeFileSync(`${path}.key`, key);
  }
}

/** Compiles routines for each instruction set of this processor family, into `native/` beside the module `home`. */
export function prebuild(home: string | URL, routines: readonly Routine[]): void {
  const sets = process.arch === "x64" ? instructionSets : (["portable"] as const);
  prebuildUnits(sets.map((set) => [shippedLibrary(home, set), libraryOf(routines, set)]));
}
