// A checkpoint is the line "farfield checkpoint 1", a line of JSON, the arrays that it lists as little-endian doubles,
// and the CRC-32 of all that.
import { FarfieldError, quote } from "@farfield/core";
import { CHUNK_BYTES, viewOf } from "../byte-reader.js";
import type { FileOptions } from "../mesh/read-mesh.js";
import type { Bytes } from "../particles.js";
import { ReadRequest } from "../request.js";
import { LINE_FEED } from "../text/ascii.js";
import { MOST_BYTES, readWhole } from "../text/scanner.js";
import { isRecord, parseJson } from "./json.js";

/** The state of a run in time, bit for bit. */
export interface Checkpoint {
  readonly step: number;
  /** The solver's state. */
  readonly arrays: Readonly<Record<string, Float64Array>>;
  /** The solver and its settings, as in a case. Both must survive JSON. */
  readonly kind?: string | undefined;
  readonly settings?: unknown;
  /** What the run has recorded so far. */
  readonly records?: Readonly<Record<string, Float64Array>> | undefined;
}

const [OPENING, VERSION] = ["farfield checkpoint", 1];

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array, before = 0): number {
  crcTable ??= new Int32Array(256).map((_, byte) => {
    let rest = byte;
    for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (rest & 1 ? 0xedb88320 : 0);
    return rest;
  });
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ crcTable[(crc ^ bytes[at]) & 255];
  return ~crc;
}

function* chunksOf(head: Uint8Array, arrays: readonly Float64Array[]): Generator<Uint8Array> {
  let crc = crc32(head);
  yield head;
  for (const array of arrays) {
    for (let first = 0; first < array.length; first += CHUNK_BYTES / 8) {
      const chunk = new Uint8Array(Math.min(CHUNK_BYTES, 8 * (array.length - first)));
      const view = viewOf(chunk);
      for (let at = 0; 8 * at < chunk.length; at++) view.setFloat64(8 * at, array[first + at], true);
      crc = crc32(chunk, crc);
      yield chunk;
    }
  }
  const tail = new Uint8Array(4);
  viewOf(tail).setInt32(0, crc, true);
  yield tail;
}

/** The bytes of a checkpoint, for `writeFileAtomically`. One that could not be read back is refused at once. */
export function encodeCheckpoint({ step, arrays, kind, settings, records = {} }: Checkpoint): Iterable<Uint8Array> {
  if (!Number.isSafeInteger(step) || step < 0)
    throw new FarfieldError("INVALID_ARGUMENT", `step is ${quote(step)}; give a whole number of at least 0.`);
  const lengthsOf = (name: string, all: unknown) => {
    if (isRecord(all) && Object.values(all).every((array) => array instanceof Float64Array))
      return Object.entries(all as Checkpoint["arrays"]).map(([key, { length }]) => [key, length]);
    throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(all)}; give an object of Float64Arrays.`);
  };
  const header = { kind, step, settings, arrays: lengthsOf("arrays", arrays), records: lengthsOf("records", records) };
  const head = new TextEncoder().encode(`${OPENING} ${VERSION}\n${JSON.stringify(header)}\n`);
  const all = [...Object.values(arrays), ...Object.values(records)];
  if (all.reduce((bytes, { byteLength }) => bytes + byteLength, head.length + 4) > MOST_BYTES)
    throw new FarfieldError("LIMIT_EXCEEDED", "The checkpoint would be larger than the limit of 1 GiB.");
  return chunksOf(head, all);
}

const isListing = (value: unknown): value is [string, number][] =>
  Array.isArray(value) &&
  value.every(
    (entry) => Array.isArray(entry) && typeof entry[0] === "string" && Number.isInteger(entry[1]) && entry[1] >= 0,
  );

/** Reads a checkpoint. One that is cut short or changed is refused. */
export async function readCheckpoint(source: Bytes, { name, signal }: FileOptions = {}): Promise<Checkpoint> {
  const request = new ReadRequest({ name });
  const bytes = await readWhole(source, request, signal);
  const [view, decoder] = [viewOf(bytes), new TextDecoder()];
  const [opening, version] = new RegExp(`^${OPENING} (\\d{1,9})\n`).exec(decoder.decode(bytes.subarray(0, 32))) ?? [];
  if (!opening) throw request.error("this is no checkpoint of Farfield's");
  if (Number(version) !== VERSION)
    throw request.error(
      `this checkpoint has version ${version}; update Farfield, which reads version ${VERSION}`,
      undefined,
      "UNSUPPORTED",
    );
  const damaged = request.error("the checkpoint is cut short or damaged");
  if (crc32(bytes.subarray(0, -4)) !== view.getInt32(bytes.length - 4, true)) throw damaged;
  let at = bytes.indexOf(LINE_FEED, opening.length) + 1;
  const header = parseJson(decoder.decode(bytes.subarray(opening.length, at)), request);
  if (
    !isRecord(header) ||
    !Number.isSafeInteger(header.step) ||
    !isListing(header.arrays) ||
    !isListing(header.records)
  )
    throw damaged;
  if ([...header.arrays, ...header.records].reduce((end, [, length]) => end + 8 * length, at + 4) !== bytes.length)
    throw damaged;
  const [arrays, records] = [header.arrays, header.records].map((listing) =>
    Object.fromEntries(
      listing.map(([key, length]) => {
        const start = at;
        at += 8 * length;
        return [key, new Float64Array(length).map((_, index) => view.getFloat64(start + 8 * index, true))];
      }),
    ),
  );
  return {
    kind: header.kind as string | undefined,
    settings: header.settings,
    step: header.step as number,
    arrays,
    records,
  };
}
