import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cacheFolder, FarfieldError } from "@farfield/core/node";
import { compile, digest, keyOf, type Unit, unavailable } from "./compiler.js";

/** The layout's version: `<key>.so` is a library, and `<key>.sum` holds its digest. */
const FOLDER = "native-v1";

function isIntact(stem: string): boolean {
  try {
    return digest(readFileSync(`${stem}.so`)) === readFileSync(`${stem}.sum`, "utf8");
  } catch {
    return false;
  }
}

function inScratchFolder<Result>(parent: string, use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(parent, "farfield-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function cachedPath(unit: Unit): string {
  const folder = cacheFolder(FOLDER);
  const stem = join(folder, keyOf(unit));
  if (!isIntact(stem)) {
    inScratchFolder(folder, (scratch) => {
      const fresh = join(scratch, "fresh");
      compile(unit, `${fresh}.so`);
      writeFileSync(`${fresh}.sum`, digest(readFileSync(`${fresh}.so`)));
      for (const extension of [".so", ".sum"]) renameSync(fresh + extension, stem + extension);
    });
  }
  return `${stem}.so`;
}

/**
 * Opens the library for a unit: from the cache, compiled first if it is missing or damaged.
 * Where the cache cannot be used, the library is compiled into a temporary file that goes away once it is open.
 */
export function openCompiled<Result>(unit: Unit, open: (path: string) => Result): Result {
  try {
    return open(cachedPath(unit));
  } catch {
    try {
      return inScratchFolder(tmpdir(), (scratch) => {
        const path = join(scratch, "library.so");
        compile(unit, path);
        return open(path);
      });
    } catch (error) {
      if (error instanceof FarfieldError) throw error;
      throw unavailable(`compiled code does not load (${error}); use the backend "wasm"`, error);
    }
  }
}
