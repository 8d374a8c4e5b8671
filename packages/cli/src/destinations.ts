// Where a job's tables, surfaces and pictures go.
import { resolve } from "node:path";
import { FarfieldError } from "@farfield/core";
import {
  encodeMesh,
  encodeTable,
  encodeUbcGravity,
  formatAmong,
  type MeshFields,
  outputFormats,
  type Table,
} from "@farfield/io";
import { writeFileAtomically } from "@farfield/io/node";
import { STANDARD_STREAM } from "./input.js";
import { counted, note } from "./messages.js";
import { checkDestination, failWrite, type Output, prepareOutput, writeStdout } from "./output.js";

export const isStdout = (path: string | undefined): path is undefined | typeof STANDARD_STREAM =>
  path === undefined || path === STANDARD_STREAM;

const [TABLES, SURFACES] = [
  ["csv", "npy"],
  ["vtp", "msh"],
] as const;

/** Whether a file of either kind is to hold a surface, and not a table. */
export const isSurfacePath = (path: string | undefined): path is string =>
  !isStdout(path) && SURFACES.some((format) => format === formatAmong([...TABLES, ...SURFACES], path));

/** The files that a job will write, each checked before the work starts. */
export class Destinations {
  readonly #inputs: readonly string[];
  readonly #signal: AbortSignal;
  readonly #taken = new Set<string>();

  constructor(inputs: readonly string[], signal: AbortSignal) {
    [this.#inputs, this.#signal] = [inputs, signal];
  }

  async table(path: string | undefined): Promise<(table: Table) => Promise<void>> {
    await this.#claim(path ?? STANDARD_STREAM);
    if (isStdout(path)) return (table) => writeStdout(encodeTable(table, "csv"), this.#signal);
    const format = formatAmong(TABLES, path);
    return (table) => {
      const size = `${counted(table.values.length / table.names.length, "row")} and ${counted(table.names.length, "column")}`;
      return this.#write(path, encodeTable(table, format), size);
    };
  }

  async surface(path: string): Promise<(data: MeshFields) => Promise<void>> {
    const format = formatAmong(SURFACES, path);
    await this.#claim(path);
    return (data) => this.#write(path, encodeMesh(data, format), counted(data.mesh.triangles.length / 3, "triangle"));
  }

  /** Values at stations. A .grv file holds one of them. */
  async stations(path: string | undefined, names: readonly string[]): Promise<Output> {
    const isUbc = !isStdout(path) && formatAmong([...outputFormats, "grv"], path) === "grv";
    if (isUbc && `${names}` !== "gz")
      throw new FarfieldError(
        "UNSUPPORTED",
        `A .grv file holds gz alone, and --outputs is ${names}; write a .csv file.`,
      );
    await this.#claim(path ?? STANDARD_STREAM);
    if (!isUbc) return prepareOutput(path, this.#inputs, this.#signal);
    return ({ positions, fields }) =>
      this.#write(path, encodeUbcGravity(positions, fields[0].values), counted(positions.length / 3, "station"));
  }

  /** A file of any format, whose bytes the caller makes. */
  async file(path: string): Promise<(bytes: Iterable<Uint8Array>, summary: string) => Promise<void>> {
    await this.#claim(path);
    return (bytes, summary) => this.#write(path, bytes, summary);
  }

  async picture(path: string): Promise<(draw: (plots: typeof import("@farfield/plot")) => string) => Promise<void>> {
    // Drawing loads more code than all the rest, so only a job with a picture pays for it.
    const [plots, { plotFormatOf, savePlot }] = await Promise.all([
      import("@farfield/plot"),
      import("@farfield/plot/node"),
    ]);
    plotFormatOf(path);
    await this.#claim(path);
    return async (draw) => {
      await savePlot(path, draw(plots), { signal: this.#signal }).catch(failWrite);
      note(`Wrote ${path}`);
    };
  }

  async #claim(path: string): Promise<void> {
    if (this.#taken.has(resolve(path)))
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `Two results would go to ${isStdout(path) ? "stdout" : path}; give each its own file.`,
      );
    this.#taken.add(resolve(path));
    if (!isStdout(path)) await checkDestination(path, this.#inputs);
  }

  async #write(path: string, bytes: Iterable<Uint8Array>, summary: string): Promise<void> {
    await writeFileAtomically(path, bytes, { signal: this.#signal }).catch(failWrite);
    note(`Wrote ${path}: ${summary}`);
  }
}
