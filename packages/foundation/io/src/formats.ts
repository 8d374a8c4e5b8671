import { FarfieldError } from "@farfield/core";
import { startsWith } from "./byte-reader.js";
import { NPY_MAGIC } from "./npy/header.js";
import type { InputFormat, OutputFormat } from "./particles.js";
import type { ReadRequest } from "./request.js";
import { parseTipsyHeader } from "./tipsy.js";

/** Every format that `readParticles` takes. */
export const inputFormats: readonly InputFormat[] = ["table", "npy", "pqr", "tipsy"];

/** Every format that `encodeFields` writes. */
export const outputFormats: readonly OutputFormat[] = ["csv", "npy", "vtp"];

/** Files that people try in good faith, by their first bytes. */
const FOREIGN_FORMATS = [
  { magic: [0x1f, 0x8b], cause: "the file is compressed with gzip; unpack it first" },
  {
    magic: [0x50, 0x4b, 3, 4],
    cause: "this is a zip archive, such as .xlsx or .npz",
    remedy: "save the data as CSV or .npy",
  },
  {
    magic: [0xd0, 0xcf, 0x11, 0xe0],
    cause: "this is an Excel workbook or another Office file",
    remedy: "save the sheet as CSV",
  },
  { magic: [0x89, 0x48, 0x44, 0x46], cause: "this is an HDF5 file", remedy: "save the points as .npy" },
];

/** `otherRemedy` is for a file that should hold something other than particles. */
export function refuseForeign(head: Uint8Array, request: ReadRequest, otherRemedy?: string): void {
  const { cause, remedy } = FOREIGN_FORMATS.find(({ magic }) => startsWith(head, magic)) ?? {};
  if (cause) throw request.error(remedy ? `${cause}; ${otherRemedy ?? remedy}` : cause);
}

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? "";
}

/** PQR goes by its extension alone: a PDB file looks the same, with occupancies in place of the charges. */
export function detectFormat(head: Uint8Array, request: ReadRequest): InputFormat {
  if (head.length === 0) throw request.error("the file is empty");
  if (startsWith(head, NPY_MAGIC)) return "npy";
  if (parseTipsyHeader(head)) return "tipsy";
  refuseForeign(head, request);
  const extension = extensionOf(request.name);
  if (extension === "pdb") throw request.error("a PDB file holds no charges; make a PQR file of it with PDB2PQR");
  return inputFormats.find((format) => format === extension) ?? "table";
}

/** The format that a file's extension stands for, in any letter case. Any other extension is refused. */
export function outputFormatOf(name: string): OutputFormat {
  return formatAmong(outputFormats, name);
}

/** The same, among other formats. */
export function formatAmong<Format extends string>(formats: readonly Format[], name: string): Format {
  const format = formats.find((known) => known === extensionOf(name));
  if (format) return format;
  const known = formats.map((extension) => `.${extension}`).join(", ");
  throw new FarfieldError(
    "INVALID_ARGUMENT",
    `The extension of "${name}" picks the format, and must be one of ${known}.`,
  );
}
