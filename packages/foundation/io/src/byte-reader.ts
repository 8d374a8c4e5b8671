import { FarfieldError, quote } from "@farfield/core";
import type { Bytes } from "./particles.js";

/** How much the readers and writers handle at a time. */
export const CHUNK_BYTES = 1 << 20;

export function checkNotAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new FarfieldError("ABORTED", "The signal stopped the job.", { cause: signal.reason });
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

async function* chunksOf(source: Bytes): AsyncGenerator<Uint8Array> {
  const iterable =
    typeof source === "object" && source && (Symbol.iterator in source || Symbol.asyncIterator in source);
  for await (const chunk of iterable && !ArrayBuffer.isView(source) ? source : [source]) {
    if (!(chunk instanceof Uint8Array)) {
      const remedy = "pass a Uint8Array, or an iterable or stream of them";
      throw new FarfieldError("INVALID_ARGUMENT", `bytes holds ${quote(chunk)}; ${remedy}.`);
    }
    yield chunk;
  }
}

/** Serves pieces of the size that a format wants, however the source happens to be cut. */
export class ByteReader {
  readonly #source: AsyncGenerator<Uint8Array>;
  readonly #signal: AbortSignal | undefined;
  readonly #queue: Uint8Array[] = [];
  #queued = 0;

  constructor(source: Bytes, signal?: AbortSignal) {
    this.#source = chunksOf(source);
    this.#signal = signal;
  }

  /** How many of the next `length` bytes exist. They are held in memory, and not consumed. */
  async available(length: number): Promise<number> {
    checkNotAborted(this.#signal);
    while (this.#queued < length) {
      const { done, value } = await this.#source.next();
      checkNotAborted(this.#signal);
      if (done) break;
      this.#queue.push(value);
      this.#queued += value.length;
    }
    return Math.min(length, this.#queued);
  }

  /** The next `length` bytes, or all that is left, without consuming them. */
  async peek(length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(await this.available(length));
    for (let index = 0, filled = 0; filled < bytes.length; index++) {
      const piece = this.#queue[index].subarray(0, bytes.length - filled);
      bytes.set(piece, filled);
      filled += piece.length;
    }
    return bytes;
  }

  /** Consumes bytes that `peek` or `available` has shown to exist. */
  skip(length: number): void {
    let whole = 0;
    let rest = length;
    while (rest > 0 && rest >= this.#queue[whole].length) rest -= this.#queue[whole++].length;
    this.#queue.splice(0, whole);
    if (rest > 0) this.#queue[0] = this.#queue[0].subarray(rest);
    this.#queued -= length;
  }

  /** Consumes and returns the next `length` bytes, or all that is left. */
  async read(length: number): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    this.skip(bytes.length);
    return bytes;
  }

  /** Lets go of the source, which closes a stream. */
  async close(): Promise<void> {
    await this.#source.return(undefined);
  }
}
