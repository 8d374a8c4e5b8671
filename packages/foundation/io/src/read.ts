import { ByteReader } from "./byte-reader.js";
import { detectFormat, inputFormats } from "./formats.js";
import { readNpy } from "./npy/read-npy.js";
import type { Bytes, Particles, ReadOptions } from "./particles.js";
import { readPqr } from "./pqr.js";
import { checkChoice, ReadRequest } from "./request.js";
import { readTable } from "./table/read-table.js";
import { readTipsy, TIPSY_HEADER_BYTES } from "./tipsy.js";

const READERS = { table: readTable, npy: readNpy, pqr: readPqr, tipsy: readTipsy };

/**
 * Reads points and their strengths from a table, a NumPy array, a PQR file or a Tipsy snapshot.
 * Rejects with a `FarfieldError` that names the file, the place and the cause.
 */
export async function readParticles(bytes: Bytes, options: ReadOptions = {}): Promise<Particles> {
  const request = new ReadRequest(options);
  const reader = new ByteReader(bytes, options.signal);
  try {
    const format = options.format ?? detectFormat(await reader.peek(TIPSY_HEADER_BYTES), request);
    return await READERS[checkChoice("format", format, inputFormats)](reader, request);
  } finally {
    await reader.close();
  }
}
