import { FarfieldError, quote } from "@farfield/core";

export function checkNoData(noData: unknown): number | undefined {
  if (noData === undefined || typeof noData === "number") return noData;
  throw new FarfieldError("INVALID_ARGUMENT", `noData is ${quote(noData)}; it must be a number.`);
}

/** Whether a value is missing. A mark may have passed through single precision, and been printed with fewer digits. */
export const isMarked = (value: number, mark: number | undefined): boolean =>
  Number.isNaN(value) ||
  value === mark ||
  (mark !== undefined && Math.abs(value - mark) <= (Math.abs(mark) > 1e9 ? 1e-5 : 2 ** -23) * Math.abs(mark));
