import { FarfieldError, quote } from "@farfield/core";

export function expect(holds: boolean, name: string, value: unknown, remedy: string): asserts holds {
  if (!holds) throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(value)}; ${remedy}.`);
}

/** A misspelt option would otherwise change a picture in silence. */
export function checkObject(name: string, value: unknown, known: readonly string[]): void {
  expect(typeof value === "object" && value !== null && !Array.isArray(value), name, value, "give an object");
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue;
    throw new FarfieldError("UNSUPPORTED", `${name} has no option ${quote(key)}; use ${known.join(", ")}.`);
  }
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  expect(value === undefined || choices.includes(value), name, value, `give ${choices.map(quote).join(" or ")}`);
}

export function checkCount(name: string, value: number, least: number, most: number): void {
  const holds = Number.isInteger(value) && value >= least && value <= most;
  expect(holds, name, value, `give a whole number from ${least} to ${most}`);
}

export function checkRange(name: string, range: readonly number[], log = false): void {
  expect(Array.isArray(range) && range.length === 2, name, range, "give [low, high]");
  const [low, high] = range;
  if (Number.isFinite(low) && Number.isFinite(high) && low < high && (!log || low > 0)) return;
  const remedy = `give two finite${log ? " positive" : ""} numbers, the lower first`;
  throw new FarfieldError("INVALID_ARGUMENT", `${name} is [${quote(low)}, ${quote(high)}]; ${remedy}.`);
}

/** NaN and infinities pass: they stand for values that are missing. */
export function checkNumbers(name: string, values: ArrayLike<number>, length?: number): void {
  const isArray = typeof values === "object" && values !== null && Number.isInteger(values.length);
  expect(isArray, name, values, "give an array of numbers");
  if (length !== undefined && values.length !== length) {
    throw new FarfieldError("LENGTH_MISMATCH", `${name} has ${values.length} numbers; give ${length}.`);
  }
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] === "number") continue;
    throw new FarfieldError("NOT_FINITE", `${name}[${i}] is ${quote(values[i])}; give a number, or NaN for none.`);
  }
}

export function checkPoints(name: string, points: ArrayLike<number>): void {
  checkNumbers(name, points);
  if (points.length % 2 === 0) return;
  throw new FarfieldError("LENGTH_MISMATCH", `${name} has ${points.length} numbers; give two for each point.`);
}

/** Text on one line, without the characters that XML cannot hold even when escaped. */
export function readText(name: string, text: string | undefined): string {
  expect(text === undefined || typeof text === "string", name, text, "give a string");
  return (text ?? "").replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}
