import { FarfieldError, quote } from "../errors.js";
import type { Quantity } from "../plugs/kernel.js";
import { inStretches, type Work } from "../work/work.js";

/** The most sources, and the most targets, of one sum. */
export const MAX_POINTS = 2 ** 28;

function lengthOf(name: string, values: unknown): number {
  const length = typeof values === "object" && values !== null && "length" in values ? values.length : undefined;
  if (typeof length === "number" && Number.isInteger(length) && length >= 0) return length;
  throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(values)}; pass a flat array of numbers.`);
}

/** How many points an array of coordinates holds. Reads none of them. */
export function countPoints(name: string, points: unknown, dimension: number): number {
  const length = lengthOf(name, points);
  if (length > 0) checkNumber(name, points as ArrayLike<unknown>, 0);
  if (length % dimension !== 0) {
    const remedy = `give ${dimension} coordinates for each point`;
    throw new FarfieldError("LENGTH_MISMATCH", `${name} has length ${length}, no multiple of ${dimension}; ${remedy}.`);
  }
  if (length / dimension > MAX_POINTS) {
    const message = `${name} holds ${length / dimension} points, more than the limit of ${MAX_POINTS}; split the job.`;
    throw new FarfieldError("LIMIT_EXCEEDED", message);
  }
  return length / dimension;
}

/** Checks that each named input has one strength for each source. Reads none of them. */
export function checkLengths(
  quantities: Readonly<Record<string, Quantity>>,
  inputs: readonly string[],
  strengths: Readonly<Record<string, unknown>>,
  sourceCount: number,
  points = "sources",
): void {
  for (const name of inputs) {
    const [length, width] = [lengthOf(name, strengths[name]), quantities[name].components.length];
    if (length === sourceCount * width) continue;
    const remedy = `give ${width} for each of the ${sourceCount} ${points}, ${sourceCount * width} in all`;
    throw new FarfieldError("LENGTH_MISMATCH", `${name} has length ${length}; ${remedy}.`);
  }
}

function checkNumber(name: string, values: ArrayLike<unknown>, index: number): void {
  const value = values[index];
  if (Number.isFinite(value)) return;
  const remedy = typeof value === "object" && value ? "pass one flat array of numbers" : "it must be a finite number";
  throw new FarfieldError("NOT_FINITE", `${name}[${index}] is ${quote(value)}; ${remedy}.`);
}

function checkRange(name: string, values: ArrayLike<unknown>, first: number, end: number): void {
  for (let index = first; index < end; index++) if (!Number.isFinite(values[index])) checkNumber(name, values, index);
}

/** Refuses anything but finite numbers. */
export function checkFinite(name: string, values: ArrayLike<unknown>): Work {
  return inStretches(values.length, (first, end) => checkRange(name, values, first, end));
}

/** The chosen names of a kernel's inputs or outputs, each once and in the kernel's order. */
export function chooseNames(argument: string, chosen: unknown, offered: Readonly<Record<string, Quantity>>): string[] {
  const names = Object.keys(offered);
  const remedy = `choose from ${names.map(quote).join(", ")}`;
  if (!Array.isArray(chosen) || chosen.length === 0) {
    const found = Array.isArray(chosen) ? "empty" : `${quote(chosen)}, not an array`;
    throw new FarfieldError("INVALID_ARGUMENT", `${argument} is ${found}; ${remedy}.`);
  }
  for (const name of chosen) {
    if (!names.includes(name)) throw new FarfieldError("UNSUPPORTED", `${argument} names ${quote(name)}; ${remedy}.`);
  }
  return names.filter((name) => chosen.includes(name));
}

/** Refuses an option that is not a whole number in a range. */
export function checkWhole(name: string, value: number, least: number, most = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most < Infinity ? `from ${least} to ${most}` : `of at least ${least}`;
  throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(value)}; give a whole number ${range}.`);
}
