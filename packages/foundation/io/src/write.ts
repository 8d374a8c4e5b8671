import { FarfieldError } from "@farfield/core";
import { tabulate } from "./field-table.js";
import { outputFormats } from "./formats.js";
import { encodeNpy } from "./npy/write-npy.js";
import type { OutputFormat, PointFields } from "./particles.js";
import { checkChoice } from "./request.js";
import { encodeCsv } from "./table/write-csv.js";
import { encodeVtp } from "./vtk/write-vtp.js";

const ENCODERS = { csv: encodeCsv, npy: encodeNpy };

/**
 * The bytes of a file with these points and fields, in chunks that are made as they are asked for. Every format keeps
 * full precision. The arguments are checked at once.
 */
export function encodeFields(data: PointFields, format: OutputFormat): Iterable<Uint8Array> {
  const [table, { lines = [] }] = [tabulate(data), data];
  for (const [index, line] of lines.entries()) {
    if (Array.from(line).every((point) => Number.isInteger(point) && point >= 0 && point < table.count)) continue;
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `lines[${index}] leaves the ${table.count} points, which are numbered from 0.`,
    );
  }
  const own = checkChoice("format", format, outputFormats);
  return own === "vtp" ? encodeVtp(table, undefined, lines) : ENCODERS[own](table);
}

/** Numbers in rows, under a name for each column. */
export interface Table {
  readonly names: readonly string[];
  /** Row after row. */
  readonly values: ArrayLike<number>;
}

/** The bytes of a table without positions, such as a matrix. A .npy file has no room for the names. */
export function encodeTable({ names, values }: Table, format: "csv" | "npy"): Iterable<Uint8Array> {
  const count = values.length / names.length;
  if (!Number.isInteger(count))
    throw new FarfieldError(
      "LENGTH_MISMATCH",
      `values has ${values.length} numbers; give whole rows of ${names.length}.`,
    );
  const columns = names.map((name, offset) => ({ name, component: "", values, stride: names.length, offset }));
  return ENCODERS[checkChoice("format", format, ["csv", "npy"] as const)]({
    count,
    columns,
    coordinates: [],
    fields: [],
  });
}
