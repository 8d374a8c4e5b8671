import { fileURLToPath } from "node:url";
import { cPrelude, emitC, machines, type Routine } from "@farfield/codegen";
import { openCompiled } from "./cache.js";
import { keyOf, PLATFORM, type Unit } from "./compiler.js";
import { shim } from "./shim.js";

/** The instruction sets of native code, from the plainest up, as the shim's `level` counts them. */
export const instructionSets = ["portable", "avx2", "avx512"] as const;

/** `portable` is a two-lane vector form for any processor; the others are for x86-64. */
export type InstructionSet = "portable" | "avx2" | "avx512";

const flags: Record<InstructionSet, string[]> = {
  portable: [],
  avx2: ["-mavx2", "-mfma"],
  avx512: ["-mavx512f", "-mavx512dq", "-mfma"],
};

/** One library for some routines. Each symbol is a digest of its code, so a stale binary can never be picked up. */
export function libraryOf(routines: readonly Routine[], set: InstructionSet): Unit & { symbols: string[] } {
  const prelude = cPrelude(machines[set]);
  const functions = new Map(
    routines.map((routine) => {
      const code = emitC(routine.generate(machines[set]));
      return [`routine_${keyOf({ source: prelude + code, flags: flags[set] })}`, code];
    }),
  );
  const source = prelude + [...functions].map(([symbol, code]) => `void ${symbol}${code}`).join("");
  return { source, flags: flags[set], symbols: [...functions.keys()] };
}

/** Where the package of the module `home` ships its routines. */
export const shippedLibrary = (home: string | URL, set: InstructionSet): string =>
  fileURLToPath(new URL(`./native/${PLATFORM}/${set}.so`, home));

/** This package ships the routines that have no home. */
function findShipped({ home = import.meta.url }: Routine, set: InstructionSet, symbol: string): number {
  try {
    return shim().find(shippedLibrary(home, set), symbol);
  } catch {
    return 0;
  }
}

/** The address of a routine's code: shipped with its package, cached, or compiled now. */
export function locate(routine: Routine, set: InstructionSet): number {
  const library = libraryOf([routine], set);
  const [symbol] = library.symbols;
  const open = (path: string) => {
    const address = shim().find(path, symbol);
    if (address === 0) throw new Error(`${path} lacks ${symbol}`);
    return address;
  };
  return findShipped(routine, set, symbol) || openCompiled(library, open);
}
