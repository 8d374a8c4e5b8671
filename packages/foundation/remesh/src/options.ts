import { FarfieldError, quote, type RunOptions } from "@farfield/core";
import { readRows } from "@farfield/mesh/internal";
import { RIDGE_ANGLE } from "./heuristics.js";
import { isDefinite, type Tensor, tensorAt } from "./metric/tensor.js";

export function refuse(name: string, value: unknown, remedy: string): never {
  throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(value)}; ${remedy}.`);
}

export function checkNames(call: string, options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) refuse(`The argument of ${call}`, options, "pass an object");
  const [unknown] = Object.entries(options).find(([name, value]) => value !== undefined && !known.includes(name)) ?? [];
  if (unknown !== undefined)
    throw new FarfieldError("UNSUPPORTED", `${call} has no option ${quote(unknown)}; use ${known.join(", ")}.`);
}

export function inRange(name: string, value: unknown, least: number, most = Infinity): number {
  if (typeof value === "number" && value >= least && value <= most) return value;
  return refuse(name, value, `give a number ${most < Infinity ? `from ${least} to ${most}` : `of at least ${least}`}`);
}

/** The range keeps its fourth power within double precision. */
export const readLength = (name: string, value: unknown): number =>
  typeof value === "number" && value >= 1e-50 && value <= 1e50
    ? value
    : refuse(name, value, "give a positive length, from 1e-50 to 1e50");

export const readRidgeAngle = (angle: unknown = RIDGE_ANGLE): number => inRange("ridgeAngle", angle, 1, 180);

/** A field with the same count of numbers at each place, and that count. */
export function readField(values: ArrayLike<number>, places: number, what = "vertices") {
  const width = Math.max(1, Math.round(values?.length / places) || 1);
  return { width, values: readRows("values", values, width, places, what) };
}

export function checkDefinite(tensor: Tensor, name: () => string): Tensor {
  if (isDefinite(tensor)) return tensor;
  const remedy = "give xx, yy, zz, xy, xz, yz of a positive definite matrix, with sizes within 1e6 of each other";
  throw new FarfieldError("INVALID_ARGUMENT", `${name()} is [${tensor.map(quote).join(", ")}]; ${remedy}.`);
}

export function readMetric(name: string, metric: ArrayLike<number>, count: number): Tensor[] {
  const rows = readRows(name, metric, 6, count, "vertices");
  return Array.from({ length: count }, (_, vertex) =>
    checkDefinite(tensorAt(rows, vertex), () => `${name} at vertex ${vertex}`),
  );
}

export function checkRun({ signal, onProgress }: RunOptions): RunOptions {
  if (signal !== undefined && typeof signal?.aborted !== "boolean") refuse("signal", signal, "pass an AbortSignal");
  if (onProgress !== undefined && typeof onProgress !== "function") refuse("onProgress", onProgress, "pass a function");
  return { signal, onProgress };
}
