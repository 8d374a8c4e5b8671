// OpenMEEG's files of conductivities, dipoles and sensors.
import { quote } from "@farfield/core";
import type { FileOptions } from "../mesh/read-mesh.js";
import type { Bytes } from "../particles.js";
import { numberFromText } from "../text/number-text.js";
import { readLines } from "./lines.js";

/** Reads a .cond file: a region's name and its conductivity on each line. */
export async function readConductivities(bytes: Bytes, options: FileOptions = {}): Promise<Record<string, number>> {
  const found = new Map<string, number>();
  const { lines, request } = await readLines(bytes, options);
  for (const line of lines) {
    const [name, word, ...more] = line.text.replace(/\s#.*/, "").trim().split(/\s+/);
    if (word === undefined || more.length > 0)
      throw line.error("a line must have the name of a region, and its conductivity");
    const value = line.number(word, `the conductivity of ${quote(name)}`);
    if (value < 0) throw line.error(`the conductivity of ${quote(name)} is ${value}; it must be at least 0`);
    if (found.has(name)) throw line.error(`${quote(name)} has a conductivity already`);
    found.set(name, value);
  }
  if (found.size === 0) throw request.error("the file has no conductivities");
  return Object.fromEntries(found);
}

/** What a table's lines hold: one of some counts of numbers, and for sensors perhaps a label before those. */
interface Layout {
  readonly what: string;
  readonly widths: readonly number[];
  readonly columns: string;
  readonly mayHaveLabels: boolean;
}

async function readRows(bytes: Bytes, options: FileOptions, { what, widths, columns, mayHaveLabels }: Layout) {
  const { lines, request } = await readLines(bytes, options);
  const isNumber = (word: string) => !Number.isNaN(numberFromText(word));
  const all = lines.map((line) => ({
    line,
    words: line.text
      .replace(/\s#.*/, "")
      .trim()
      .split(line.text.includes(",") ? /\s*,\s*/ : /\s+/),
  }));
  const rows =
    all.length > 1 && !all[0].words.some((word) => isNumber(word) || /^[+-]?(nan|inf)/i.test(word))
      ? all.slice(1)
      : all;
  if (rows.length === 0) throw request.error(`the file has no ${what}`);
  const width = rows[0].words.length;
  // Where both would fit, OpenMEEG takes the first column for labels unless it has a decimal point.
  const isDecimal = rows.some(({ words: [first] }) => isNumber(first) && first.includes("."));
  const hasLabels = mayHaveLabels && widths.includes(width - 1) && !isDecimal;
  const numbers = rows.map(({ line, words }) => {
    if (words.length !== width) throw line.error(`the line has ${words.length} columns, and the first has ${width}`);
    if (!hasLabels && !widths.includes(width))
      throw line.error(`the line has ${width} columns; ${what} need ${columns}`);
    return words
      .slice(Number(hasLabels))
      .map((word, column) => line.number(word, `column ${column + 1 + Number(hasLabels)}`));
  });
  return {
    labels: hasLabels ? rows.map(({ words }) => words[0]) : undefined,
    take: (from: number, to: number) => Float64Array.from(numbers.flatMap((row) => row.slice(from, to))),
  };
}

/** Reads a file with the position and the moment of a dipole on each line. */
export async function readDipoles(
  bytes: Bytes,
  options: FileOptions = {},
): Promise<{ positions: Float64Array; moments: Float64Array }> {
  const { take } = await readRows(bytes, options, {
    what: "dipoles",
    widths: [6],
    columns: "x y z and a moment's three components",
    mayHaveLabels: false,
  });
  return { positions: take(0, 3), moments: take(3, 6) };
}

/** Reads a file with an electrode on each line: a label, if they have any, and its position. */
export async function readElectrodes(
  bytes: Bytes,
  options: FileOptions = {},
): Promise<{ positions: Float64Array; labels: string[] | undefined }> {
  const { take, labels } = await readRows(bytes, options, {
    what: "electrodes",
    widths: [3],
    columns: "x y z, after any label",
    mayHaveLabels: true,
  });
  return { positions: take(0, 3), labels };
}

/** The coils of a file, as `@farfield/eeg` takes them, and the label of each sensor if they have any. */
export interface CoilFile {
  readonly coils: {
    positions: Float64Array;
    orientations: Float64Array;
    weights: Float64Array | undefined;
    sensors: Int32Array | undefined;
  };
  readonly labels: string[] | undefined;
}

/** Reads a file with an MEG coil on each line: any label, its position, its orientation and any weight. Coils of one label are one sensor. */
export async function readCoils(bytes: Bytes, options: FileOptions = {}): Promise<CoilFile> {
  const columns = "x y z and an orientation, after any label and before any weight";
  const { take, labels } = await readRows(bytes, options, {
    what: "coils",
    widths: [6, 7],
    columns,
    mayHaveLabels: true,
  });
  const [weights, numbers] = [take(6, 7), new Map([...new Set(labels)].map((label, sensor) => [label, sensor]))];
  const sensors = labels && Int32Array.from(labels, (label) => numbers.get(label) ?? 0);
  return {
    coils: {
      positions: take(0, 3),
      orientations: take(3, 6),
      weights: weights.length > 0 ? weights : undefined,
      sensors,
    },
    labels: labels && [...numbers.keys()],
  };
}
