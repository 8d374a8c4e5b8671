import type { ComplexNumber } from "@farfield/core";
import { type Command, InvalidArgumentError, Option } from "commander";

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const REAL = new RegExp(`^[+-]?${DECIMAL}$`, "i");
const COMPLEX = new RegExp(`^(?:([+-]?${DECIMAL})(?=[+-]))?([+-]?)(${DECIMAL})?[ij]$`, "i");

export function parseNumber(text: string): number {
  if (REAL.test(text.trim()) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a finite number.");
}

export function parsePositive(text: string): number {
  if (parseNumber(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a positive number.");
}

/** "2" as a number, and "2+0.5i", "-3i" or NumPy's "2+0.5j" as a complex one. */
export function parseComplex(text: string): number | ComplexNumber {
  const match = COMPLEX.exec(text.trim().replace(/ ([+-]) /, "$1"));
  const [, real = "0", sign, size = "1"] = match ?? [];
  const [re, im] = match
    ? [Number(real), Number(sign + size)]
    : [REAL.test(text.trim()) ? Number(text) : Number.NaN, 0];
  if (Number.isFinite(re) && Number.isFinite(im)) return match ? { re, im } : re;
  throw new InvalidArgumentError("It must be a finite number, such as 2 or 2+0.5i.");
}

export function parseTolerance(text: string): number {
  const tolerance = Number(text);
  if (tolerance >= 1e-12 && tolerance <= 1e-2) return tolerance;
  throw new InvalidArgumentError("It must be a number from 1e-12 to 1e-2.");
}

export function parseCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("It must be a whole number, at least 1.");
}

export function parseLimit(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

/** "maxTriangles" as "--max-triangles". */
export const flagOf = (setting: string): string =>
  `--${setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** "potential, Gradient" as ["potential", "gradient"]. Repeating the option adds to the list. */
export function parseNames(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(",").map((name) => name.trim().toLowerCase());
  if (names.includes("")) throw new InvalidArgumentError("It must be names with commas between them.");
  return [...new Set([...earlier, ...names])];
}

export type ColumnPicks = Readonly<Record<string, string | number>>;

/** "x=east,charge=5" as { x: "east", charge: 5 }. Repeating the option adds to the picks. */
export function parseColumns(text: string, earlier: ColumnPicks = {}): ColumnPicks {
  const picks = new Map(Object.entries(earlier));
  for (const pair of text.split(",")) {
    const [role, ...rest] = pair.split("=").map((part) => part.trim());
    const column = rest.join("=");
    if (role === "" || column === "") throw new InvalidArgumentError("It must look like x=east,y=north,charge=5.");
    if (picks.has(role)) throw new InvalidArgumentError(`It gives ${role} twice.`);
    picks.set(role, /^\d+$/.test(column) ? Number(column) : column);
  }
  return Object.fromEntries(picks);
}

/** How a solver's command runs. */
export interface RunFlags {
  readonly backend: "auto" | "wasm" | "native";
  readonly threads?: number;
  readonly progress: boolean;
}

export function addRunOptions(command: Command, { hasGpu = false } = {}): void {
  const backends = ["auto", "wasm", "native", ...(hasGpu ? ["webgpu"] : [])];
  command
    .addOption(new Option("--backend <B>", "where the sums run").choices(backends).default("auto"))
    .option("--threads <N>", "how many threads to use (default: one for each core)", parseCount)
    .option("--no-progress", "draw no progress bar on a terminal");
}
