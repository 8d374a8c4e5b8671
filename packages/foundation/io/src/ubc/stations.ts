// UBC-GIF's location and observation files: a count, and then a line for each station that starts with its position.

import { startsWith } from "../byte-reader.js";
import { tabulate } from "../field-table.js";
import type { FileOptions } from "../mesh/read-mesh.js";
import { NPY_MAGIC } from "../npy/header.js";
import type { Bytes, ReadOptions } from "../particles.js";
import { readParticles } from "../read.js";
import { ReadRequest } from "../request.js";
import { encodeLines } from "../table/write-csv.js";
import { asText, readWhole, Scanner } from "../text/scanner.js";

/** The options of {@link readStations}. `columns` and `decimal` are for a table. */
export interface StationOptions extends FileOptions, Pick<ReadOptions, "columns" | "decimal"> {}

export interface StationFile {
  /** East, north and up of each station. */
  readonly stations: Float64Array;
  readonly warnings: readonly string[];
}

/** The count that a UBC file starts with, after the line that names its components if it has one. */
function readCount(scanner: Scanner): number | undefined {
  if (!scanner.hasMore()) return undefined;
  let word = scanner.word("a count");
  if (/^datacomp/i.test(word)) {
    scanner.restOfLine();
    word = scanner.word("the number of stations");
  }
  return /^\d+$/.test(word) && !scanner.hasMoreInLine() ? Number(word) : undefined;
}

/** Reads the stations of a UBC-GIF file, such as .loc, .obs, .grv or .gg, or those of a table or a NumPy array. */
export async function readStations(bytes: Bytes, options: StationOptions = {}): Promise<StationFile> {
  const { name, signal, columns, decimal } = options;
  const request = new ReadRequest({ name, columns, decimal });
  const whole = await readWhole(bytes, request, signal);
  const scanner = new Scanner(
    startsWith(whole, NPY_MAGIC) ? new Uint8Array(0) : await asText(whole, request),
    request,
    "!",
  );
  const count = readCount(scanner);
  if (count === undefined) {
    const { positions, warnings } = await readParticles(whole, { name, signal, columns, decimal, inputs: {} });
    return { stations: positions, warnings };
  }
  if (Object.keys(request.columns).length > 0)
    throw request.error("a UBC file has fixed fields; leave out the columns option", undefined, "UNSUPPORTED");
  const stations = new Float64Array(3 * Math.min(count, Math.ceil(scanner.bytes.length / 6)));
  let found = 0;
  for (; scanner.hasMore(); found++, scanner.nextLine())
    for (const [axis, what] of ["the easting", "the northing", "the elevation"].entries())
      stations[3 * found + axis] = scanner.valueInLine(what);
  if (found !== count) throw request.error(`the file announces ${count} stations, and holds ${found}`);
  return { stations, warnings: [] };
}

/** The bytes of a UBC-GIF .grv file, for gravity in mGal. The arguments are checked at once. */
export function encodeUbcGravity(stations: ArrayLike<number>, gz: ArrayLike<number>): Iterable<Uint8Array> {
  const table = tabulate({ dimension: 3, positions: stations, fields: [{ name: "gz", components: [""], values: gz }] });
  return (function* () {
    yield new TextEncoder().encode(`${table.count}\n`);
    yield* encodeLines(table, 0x20);
  })();
}
