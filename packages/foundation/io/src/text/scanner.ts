import { type FarfieldError, quote } from "@farfield/core";
import { ByteReader, checkNotAborted, viewOf } from "../byte-reader.js";
import { refuseForeign } from "../formats.js";
import type { Bytes } from "../particles.js";
import type { ReadRequest } from "../request.js";
import { CARRIAGE_RETURN, LINE_FEED } from "./ascii.js";
import { afterBreak, decode, lineEnd, openText } from "./lines.js";
import { numberFromText } from "./number-text.js";
import { parseDecimal } from "./parse-decimal.js";

/** The largest file that is read whole. */
export const MOST_BYTES = 2 ** 30;

const [SPACE, POINT] = [0x20, 0x2e];

/** All of a file's bytes. */
export async function readWhole(source: Bytes, request: ReadRequest, signal?: AbortSignal): Promise<Uint8Array> {
  const reader = new ByteReader(source, signal);
  try {
    const length = await reader.available(MOST_BYTES + 1);
    if (length > MOST_BYTES)
      throw request.error("the file is larger than the limit of 1 GiB", undefined, "LIMIT_EXCEEDED");
    if (length === 0) throw request.error("the file is empty");
    return await reader.read(length);
  } finally {
    await reader.close();
  }
}

/** A text's bytes without a byte-order mark, and with ASCII characters as single bytes. */
export const asText = async (bytes: Uint8Array, request: ReadRequest): Promise<Uint8Array> =>
  (await openText(new ByteReader(bytes), request)).read(2 * MOST_BYTES);

/** Lets events run in the middle of a long text, and stops if the signal has fired. */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  checkNotAborted(signal);
}

/** A scanner on a text, whose bytes are all at hand. */
export async function scanText(whole: Uint8Array, request: ReadRequest, comment = ""): Promise<Scanner> {
  refuseForeign(whole, request, "save it as text");
  const scanner = new Scanner(await asText(whole, request), request, comment);
  if (scanner.bytes.subarray(0, 1024).includes(0)) throw request.error("this is a binary file; save it as text");
  return scanner;
}

/** The kinds of binary number, and their sizes. */
export const SIZES = {
  Int8: 1,
  Uint8: 1,
  Int16: 2,
  Uint16: 2,
  Int32: 4,
  Uint32: 4,
  Float32: 4,
  Float64: 8,
  BigInt64: 8,
  BigUint64: 8,
};
export type NumberType = keyof typeof SIZES;

/** Reads a file word by word, line by line, or number by binary number. Its errors name the place. */
export class Scanner {
  at = 0;
  /** Once this is set, `value` reads binary numbers, and errors name bytes in place of lines. */
  byteOrder: "little" | "big" | undefined;
  readonly bytes: Uint8Array;
  readonly request: ReadRequest;
  readonly #view: DataView;
  /** The byte that starts a comment, if one does. */
  readonly #comment: number;

