// The tensor meshes and the models of the Geophysical Inversion Facility at UBC, as GRAV3D and SimPEG write them.
import { FarfieldError, quote } from "@farfield/core";
import type { TensorMesh } from "@farfield/mesh";
import type { FileOptions } from "../mesh/read-mesh.js";
import { checkNoData, isMarked } from "../no-data.js";
import type { Bytes } from "../particles.js";
import { ReadRequest } from "../request.js";
import { numberFromText } from "../text/number-text.js";
import { pause, readWhole, type Scanner, scanText } from "../text/scanner.js";

const AXES = ["to the east", "to the north", "downwards"];
const MOST_CELLS = 2 ** 28;

/** A scanner that skips what follows an exclamation mark. */
async function open(bytes: Bytes, { name, signal }: FileOptions): Promise<Scanner> {
  const request = new ReadRequest({ name });
  return scanText(await readWhole(bytes, request, signal), request, "!");
}

function readTriple(scanner: Scanner, what: (axis: number) => string, line: string): number[] {
  scanner.hasMore();
  const values = AXES.map((_, axis) => scanner.valueInLine(what(axis)));
  if (scanner.hasMoreInLine()) throw scanner.error(`the line with ${line} must hold three numbers, and has more`);
  return values;
}

/** A word is a width, or a count and a width with an asterisk between them. Widths may run over many lines. */
function readWidths(scanner: Scanner, count: number, axis: number): Float64Array {
  const widths = new Float64Array(count);
  const tally = (found: number) => `the mesh has ${count} cells ${AXES[axis]}, and ${found} widths for them`;
  for (let found = 0; found < count; ) {
    if (!scanner.hasMore()) throw scanner.error(`the file ends too soon: ${tally(found)}`);
    const word = scanner.word("a width");
    const [, times = "1", text] = /^(?:(\d+)\*)?(.*)$/s.exec(word) ?? [];
    const [repeats, width] = [Number(times), numberFromText(text)];
    if (!(width > 0 && width < Infinity && repeats > 0))
      throw scanner.error(`a width is ${quote(word)}; it must be a positive number, or a repeat such as 48*25`);
    if (found + repeats > count) throw scanner.error(tally(found + repeats));
    widths.fill(width, found, found + repeats);
    found += repeats;
  }
  if (scanner.hasMoreInLine())
    throw scanner.error(
      `the ${count} widths ${AXES[axis]} end in the middle of a line; check the counts in the first line`,
    );
  return widths;
}

/** After its corner, an OcTree mesh has lines with its smallest cell, with the number of cells, and with the first of them. */
function isOcTree(scanner: Scanner): boolean {
  const start = scanner.at;
  const lengths = [0, 1, 2].map(() => {
    const words: string[] = [];
    for (scanner.hasMore(); scanner.hasMoreInLine() && words.length < 5; ) words.push(scanner.word("a number"));
    return words.some((word) => word.includes("*")) ? 0 : words.length;
  });
  scanner.at = start;
  return `${lengths}` === "3,1,4";
}

/**
 * Reads a UBC-GIF tensor mesh: the counts of its cells, its top south-west corner, and their widths to the east, to the
 * north and downwards.
 */
export async function readUbcMesh(bytes: Bytes, options: FileOptions = {}): Promise<TensorMesh> {
  const scanner = await open(bytes, options);
  const counts = readTriple(scanner, (axis) => `the number of cells ${AXES[axis]}`, "the counts of the cells");
  if (!counts.every((count) => Number.isInteger(count) && count > 0))
    throw scanner.error(`the counts of the cells are ${counts.join(", ")}; they must be whole numbers of at least 1`);
  if (counts[0] * counts[1] * counts[2] > MOST_CELLS)
    throw scanner.error(`${counts.join(" × ")} cells are more than the limit of ${MOST_CELLS}`, "LIMIT_EXCEEDED");
  const corner = readTriple(
    scanner,
    (axis) => `the corner's ${["easting", "northing", "elevation"][axis]}`,
    "the corner",
  );
  if (counts[0] > 8 && isOcTree(scanner))
    throw scanner.error("this is an OcTree mesh; only tensor meshes can be read", "UNSUPPORTED");
  const [x, y, z] = counts.map((count, axis) => readWidths(scanner, count, axis));
  if (scanner.hasMore()) throw scanner.error("more follows the last width; check the counts in the first line");
  return { corner, x, y, z };
}

/** The options of {@link readUbcModel}. */
export interface UbcModelOptions extends FileOptions {
  readonly mesh: TensorMesh;
  /** The value that marks a cell of air, besides `nan`. */
  readonly noData?: number | undefined;
}

/** A value for each cell, in the order of a `TensorMesh`. */
export interface UbcModel {
  /** In kg/m³, from the file's g/cm³. Air has 0. */
  readonly densities: Float64Array;
  /** 0 for air, and 1 for any other cell. */
  readonly active: Uint8Array;
  readonly airCells: number;
  readonly warnings: readonly string[];
}

/** Nothing on Earth is this dense, in g/cm³. */
const DENSEST = 30;

/** Reads a UBC-GIF density model, whose values go downwards first, then to the east, and then to the north. */
export async function readUbcModel(bytes: Bytes, options: UbcModelOptions): Promise<UbcModel> {
  const [nx, ny, nz] = [options.mesh?.x, options.mesh?.y, options.mesh?.z].map((widths) => widths?.length);
  const [count, noData] = [nx * ny * nz, checkNoData(options.noData)];
  if (!(count > 0))
    throw new FarfieldError("INVALID_ARGUMENT", `mesh is ${quote(options.mesh)}; pass one from readUbcMesh.`);
  const scanner = await open(bytes, options);
  // A file that is too short for the mesh is only counted.
  const room = 2 * count - 1 <= scanner.bytes.length ? count : 0;
  const [densities, active] = [new Float64Array(room), new Uint8Array(room)];
  let [found, airCells, heavy, heaviest] = [0, 0, 0, 0];
  for (; scanner.hasMore(); found++) {
    const value = scanner.valueOrNan("a density");
    if (found % 2 ** 18 === 0) await pause(options.signal);
    if (found >= room) continue;
    if (isMarked(value, noData)) {
      airCells++;
      continue;
    }
    const cell = Math.floor(found / nz) + nx * ny * (found % nz);
    [densities[cell], active[cell]] = [1000 * value, 1];
    if (Math.abs(value) > DENSEST) heavy++;
    if (Math.abs(value) > Math.abs(heaviest)) heaviest = value;
  }
  if (found !== count) {
    const cause = `the model has ${found} values, and the mesh has ${count} cells (${nx} × ${ny} × ${nz})`;
    throw scanner.request.error(cause, undefined, "LENGTH_MISMATCH");
  }
  if (heavy > 0) {
    const finding = `${heavy} of the densities are beyond any rock's, up to ${heaviest} g/cm³`;
    const ifAir = "if that marks air, give it as the no-data value";
    scanner.request.warn(`${finding}; ${ifAir}, and if they are kg/m³, the result is 1000 times too large`);
  }
  return { densities, active, airCells, warnings: scanner.request.warnings };
}
