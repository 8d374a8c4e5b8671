import { quote } from "@farfield/core";
import type { ReadRequest } from "../request.js";
import { COMMA, POINT, SEMICOLON } from "../text/ascii.js";
import { numberFromText } from "../text/number-text.js";

const NO_MARK = -1;
const MARK_NAMES: Readonly<Record<number, string>> = { [POINT]: "point", [COMMA]: "comma" };

/** No-break and thin spaces and apostrophes are never decimal marks, so they can only part thousands. */
const SPACED_THOUSANDS = /^[+\-\u2212]?\d{1,3}(?:[\u00a0\u202f\u2009'’]\d{3})+(?=$|[.,])/;
const MARKED_THOUSANDS: Readonly<Record<number, RegExp>> = {
  [POINT]: /^[+\-\u2212]?[1-9]\d{0,2}(?:,\d{3})+(?=$|\.)/,
  [COMMA]: /^[+\-\u2212]?[1-9]\d{0,2}(?:\.\d{3})+(?=$|,)/,
};
const ONE_COMMA_GROUP = /^[+\-\u2212]?[1-9]\d{0,2},\d{3}$/;

const ungroup = (text: string, groups: RegExp) => text.replace(groups, (whole) => whole.replace(/[^\d+\-\u2212]/g, ""));
const withoutRemark = (text: string) => text.split(/\s#/, 1)[0].trimEnd();

function valueWith(mark: number, text: string): number {
  const plain = ungroup(ungroup(text, SPACED_THOUSANDS), MARKED_THOUSANDS[mark]);
  if (mark === POINT) return numberFromText(plain);
  return plain.includes(".") ? Number.NaN : numberFromText(plain.replace(",", "."));
}

/** Whether a cell is a number under either decimal mark. */
export function looksNumeric(cell: string): boolean {
  const text = withoutRemark(cell);
  return !Number.isNaN(valueWith(POINT, text)) || !Number.isNaN(valueWith(COMMA, text));
}

/** Whether a cell stands where a number was meant to be. */
export function looksMissing(cell: string): boolean {
  return /^(?:[+-]?(?:nan|inf|infinity)|n\/?a|null|\*+|#.*)$/i.test(cell);
}

/** Reads the cells that the fast route declines, and holds a file to one decimal mark. */
export class CellParser {
  /** The decimal mark as a byte, once it is certain. */
  mark: number;
  readonly #request: ReadRequest;
  readonly #separator: number;
  /** The first number that had a mark. */
  #precedent: { mark: number; text: string; line: number } | undefined;

  constructor(request: ReadRequest, separator: number) {
    this.#request = request;
    this.#separator = separator;
    this.mark = request.decimal === undefined ? NO_MARK : request.decimal === "point" ? POINT : COMMA;
  }

  parse(cell: string, label: string, line: number): number {
    const text = withoutRemark(cell);
    const refuse = (cause: string) => this.#request.error(`${label} is ${cause}`, line);
    if (text === "") throw refuse("empty");
    if (!looksNumeric(text))
      throw refuse(`${quote(cell)}, which is not a ${looksMissing(text) ? "finite " : ""}number`);
    const mark = this.#request.decimal === undefined ? this.#markOf(text, label, line) : this.mark;
    const value = valueWith(mark, text);
    if (Number.isNaN(value)) throw refuse(`${quote(cell)}, which is not a number with a decimal ${MARK_NAMES[mark]}`);
    if (!Number.isFinite(value)) throw refuse(`${quote(cell)}, which is too large for double precision`);
    return value;
  }

  /** Refuses a file in which every comma might as well have parted thousands. */
  finish(): void {
    if (this.mark !== NO_MARK || !this.#precedent) return;
    const { text, line } = this.#precedent;
    const readings = `${valueWith(COMMA, text)} or ${valueWith(POINT, text)}`;
    throw this.#request.error(`${quote(text)} could be ${readings}; set the decimal option to comma or point`, line);
  }

  #markOf(text: string, label: string, line: number): number {
    const marks = text.match(/[.,]/g) ?? [];
    if (marks.length === 0) return POINT;
    const remedy = "if one mark parts thousands, set the decimal option to the other (point or comma)";
    if (marks.length > 1) throw this.#request.error(`${label} is ${quote(text)}, with several marks; ${remedy}`, line);
    const mark = marks[0] === "." ? POINT : COMMA;
    this.#precedent ??= { mark, text, line };
    if (mark !== this.#precedent.mark) {
      const earlier = `line ${this.#precedent.line} has ${quote(this.#precedent.text)}`;
      throw this.#request.error(`${label} is ${quote(text)}, but ${earlier}; ${remedy}`, line);
    }
    // Semicolons are what spreadsheets part cells with where the comma is the decimal mark.
    if (mark === POINT || this.#separator === SEMICOLON || !ONE_COMMA_GROUP.test(text)) this.mark = mark;
    return mark;
  }
}
