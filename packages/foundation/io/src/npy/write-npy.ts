import { type FieldTable, packRows } from "../field-table.js";
import { NPY_MAGIC } from "./header.js";

/** Version 1.0: a float64 array with a row for each point and the same columns as the CSV. */
export function* encodeNpy({ count, columns }: FieldTable): Generator<Uint8Array> {
  const dictionary = `{'descr': '<f8', 'fortran_order': False, 'shape': (${count}, ${columns.length}), }`;
  // Ten bytes precede the header, a line feed ends it, and the data starts at a multiple of 64.
  const length = Math.ceil((10 + dictionary.length + 1) / 64) * 64 - 10;
  const header = new TextEncoder().encode(`${dictionary.padEnd(length - 1)}\n`);
  yield Uint8Array.of(...NPY_MAGIC, 1, 0, length & 0xff, length >> 8, ...header);
  yield* packRows(columns, count);
}
