// What the commands on meshes share: their options, and where their tables, surfaces and pictures go.
import { resolve } from "node:path";
import { FarfieldError } from "@farfield/core";
import { encodeMesh, encodeTable, formatAmong, type MeshFields, type Table } from "@farfield/io";
import { writeFileAtomically } from "@farfield/io/node";
import type { SurfaceMapOptions } from "@farfield/plot";
import { type Command, InvalidArgumentError, Option } from "commander";
import { STANDARD_STREAM } from "./input.js";
import { counted, note } from "./messages.js";
import { parseCount, parseNumber } from "./option-values.js";
import { checkDestination, failWrite, writeStdout } from "./output.js";

export interface SurfaceFlags {
  readonly out?: string;
  readonly plot?: string;
  readonly plotFrom?: readonly number[];
  readonly assembly: "auto" | "dense" | "fmm";
  readonly backend: "auto" | "wasm" | "native";
  readonly threads?: number;
  readonly progress: boolean;
}

function parseDirection(text: string): number[] {
  const parts = text.split(",").map(parseNumber);
  if (parts.length === 3 && parts.some(Boolean)) return parts;
  throw new InvalidArgumentError("It must be a direction, such as 1,-1,0.5.");
}

export function addSurfaceOptions(command: Command, shown: string): void {
  command
    .option("--plot <FILE>", `draw ${shown} in a .png or .svg file`)
    .option("--plot-from <X,Y,Z>", "the direction from the mesh to the eye", parseDirection)
    .addOption(
      new Option("--assembly <A>", "how matrices are stored").choices(["auto", "dense", "fmm"]).default("auto"),
    )
    .addOption(new Option("--backend <B>", "where the sums run").choices(["auto", "wasm", "native"]).default("auto"))
    .option("--threads <N>", "how many threads to use (default: one for each core)", parseCount)
    .option("--no-progress", "draw no progress bar on a terminal");
}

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

  async picture({ plot, plotFrom }: SurfaceFlags): Promise<((map: SurfaceMapOptions) => Promise<void>) | undefined> {
    if (plot === undefined && plotFrom)
      throw new FarfieldError("INVALID_ARGUMENT", "--plot-from has no picture to apply to; add --plot.");
    if (plot === undefined) return undefined;
    // Drawing loads more code than all the rest, so only a job with a picture pays for it.
    const [{ surfaceMap }, { plotFormatOf, savePlot }] = await Promise.all([
      import("@farfield/plot"),
      import("@farfield/plot/node"),
    ]);
    plotFormatOf(plot);
    await this.#claim(plot);
    return async (map) => {
      await savePlot(plot, surfaceMap({ ...map, from: plotFrom ?? map.from }), { signal: this.#signal }).catch(
        failWrite,
      );
      note(`Wrote ${plot}`);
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
