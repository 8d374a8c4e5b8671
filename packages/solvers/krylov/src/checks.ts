import { FarfieldError, quote } from "@farfield/core";

export function expect(holds: boolean, name: string, value: unknown, remedy: string): asserts holds {
  if (!holds) throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(value)}; ${remedy}.`);
}

export function checkObject(value: unknown, known: readonly string[]): void {
  expect(typeof value === "object" && value !== null && !Array.isArray(value), "options", value, "give an object");
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue;
    throw new FarfieldError("UNSUPPORTED", `There is no option ${quote(key)}; use ${known.join(", ")}.`);
  }
}

export function checkOptional(name: string, value: unknown, type: "boolean" | "function" | "string"): void {
  expect(value === undefined || typeof value === type, name, value, `give a ${type}`);
}

export function checkLength(name: string, values: ArrayLike<number>, length: number): void {
  if (values.length === length) return;
  throw new FarfieldError("LENGTH_MISMATCH", `${name} has ${values.length} numbers; it must have ${length}.`);
}

/** A copy, which the solver may change and keep. */
export function readVector(name: string, values: ArrayLike<number> | undefined, length?: number): Float64Array {
  const isArray = typeof values === "object" && values !== null && Number.isInteger(values.length);
  expect(isArray, name, values, "it must be an array of numbers");
  if (length !== undefined) checkLength(name, values, length);
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue;
    throw new FarfieldError("NOT_FINITE", `Entry ${i} of ${name} is ${quote(values[i])}; it must be a finite number.`);
  }
  return new Float64Array(values);
}
