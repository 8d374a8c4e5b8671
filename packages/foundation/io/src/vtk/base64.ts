const ALPHABET = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const PADDING = 0x3d;

export function base64Length(byteCount: number): number {
  return 4 * Math.ceil(byteCount / 3);
}

/** The chunks as one base64 text (RFC 4648), padded only at its end. */
export function* encodeBase64(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let held = new Uint8Array(0);
  for (const chunk of chunks) {
    const bytes = new Uint8Array(held.length + chunk.length);
    bytes.set(held);
    bytes.set(chunk, held.length);
    const whole = bytes.length - (bytes.length % 3);
    held = bytes.slice(whole);
    yield encodeTriples(bytes.subarray(0, whole));
  }
  if (held.length > 0) yield encodeTriples(Uint8Array.of(held[0], held[1] ?? 0, 0)).fill(PADDING, held.length + 1);
}

function encodeTriples(bytes: Uint8Array): Uint8Array {
  const text = new Uint8Array(base64Length(bytes.length));
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const triple = (bytes[from] << 16) | (bytes[from + 1] << 8) | bytes[from + 2];
    text[to++] = ALPHABET[triple >> 18];
    text[to++] = ALPHABET[(triple >> 12) & 63];
    text[to++] = ALPHABET[(triple >> 6) & 63];
    text[to++] = ALPHABET[triple & 63];
  }
  return text;
}

const DIGITS = new Int8Array(256).map((_, byte) => ALPHABET.indexOf(byte));

/** Decodes base64 that may have blanks, and padding, anywhere between its groups. */
export class Base64Reader {
  readonly #text: Uint8Array;
  #at = 0;
  #bits = 0;
  #held = 0;

  constructor(text: Uint8Array) {
    this.#text = text;
  }

  /** The next bytes, or fewer if the text ends or has a foreign character. */
  read(length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    let filled = 0;
    for (; filled < length && this.#at < this.#text.length; this.#at++) {
      const character = this.#text[this.#at];
      if (character === PADDING) this.#held = 0;
      if (character === PADDING || character <= 0x20) continue;
      if (DIGITS[character] < 0) break;
      this.#bits = ((this.#bits << 6) | DIGITS[character]) & 0xffff;
      this.#held += 6;
      if (this.#held < 8) continue;
      this.#held -= 8;
      bytes[filled++] = this.#bits >> this.#held;
    }
    return bytes.subarray(0, filled);
  }
}
