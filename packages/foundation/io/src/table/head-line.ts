import { COMMA, SEMICOLON, SPACE, TAB } from "../text/ascii.js";
import { afterBreak, decode, lineEnd } from "../text/lines.js";
import { looksNumeric } from "./cell-parser.js";
import { commentText } from "./comments.js";
import { RowScanner } from "./row-scanner.js";

/** In order of preference. Commas come after tabs and semicolons, beside which they are decimal marks. */
export const SEPARATORS = [TAB, SEMICOLON, COMMA, SPACE];

/** How many lines, other than blank ones and comments, are examined to find the header and the first point. */
export const HEAD_LINES = 1000;

/** A line near the top of a table, which can be cut with any separator while the right one is still unknown. */
export class HeadLine {
  readonly number: number;
  readonly start: number;
  readonly text: string;
  readonly isComment: boolean;
  readonly #bytes: Uint8Array;
  readonly #cells = new Map<number, string[]>();

  constructor(block: Uint8Array, start: number, end: number, number: number) {
    this.number = number;
    this.start = start;
    this.text = decode(block, start, end);
    const comment = commentText(this.text);
    this.isComment = comment !== undefined;
    // A row may run on into the next lines inside quotes. A comment may bring a lead-in: "# columns: x y z q".
    this.#bytes =
      comment === undefined ? block.subarray(start) : new TextEncoder().encode(comment.replace(/^[\w ]*[:=]\s/, ""));
  }

  cells(separator: number): string[] {
    let cells = this.#cells.get(separator);
    if (!cells) {
      const scanner = new RowScanner(separator);
      // A row with broken quotes keeps the cells before the fault. Reading it later names the fault.
      scanner.scan(this.#bytes, 0);
      cells = Array.from({ length: scanner.count }, (_, cell) => scanner.text(this.#bytes, cell));
      this.#cells.set(separator, cells);
    }
    return cells;
  }

  /** The cells as column names. Between spaces, the unit in "x [m]" is no column of its own. */
  names(separator: number): string[] {
    const cells = this.cells(separator);
    return separator === SPACE ? cells.filter((cell) => !/^(?:\(.*\)|\[.*\])$/.test(cell)) : cells;
  }

  numberCount(separator: number): number {
    return this.cells(separator).filter(looksNumeric).length;
  }

  /** The separator that yields the most numbers. */
  bestSeparator(): number {
    return SEPARATORS.reduce((best, next) => (this.numberCount(next) > this.numberCount(best) ? next : best));
  }
}

/** The first lines of `block` that hold anything but spaces and separators. */
export function headLines(block: Uint8Array): HeadLine[] {
  const lines: HeadLine[] = [];
  for (let start = 0, number = 1, rows = 0; start < block.length && rows < HEAD_LINES; number++) {
    const end = lineEnd(block, start);
    const line = end > start ? new HeadLine(block, start, end, number) : undefined;
    if (line && /[^\s,;"]/.test(line.text)) {
      lines.push(line);
      if (!line.isComment) rows++;
    }
    start = afterBreak(block, end);
  }
  return lines;
}
