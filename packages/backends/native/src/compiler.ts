import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { FarfieldError, quote } from "@farfield/core/node";

/** C source with the flags that it needs. */
export interface Unit {
  readonly source: string;
  readonly flags: readonly string[];
}

/** Hexadecimal digits that stand for some content. */
export const digest = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 32);

/** The folder name of binaries for this operating system and processor family. */
export const PLATFORM = `${process.platform}-${process.arch}`;

// Contraction is off so that the arithmetic is the one that the routine spells out, with every compiler.
const COMMON_FLAGS = ["-O2", "-shared", "-fPIC", "-fno-math-errno", "-ffp-contract=off", "-fno-strict-aliasing"];

/** Changes whenever the binary would. */
export const keyOf = ({ source, flags }: Unit): string => digest([PLATFORM, COMMON_FLAGS, flags, source].join("\n"));

export const unavailable = (reason: string, cause?: unknown): FarfieldError =>
  new FarfieldError("BACKEND_UNAVAILABLE", `Native code cannot run here: ${reason}.`, { cause });

/** The command of the C compiler: the variable CC, or else the first usual name that works. */
export function findCompiler(): string[] | undefined {
  const chosen = process.env.CC?.trim();
  const candidates = chosen ? [[chosen], chosen.split(/\s+/)] : [["cc"], ["gcc"], ["clang"]];
  return candidates.find(([command, ...words]) => spawnSync(command, [...words, "--version"]).status === 0);
}

/** Compiles a unit into a shared library. */
export function compile({ source, flags }: Unit, output: string): void {
  const [command, ...words] = findCompiler() ?? [];
  if (!command) {
    const missing = process.env.CC
      ? `the C compiler CC=${quote(process.env.CC)} does not run`
      : "no C compiler was found";
    throw unavailable(`no binary fits and ${missing}; install gcc or clang, or use the backend "wasm"`);
  }
  const options = [...words, ...COMMON_FLAGS, "-o", output, "-x", "c", "-", ...flags];
  const { status, stderr, error } = spawnSync(command, options, { input: source, encoding: "utf8" });
  if (status === 0) return;
  const complaint =
    stderr?.split("\n").find((line) => line.includes("error")) ?? error?.message ?? `exit code ${status}`;
  throw unavailable(
    `${command} failed (${complaint.trim()}); set CC to gcc or clang, or use the backend "wasm"`,
    error,
  );
}
