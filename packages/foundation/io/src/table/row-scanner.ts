import * as ascii from "../text/ascii.js";
import { afterBreak, decode, lineEnd } from "../text/lines.js";

// V8 folds local constants into a hot loop, and looks imported ones up each time.
const { CARRIAGE_RETURN, HASH, LINE_FEED, QUOTE, SPACE, TAB } = ascii;

/** What `scan` returns when a quoted cell does not close within the bytes. */
export const OPEN_QUOTE = -1;
/** What `scan` returns when more text follows a closing quote in the same cell. */
export const TEXT_AFTER_QUOTE = -2;

/**
 * Finds the cells of one row as ranges of bytes, so that no string or array is made per row. Quoting follows RFC 4180.
 * A `SPACE` separator stands for any run of spaces and tabs.
 */
export class RowScanner {
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The cells of the last row, not counting empty ones at its end. */
  count = 0;
  /** The lines that the last row took: more than one if a quoted cell holds a line break. */
  lines = 0;
  readonly #separator: number;

  constructor(separator: number) {
    this.#separator = separator;
  }

  /** Scans the row at `start`, and returns where the next one starts. */
  scan(bytes: Uint8Array, start: number): number {
    const separator = this.#separator;
    const spaced = separator === SPACE;
    const padding = separator === TAB ? SPACE : TAB;
    const otherSeparator = spaced ? TAB : separator;
    const length = bytes.length;
    let at = start;
    this.count = 0;
    this.lines = 1;
    for (let cell = 0; ; cell++) {
      while (at < length && (bytes[at] === SPACE || bytes[at] === padding)) at++;
      let first = at;
      let last: number;
      if (at < length && bytes[at] === QUOTE) {
        last = this.#closingQuote(bytes, ++first);
        if (last < 0) return OPEN_QUOTE;
        at = last + 1;
        while (!spaced && (bytes[at] === SPACE || bytes[at] === padding)) at++;
        const byte = at < length ? bytes[at] : LINE_FEED;
        if (byte !== separator && byte !== otherSeparator && byte !== LINE_FEED && byte !== CARRIAGE_RETURN) {
          return TEXT_AFTER_QUOTE;
        }
      } else if (spaced && at < length && bytes[at] === HASH && startsRemark(bytes, at)) {
        return afterBreak(bytes, lineEnd(bytes, at));
      } else {
        for (; at < length; at++) {
          const byte = bytes[at];
          if (byte === separator) break;
          if (byte < SPACE && (byte === otherSeparator || byte === LINE_FEED || byte === CARRIAGE_RETURN)) break;
        }
        last = at;
        while (last > first && (bytes[last - 1] === SPACE || bytes[last - 1] === padding)) last--;
      }
      this.starts[cell] = first;
      this.ends[cell] = last;
      if (last > first) this.count = cell + 1;
      if (at >= length || bytes[at] === LINE_FEED || bytes[at] === CARRIAGE_RETURN) return afterBreak(bytes, at);
      at++;
    }
  }

  /** The text of a cell in the last row. */
  text(bytes: Uint8Array, cell: number): string {
    return cell < this.count ? decode(bytes, this.starts[cell], this.ends[cell]).replaceAll('""', '"').trim() : "";
  }

  #closingQuote(bytes: Uint8Array, start: number): number {
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE && bytes[++at] !== QUOTE) return at - 1;
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) this.lines++;
    }
    return -1;
  }
}

/** "# text" ends a row, while "#12" and "#N/A" are cells. */
function startsRemark(bytes: Uint8Array, hashAt: number): boolean {
  return hashAt + 1 === bytes.length || bytes[hashAt + 1] <= SPACE;
}
