import { ByteReader, CHUNK_BYTES, startsWith } from "../byte-reader.js";
import type { ReadRequest } from "../request.js";
import { CARRIAGE_RETURN, LINE_FEED } from "./ascii.js";

function utf16Order(head: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(head, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(head, [0xfe, 0xff])) return "utf-16be";
  // Without a byte-order mark, UTF-16 shows as a zero beside each ASCII character.
  if (head[0] > 0 && head[1] === 0 && head[2] > 0 && head[3] === 0) return "utf-16le";
  if (head[0] === 0 && head[1] > 0 && head[2] === 0 && head[3] > 0) return "utf-16be";
  return undefined;
}

async function* transcode(reader: ByteReader, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for (let bytes = await reader.read(CHUNK_BYTES); bytes.length > 0; bytes = await reader.read(CHUNK_BYTES)) {
    yield encoder.encode(decoder.decode(bytes, { stream: true }));
  }
  yield encoder.encode(decoder.decode());
}

/**
 * The same text without a byte-order mark, and with ASCII characters as single bytes. Legacy code pages pass through
 * unchanged: they agree with UTF-8 on digits, separators and quotes, and other text is never interpreted.
 */
export async function openText(reader: ByteReader, request: ReadRequest): Promise<ByteReader> {
  const head = await reader.peek(4);
  if (startsWith(head, [0xff, 0xfe, 0, 0]) || startsWith(head, [0, 0, 0xfe, 0xff])) {
    throw request.error("the text is in UTF-32; save it as UTF-8");
  }
  const encoding = utf16Order(head);
  if (encoding) return new ByteReader(transcode(reader, encoding));
  if (startsWith(head, [0xef, 0xbb, 0xbf])) reader.skip(3);
  return reader;
}

/** A stretch of text that ends with a whole line. */
export interface LineBlock {
  readonly bytes: Uint8Array;
  readonly last: boolean;
}

/** The next whole lines, not consumed. `line` is the number of the first, for the message if it is too long. */
export async function peekLines(text: ByteReader, request: ReadRequest, line: number): Promise<LineBlock> {
  const bytes = await text.peek(CHUNK_BYTES + 1);
  if (bytes.length <= CHUNK_BYTES) return { bytes, last: true };
  for (let end = CHUNK_BYTES; end > 0; end--) {
    const byte = bytes[end - 1];
    if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[end] !== LINE_FEED)) {
      return { bytes: bytes.subarray(0, end), last: false };
    }
  }
  throw request.error("the line is longer than the limit of 1 MiB; each point needs a line of its own", line);
}

/** Where the line that holds `at` ends, before its line break. */
export function lineEnd(bytes: Uint8Array, at: number): number {
  let end = at;
  while (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== CARRIAGE_RETURN) end++;
  return end;
}

/** Where the next line starts, given the end of this one. A break is LF, CRLF or CR. */
export function afterBreak(bytes: Uint8Array, end: number): number {
  if (end >= bytes.length) return bytes.length;
  return bytes[end] === CARRIAGE_RETURN && bytes[end + 1] === LINE_FEED ? end + 2 : end + 1;
}

const utf8 = new TextDecoder();

export function decode(bytes: Uint8Array, start: number, end: number): string {
  return utf8.decode(bytes.subarray(start, end));
}
