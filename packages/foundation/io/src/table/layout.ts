import { quote } from "@farfield/core";
import { type ColumnChoice, ColumnFinder } from "../column-finder.js";
import type { ReadRequest } from "../request.js";
import { SPACE } from "../text/ascii.js";
import type { LineBlock } from "../text/lines.js";
import { looksMissing, looksNumeric } from "./cell-parser.js";
import { HEAD_LINES, type HeadLine, headLines, SEPARATORS } from "./head-line.js";

/** How to read the rows of a table. */
export interface TableLayout {
  readonly separator: number;
  readonly choice: ColumnChoice;
  /** The first row of data. */
  readonly first: HeadLine;
  /** The line that says how many cells a row has. */
  readonly widthLine: number;
  readonly width: number;
  /** A row may end early only where the rest is text, since a missing number would shift the ones after it. */
  readonly leastWidth: number;
  /** Unnamed columns that were passed over for holding no number in the first row. They must stay so. */
  readonly textColumns: readonly number[];
}

const UNITS = [
  /-*|=+|\(.*\)|\[.*\]|units?/u,
  /[kcmµμunp]?(?:m|c|g)|(?:met(?:er|re)|coulomb|kilogram)s?|ft|in/u,
  /Å|a|e|ang|angstroms?|bohr|d|debye/u,
  /au|[km]?pc|ly|m_?(?:sun|sol)/u,
];
const UNIT = new RegExp(`^(?:${UNITS.map(({ source }) => source).join("|")})$`, "iu");

/** Finds the separator, the header and the first point in the first lines of a table. */
export function findLayout(block: LineBlock, request: ReadRequest): TableLayout {
  const finder = new ColumnFinder(request);
  const lines = headLines(block.bytes);
  const rows = lines.filter((line) => !line.isComment);
  if (rows.length === 0 && !block.last) throw request.error("the table must start within the first 1 MiB of the file");
  const header = findHeader(rows, finder);
  const holdsAtoms = rows.some(({ text }) => /^(?:ATOM +|HETATM *)\d+ /.test(text));
  if (holdsAtoms && !header && Object.keys(request.columns).length === 0) {
    throw request.error("these are ATOM records; if they hold charges and radii, set the format option to pqr");
  }
  return header ? belowHeader(header, rows, finder, request) : withoutHeader(lines, rows, finder, request);
}

interface Header {
  readonly line: HeadLine;
  readonly separator: number;
}

/** The last line before the data that names the coordinates. An earlier one is a title that mentions them. */
function findHeader(rows: readonly HeadLine[], finder: ColumnFinder): Header | undefined {
  let header: Header | undefined;
  for (const line of rows) {
    if (header && (line.numberCount(header.separator) >= 2 || line.numberCount(line.bestSeparator()) >= 3)) break;
    const separator = SEPARATORS.find((candidate) => finder.isHeader(line.names(candidate)));
    if (separator !== undefined) header = { line, separator };
  }
  return header;
}

function belowHeader(header: Header, rows: readonly HeadLine[], finder: ColumnFinder, request: ReadRequest) {
  const names = header.line.names(header.separator);
  const choice = finder.byName(names, header.line.number);
  const fits = (line: HeadLine, separator: number) =>
    choice.indices.every((index) => looksNumeric(line.cells(separator)[index] ?? ""));
  const at = rows.indexOf(header.line);
  const stray = rows.slice(0, at).find((line) => fits(line, header.separator));
  if (stray) throw request.error(`a row of data stands above the header on line ${header.line.number}`, stray.number);

  const holdsUnits = (line: HeadLine) =>
    choice.indices.every((index) => UNIT.test(line.cells(header.separator)[index] ?? "")) &&
    line.numberCount(line.bestSeparator()) === 0;
  let body = rows.slice(at + 1);
  for (let skipped = 0; skipped < 2 && body.length > 0 && holdsUnits(body[0]); skipped++) body = body.slice(1);
  if (body.length === 0) throw request.error("no rows follow the header", header.line.number);
  // A header typed by hand need not use the separator of the program that wrote the rows.
  const separator = [header.separator, ...SEPARATORS].find((next) => fits(body[0], next)) ?? header.separator;
  return namedLayout(choice, header.line, names.length, body, separator);
}

function namedLayout(choice: ColumnChoice, header: HeadLine, width: number, body: HeadLine[], separator: number) {
  const lastNumbers = body.map((line) => line.cells(separator).slice(0, width).findLastIndex(looksNumeric));
  const leastWidth = Math.max(...choice.indices, ...lastNumbers) + 1;
  return { separator, choice, first: body[0], widthLine: header.number, width, leastWidth, textColumns: [] };
}

