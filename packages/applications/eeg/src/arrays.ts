import { checkFinite, countPoints, FarfieldError, runSync } from "@farfield/core";

/** A copy of finite numbers, `width` in a row. With `rows`, there must be that many, one for each of `what`. */
export function readRows(
  name: string,
  values: ArrayLike<number>,
  width: number,
  rows?: number,
  what?: string,
): Float64Array {
  if (countPoints(name, values, rows === undefined ? width : 1) !== width * (rows ?? 0) && rows !== undefined)
    throw new FarfieldError(
      "LENGTH_MISMATCH",
      `${name} has length ${values.length}; give ${width} for each of the ${rows} ${what}.`,
    );
  runSync(checkFinite(name, values));
  return Float64Array.from(values);
}
