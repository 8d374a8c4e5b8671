import { type ByteReader, CHUNK_BYTES, viewOf } from "./byte-reader.js";
import { ParticleStore } from "./particle-store.js";
import type { Particles } from "./particles.js";
import type { ReadRequest } from "./request.js";

// The header is a double (the time) and five 32-bit integers: the number of bodies, of dimensions, and of gas, dark and
// star bodies. Most writers pad those 28 bytes to 32. The bodies follow family by family, as 32-bit floats that start
// with mass, x, y, z. "Standard" files are big-endian; "native" ones have the byte order of the machine that wrote them.

export const TIPSY_HEADER_BYTES = 28;
const PADDING_BYTES = 4;
const FAMILIES = [
  { name: "gas", recordBytes: 48 },
  { name: "dark", recordBytes: 36 },
  { name: "star", recordBytes: 44 },
];
const FIELDS = [
  { label: "x", offset: 4 },
  { label: "y", offset: 8 },
  { label: "z", offset: 12 },
  { label: "the mass", offset: 0 },
];
const SMALLEST_NORMAL_FLOAT = 2 ** -126;

/** The header in whichever byte order makes sense of it, or undefined if neither does. */
export function parseTipsyHeader(bytes: Uint8Array) {
  if (bytes.length < TIPSY_HEADER_BYTES) return undefined;
  for (const little of [false, true]) {
    const [total, dimension, ...counts] = [8, 12, 16, 20, 24].map((at) => viewOf(bytes).getUint32(at, little));
    if (dimension >= 1 && dimension <= 3 && total === counts[0] + counts[1] + counts[2]) {
      return { little, total, dimension, counts };
    }
  }
  return undefined;
}

export async function readTipsy(reader: ByteReader, request: ReadRequest): Promise<Particles> {
  const store = new ParticleStore(request, request.fixedInputs("Tipsy"));
  const header = parseTipsyHeader(await reader.read(TIPSY_HEADER_BYTES));
  if (!header) {
    throw request.error("this is not a binary Tipsy file: in neither byte order do the header's counts add up");
  }
  const { little, total, dimension, counts } = header;
  if (dimension !== 3) throw request.error(`the header gives ${dimension} as the dimension; only 3 can be read`);
  request.checkCount(total);
  await skipPadding(reader, request, counts, little);

  const { row } = store;
  for (const [family, { name, recordBytes }] of FAMILIES.entries()) {
    for (let body = 0; body < counts[family]; ) {
      const batch = Math.min(counts[family] - body, Math.floor(CHUNK_BYTES / recordBytes));
      const view = viewOf(await reader.read(batch * recordBytes));
      for (let at = 0; at < view.byteLength; at += recordBytes, body++) {
        for (let slot = 0; slot < row.length; slot++) {
          row[slot] = view.getFloat32(at + FIELDS[slot].offset, little);
          if (Number.isFinite(row[slot])) continue;
          throw request.error(`${FIELDS[slot].label} of ${name} body ${body + 1} is ${row[slot]}; it must be finite`);
        }
        store.push();
      }
    }
  }
  return store.finish("tipsy");
}

/** Only the file's length tells whether the header is padded, since the padding may hold anything. */
async function skipPadding(reader: ByteReader, request: ReadRequest, counts: number[], little: boolean): Promise<void> {
  const bodyBytes = FAMILIES.reduce((sum, { recordBytes }, family) => sum + counts[family] * recordBytes, 0);
  const length = await reader.available(bodyBytes + PADDING_BYTES + 1);
  if (length === bodyBytes + PADDING_BYTES) return reader.skip(PADDING_BYTES);
  // A padded file that lost its last four bytes has the unpadded length. Its first "mass" is then the padding.
  const startsWithMass = async () => viewOf(await reader.peek(4)).getFloat32(0, little) >= SMALLEST_NORMAL_FLOAT;
  if (length === bodyBytes && (length === 0 || (await startsWithMass()))) return;
  const bodies = FAMILIES.map(({ name }, family) => `${counts[family]} ${name}`).join(", ");
  const needed = `its bodies (${bodies}) make a file of ${TIPSY_HEADER_BYTES + PADDING_BYTES + bodyBytes} bytes`;
  throw request.error(
    length > bodyBytes + PADDING_BYTES
      ? `the file is too long: ${needed}; extra fields, double precision and several snapshots cannot be read`
      : `the file is cut short: ${needed}, and it has ${TIPSY_HEADER_BYTES + length}`,
  );
}