/** Whether a line is a row of data, perhaps a faulty one, and not a title with a number or two in it. */
function holdsData(line: HeadLine): boolean {
  const cells = line.cells(line.bestSeparator()).filter((cell) => cell !== "");
  const numbers = cells.filter((cell) => looksNumeric(cell) || looksMissing(cell)).length;
  return numbers >= 2 && (2 * numbers > cells.length || looksNumeric(cells[0]));
}

function withoutHeader(lines: HeadLine[], rows: HeadLine[], finder: ColumnFinder, request: ReadRequest): TableLayout {
  let at = rows.findIndex(holdsData);
  if (at < 0) throw request.error(whyNoData(lines, rows));
  const separator = rows[at].bestSeparator();
  const width = rows[at].cells(separator).length;
  // Between commas, semicolons or tabs, a line of the same shape with a number in it is a faulty row and no title.
  const isFaulty = (line: HeadLine) => line.cells(separator).length === width && line.numberCount(separator) > 0;
  while (separator !== SPACE && at > 0 && isFaulty(rows[at - 1])) at--;
  const body = rows.slice(at);
  const first = body[0];
  const above = lines.slice(0, lines.indexOf(first)).slice(-HEAD_LINES).reverse();

  // NumPy and gnuplot put the header in a comment. Prose can mention x and y too, so the count of names must fit.
  for (const line of above) {
    const accepts = (names: string[]) =>
      names.length === width && (line.isComment ? finder.isHeader(names) : finder.knowsAny(names));
    const names = [separator, ...SEPARATORS].map((candidate) => line.names(candidate)).find(accepts);
    if (names) return namedLayout(finder.byName(names, line.number), line, width, body, separator);
  }

  if (isIndexHeader(first, separator) && body.length > 1) {
    const remedy = "if it is a header and not a point, remove it or name the columns";
    request.warn(`${quote(first.text)} is read as a point; ${remedy}`, first.number);
  }
  const sample = body.slice(0, 10).map((line) => line.cells(separator));
  const columns = Array.from({ length: width }, (_, index) => index);
  const holdsNumbers = (index: number) => sample.some((cells) => looksNumeric(cells[index] ?? ""));
  // "NA" with no number near it is sodium.
  const holdsGaps = (index: number) => looksMissing(sample[0][index] ?? "") && !/^na$/i.test(sample[0][index]);
  const numeric = columns.filter((index) => holdsNumbers(index) || holdsGaps(index));
  const widest = Math.max(...sample.map((cells) => cells.findLastIndex(looksNumeric) + 1));
  if (widest > width && Object.keys(request.columns).length === 0 && numeric.length <= request.dimension) {
    throw request.error(`the row has ${width} cells, but a later one has ${widest}`, first.number);
  }
  const choice = finder.byPosition(numeric, width, first.number);
  const picked = Object.keys(request.columns).length > 0;
  warnOfSkipped(above, finder, request, picked ? "" : `; the columns are taken as ${choice.labels.join(", ")}`);
  const textColumns = picked ? [] : columns.filter((index) => !numeric.includes(index));
  return { ...namedLayout(choice, first, width, body, separator), textColumns };
}

/** pandas names the columns of an unnamed frame 0, 1, 2, …, which is also a possible point. */
function isIndexHeader(line: HeadLine, separator: number): boolean {
  return separator !== SPACE && line.cells(separator).every((cell, index) => cell === String(index));
}

function warnOfSkipped(above: HeadLine[], finder: ColumnFinder, request: ReadRequest, outcome: string): void {
  const titles = above.filter((line) => !line.isComment && !/^"?sep=/i.test(line.text));
  if (titles.length > 0) {
    const more = titles.length > 1 ? `, with ${titles.length - 1} more above it,` : "";
    request.warn(`${quote(titles[0].text)}${more} is skipped as a title${outcome}`, titles[0].number);
    return;
  }
  const hint = above.find((line) => SEPARATORS.some((separator) => finder.knowsAny(line.names(separator))));
  if (hint && outcome) request.warn(`this comment does not name each column${outcome}`, hint.number);
}

function whyNoData(lines: HeadLine[], rows: HeadLine[]): string {
  if (rows.length === 0) return "the file holds no points";
  if (lines.some(({ text }) => text.includes("\0")))
    return "this is neither a text table, a .npy array nor a Tipsy file";
  const where = rows.length === HEAD_LINES ? ` in the first ${HEAD_LINES} lines` : "";
  const start = `line ${rows[0].number} is ${quote(rows[0].text)}`;
  return `no row of numbers parted by commas, semicolons, tabs or spaces was found${where}; ${start}`;
}
