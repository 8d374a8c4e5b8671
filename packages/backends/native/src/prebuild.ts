import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Routine } from "@farfield/codegen";
import { compile, findCompiler, keyOf, type Unit } from "./compiler.js";
import { instructionSets, libraryOf, shippedLibrary } from "./libraries.js";
import { shim } from "./shim.js";

/** Without a compiler the build only says so: the package then works on WebAssembly. @internal */
export function canCompile(): boolean {
  if (process.platform !== "win32" && findCompiler()) return true;
  console.log("No C compiler was found, so no native code is built: Farfield will run on WebAssembly.");
  return false;
}

/** Compiles the units that have changed. @internal */
export function prebuildUnits(units: readonly (readonly [path: string, unit: Unit])[]): void {
  for (const [path, unit] of units) {
    const key = keyOf(unit);
    if (existsSync(path) && existsSync(`${path}.key`) && readFileSync(`${path}.key`, "utf8") === key) continue;
    mkdirSync(dirname(path), { recursive: true });
    compile(unit, `${path}.part`);
    renameSync(`${path}.part`, path);
    writeFileSync(`${path}.key`, key);
  }
}

/**
 * Compiles routines into `native/` beside the module `home`: for this processor's instruction set, or with `everySet`,
 * as a package that will be published needs, for all those of its family.
 */
export function prebuild(home: string | URL, routines: readonly Routine[], everySet = false): void {
  if (!canCompile()) return;
  const sets = everySet && process.arch === "x64" ? instructionSets : [instructionSets[shim().level()]];
  prebuildUnits(sets.map((set) => [shippedLibrary(home, set), libraryOf(routines, set)]));
}
