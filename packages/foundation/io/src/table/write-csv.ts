import { CHUNK_BYTES } from "../byte-reader.js";
import type { Column, FieldTable } from "../field-table.js";
import { COMMA, LINE_FEED } from "../text/ascii.js";
import { formatDecimal, MAX_DECIMAL_BYTES } from "../text/format-decimal.js";

/** A spreadsheet runs a cell that starts with =, +, - or @ as a formula, unless an apostrophe comes first. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function* encodeCsv({ count, columns }: FieldTable): Generator<Uint8Array> {
  yield new TextEncoder().encode(`${columns.map(({ name }) => textCell(name)).join(",")}\n`);
  yield* encodeLines({ count, columns }, COMMA);
}

/** The rows of a table as lines, with one byte between their numbers. */
export function* encodeLines(
  { count, columns }: Pick<FieldTable, "count" | "columns">,
  separator: number,
): Generator<Uint8Array> {
  const rowsPerChunk = Math.ceil(CHUNK_BYTES / (columns.length * (MAX_DECIMAL_BYTES + 1)));
  for (let first = 0; first < count; first += rowsPerChunk) {
    yield encodeRows(columns, first, Math.min(count, first + rowsPerChunk), separator);
  }
}

function encodeRows(columns: readonly Column[], first: number, end: number, separator: number): Uint8Array {
  const bytes = new Uint8Array((end - first) * columns.length * (MAX_DECIMAL_BYTES + 1));
  let at = 0;
  for (let point = first; point < end; point++) {
    for (const { values, stride, offset } of columns) {
      at = formatDecimal(values[point * stride + offset], bytes, at);
      bytes[at++] = separator;
    }
    bytes[at - 1] = LINE_FEED;
  }
  return bytes.subarray(0, at);
}
