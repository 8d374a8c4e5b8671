import { quote } from "@farfield/core";
import type { ByteReader } from "../byte-reader.js";
import { ParticleStore } from "../particle-store.js";
import type { Particles } from "../particles.js";
import type { ReadRequest } from "../request.js";
import { SPACE, TAB } from "../text/ascii.js";
import { afterBreak, decode, type LineBlock, lineEnd, openText, peekLines } from "../text/lines.js";
import { parseDecimal } from "../text/parse-decimal.js";
import { CellParser, looksNumeric } from "./cell-parser.js";
import { commentText, mayStartComment } from "./comments.js";
import { findLayout, type TableLayout } from "./layout.js";
import { OPEN_QUOTE, RowScanner, TEXT_AFTER_QUOTE } from "./row-scanner.js";

export async function readTable(reader: ByteReader, request: ReadRequest): Promise<Particles> {
  const text = await openText(reader, request);
  const layout = findLayout(await peekLines(text, request, 1), request);
  text.skip(layout.first.start);
  const rows = new RowReader(layout, request);
  for (;;) {
    const block = await peekLines(text, request, rows.line);
    text.skip(rows.consume(block));
    if (block.last) return rows.finish();
  }
}

/** Turns the rows below the header into points. Every line is a point, a comment, blank, or an error. */
class RowReader {
  /** The number of the next line. */
  line: number;
  readonly #layout: TableLayout;
  readonly #request: ReadRequest;
  readonly #scanner: RowScanner;
  readonly #parser: CellParser;
  readonly #store: ParticleStore;
  #doubtfulComments = 0;
  #firstDoubtfulLine = 0;

  constructor(layout: TableLayout, request: ReadRequest) {
    this.line = layout.first.number;
    this.#layout = layout;
    this.#request = request;
    this.#scanner = new RowScanner(layout.separator);
    this.#parser = new CellParser(request, layout.separator);
    this.#store = new ParticleStore(request, layout.choice.inputs);
  }

  /** Reads the whole rows of a block, and returns how many bytes they took. */
  consume({ bytes, last }: LineBlock): number {
    const scanner = this.#scanner;
    let at = 0;
    while (at < bytes.length) {
      if (this.#isComment(bytes, at)) {
        at = afterBreak(bytes, lineEnd(bytes, at));
        this.line++;
        continue;
      }
      const next = scanner.scan(bytes, at);
      if (next === OPEN_QUOTE && !last && at > 0) break;
      if (next === OPEN_QUOTE) throw this.#error("a quote opens and is not closed");
      if (next === TEXT_AFTER_QUOTE) throw this.#error('text follows a closing quote; inside quotes, write " as ""');
      if (scanner.count > 0) this.#readRow(bytes);
      this.line += scanner.lines;
      at = next;
    }
    return at;
  }

  finish(): Particles {
    this.#parser.finish();
    if (this.#doubtfulComments > 0) {
      const more = this.#doubtfulComments > 1 ? `, like ${this.#doubtfulComments - 1} more,` : "";
      const cause = `this line${more} is skipped as a comment; if it is a point, put its first cell in quotes`;
      this.#request.warn(cause, this.#firstDoubtfulLine);
    }
    return this.#store.finish("table");
  }

  #readRow(bytes: Uint8Array): void {
    const { choice, width, leastWidth, textColumns } = this.#layout;
    const scanner = this.#scanner;
    const { row } = this.#store;
    if ((scanner.count < leastWidth || scanner.count > width) && !this.#mayDifferInWidth(bytes)) return;
    for (let slot = 0; slot < row.length; slot++) {
      const cell = choice.indices[slot];
      const value = parseDecimal(bytes, scanner.starts[cell], scanner.ends[cell], this.#parser.mark);
      row[slot] = Number.isNaN(value)
        ? this.#parser.parse(scanner.text(bytes, cell), choice.labels[slot], this.line)
        : value;
    }
    for (let index = 0; index < textColumns.length; index++) this.#checkIsText(bytes, textColumns[index]);
    this.#store.push();
  }

  /** For a row of an unexpected width: true if it is to be read, false if it is blank after all. */
  #mayDifferInWidth(bytes: Uint8Array): boolean {
    const { choice, width, widthLine, separator } = this.#layout;
    const scanner = this.#scanner;
    const { count } = scanner;
    const first = scanner.text(bytes, 0);
    // A line of no-break spaces, or the Ctrl-Z with which DOS programs end a file.
    if (count === 1 && (first === "" || first === "\x1a")) return false;
    if (count > width && scanner.text(bytes, width).startsWith("#")) return true;
    const cells = `the row has ${count} ${count === 1 ? `cell (${quote(first)})` : "cells"}`;
    const lacking = choice.labels.filter((_, slot) => choice.indices[slot] >= count);
    const consequence = lacking.length > 0 && separator !== SPACE ? `; it lacks ${lacking.join(", ")}` : "";
    throw this.#error(`${cells}, but line ${widthLine} has ${width}${consequence}`);
  }

  #checkIsText(bytes: Uint8Array, column: number): void {
    const scanner = this.#scanner;
    if (column >= scanner.count || bytes[scanner.starts[column]] >= 0x41) return;
    if (!looksNumeric(scanner.text(bytes, column))) return;
    const cause = `column ${column + 1} holds a number here and none on line ${this.#layout.widthLine}`;
    throw this.#error(`${cause}, so the meaning of the columns is not clear; add a header row`);
  }

  #isComment(bytes: Uint8Array, start: number): boolean {
    const { choice, separator, leastWidth } = this.#layout;
    let at = start;
    while (bytes[at] === SPACE || bytes[at] === TAB) at++;
    if (!mayStartComment(bytes[at])) return false;
    const line = bytes.subarray(start, lineEnd(bytes, at));
    if (commentText(decode(line, 0, line.length)) === undefined) return false;
    // Where the first column holds labels, "#12" might be one.
    if (!choice.indices.includes(0)) {
      const scanner = new RowScanner(separator);
      scanner.scan(line, 0);
      if (scanner.count >= leastWidth && choice.indices.every((cell) => looksNumeric(scanner.text(line, cell)))) {
        if (this.#doubtfulComments++ === 0) this.#firstDoubtfulLine = this.line;
      }
    }
    return true;
  }

  #error(cause: string): Error {
    return this.#request.error(cause, this.line);
  }
}
