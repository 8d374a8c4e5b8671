import { type FieldTable, packRows } from "../field-table.js";
import { NPY_MAGIC } from "./header.js";

/** Version 1.0, for a float64 array of at least two axes. */
export function npyHeader(...shape: number[]): Uint8Array {
  const dictionary = `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape.join(", ")}), }`;
  // Ten bytes precede the header, a line feed ends it, and the data starts at a multiple of 64.
  const length = Math.ceil((10 + dictionary.length + 1) / 64) * 64 - 10;
  const header = new TextEncoder().encode(`${dictionary.padEnd(length - 1)}\n`);
  return Uint8Array.of(...NPY_MAGIC, 1, 0, length & 0xff, length >> 8, ...header);
}

/** A row for each point, and the same columns as the CSV. */
export function* encodeNpy({ count, columns }: FieldTable): Generator<Uint8Array> {
  yield npyHeader(count, columns.length);
  yield* packRows(columns, count);
}