  constructor(bytes: Uint8Array, request: ReadRequest, comment = "") {
    [this.bytes, this.request, this.#view, this.#comment] = [bytes, request, viewOf(bytes), comment.charCodeAt(0)];
  }

  error(cause: string, code?: FarfieldError["code"]): FarfieldError {
    if (this.byteOrder) return this.request.error(`at byte ${this.at}, ${cause}`, undefined, code);
    let line = 1;
    for (let end = lineEnd(this.bytes, 0); end < this.at && afterBreak(this.bytes, end) < this.bytes.length; line++)
      end = lineEnd(this.bytes, afterBreak(this.bytes, end));
    return this.request.error(cause, line, code);
  }

  /** Moves to the next word of this line, and says if there is one. */
  hasMoreInLine(): boolean {
    const { bytes } = this;
    while (bytes[this.at] <= SPACE && bytes[this.at] !== LINE_FEED && bytes[this.at] !== CARRIAGE_RETURN) this.at++;
    if (bytes[this.at] === this.#comment) this.at = lineEnd(bytes, this.at);
    return bytes[this.at] > SPACE;
  }

  /** Moves to the next word, and says if there is one. */
  hasMore(): boolean {
    while (!this.hasMoreInLine()) {
      if (this.at >= this.bytes.length) return false;
      this.at++;
    }
    return true;
  }

  /** The rest of the line, without blanks around it. Its break is left unread. */
  restOfLine(): string {
    const start = this.at;
    this.at = lineEnd(this.bytes, start);
    return decode(this.bytes, start, Math.min(this.at, start + 2 ** 16)).trim();
  }

  /** Moves past the end of this line. */
  nextLine(): void {
    this.at = afterBreak(this.bytes, lineEnd(this.bytes, this.at));
  }

  /** `what` names what is expected, for the errors. */
  word(what: string): string {
    const start = this.#skipWord(what);
    return decode(this.bytes, start, Math.min(this.at, start + 2 ** 16));
  }

  /** Reads a word that has to be this one, in any letter case. */
  keyword(wanted: string): void {
    const found = this.word(quote(wanted));
    if (found.toLowerCase() !== wanted.toLowerCase())
      throw this.error(`${quote(found)} stands where ${quote(wanted)} belongs`);
  }

  /** A finite number: a word, or in a binary file one of this type. */
  value(what: string, type: NumberType = "Float64"): number {
    if (this.byteOrder) {
      this.skip(SIZES[type], what);
      const value = Number(this.#view[`get${type}`](this.at - SIZES[type], this.byteOrder === "little"));
      if (Number.isFinite(value)) return value;
      throw this.error(`${what} is ${value}; it must be a finite number`);
    }
    const start = this.#skipWord(what);
    const quick = parseDecimal(this.bytes, start, this.at, POINT);
    if (Number.isFinite(quick)) return quick;
    const text = decode(this.bytes, start, Math.min(this.at, start + 400));
    const value = this.at > start + 400 ? Number.NaN : numberFromText(text);
    if (Number.isFinite(value)) return value;
    throw this.error(`${what} is ${quote(text)}; it must be a finite number`);
  }

  /** The same in a text, where "nan" stands for a missing value. */
  valueOrNan(what: string): number {
    const start = this.#skipWord(what);
    const quick = parseDecimal(this.bytes, start, this.at, POINT);
    if (Number.isFinite(quick)) return quick;
    if (this.at - start <= 4 && /^[+-]?nan$/i.test(decode(this.bytes, start, this.at))) return Number.NaN;
    this.at = start;
    return this.value(what);
  }

  /** A finite number that has to lie in this line. */
  valueInLine(what: string): number {
    if (!this.hasMoreInLine()) throw this.error(`the line ends where ${what} belongs`);
    return this.value(what);
  }

  /** A whole number from 0 up. */
  whole(what: string, type: NumberType = "Int32"): number {
    const value = this.value(what, type);
    if (Number.isInteger(value) && value >= 0) return value;
    throw this.error(`${what} is ${value}; it must be a whole number of at least 0`);
  }

  /** How many things follow, each of which takes at least a byte. */
  count(what: string, type: NumberType = "Int32"): number {
    const count = this.whole(`the number of ${what}`, type);
    if (count <= this.bytes.length - this.at) return count;
    throw this.error(`the file is cut short: it has no room for ${count} ${what}`);
  }

  skip(length: number, what: string): void {
    if (this.at + length > this.bytes.length) throw this.#cutShort(what);
    this.at += length;
  }

  #cutShort(what: string): FarfieldError {
    return this.error(`the file is cut short: it ends where ${what} belongs`);
  }

  #skipWord(what: string): number {
    if (!this.hasMore()) throw this.#cutShort(what);
    const start = this.at;
    while (this.bytes[this.at] > SPACE && this.bytes[this.at] !== this.#comment) this.at++;
    return start;
  }
}
