import { tabulate } from "./field-table.js";
import { outputFormats } from "./formats.js";
import { encodeNpy } from "./npy/write-npy.js";
import type { OutputFormat, PointFields } from "./particles.js";
import { checkChoice } from "./request.js";
import { encodeCsv } from "./table/write-csv.js";
import { encodeVtp } from "./vtk/write-vtp.js";

const ENCODERS = { csv: encodeCsv, npy: encodeNpy, vtp: encodeVtp };

/**
 * The bytes of a file with these points and fields, in chunks that are made as they are asked for. Every format keeps
 * full precision. The arguments are checked at once.
 */
export function encodeFields(data: PointFields, format: OutputFormat): Iterable<Uint8Array> {
  return ENCODERS[checkChoice("format", format, outputFormats)](tabulate(data));
}
