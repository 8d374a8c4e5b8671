// The options of `farfield transient`.
import { type MeshFormat, meshFormats } from "@farfield/io";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  addRunOptions,
  type ColumnPicks,
  parseColumns,
  parseCount,
  parseNames,
  parseNumber,
  parsePositive,
  type RunFlags,
} from "../option-values.js";
import { parseSweep } from "../scatter/options.js";
import { addPictureOptions } from "../surfaces.js";

export interface TransientFlags extends RunFlags {
  readonly source: readonly number[];
  readonly wavenumbers?: readonly number[];
  readonly frequencies?: readonly number[];
  readonly mach?: readonly number[];
  readonly speedOfSound: number;
  readonly scale: number;
  readonly targets?: string;
  readonly targetColumns?: ColumnPicks;
  readonly decimal?: "point" | "comma";
  readonly out?: string;
  readonly outputs?: readonly string[];
  readonly signals?: readonly string[];
  readonly signalsPlot?: string;
  readonly spectrumPlot?: string;
  readonly plot?: string;
  readonly plotFrom?: readonly number[];
  readonly series?: string;
  readonly checkpoint?: string;
  readonly resume?: boolean;
  readonly overwrite?: boolean;
  readonly tolerance: number;
  readonly split: boolean;
  readonly maxSteps?: number;
  readonly method: "auto" | "direct" | "fast";
  readonly format?: MeshFormat;
}

function parseVector(text: string, earlier?: readonly number[]): number[] {
  if (earlier) throw new InvalidArgumentError("It is given twice.");
  if (text.split(",").length === 3) return text.split(",").map(parseNumber);
  throw new InvalidArgumentError("It must be three numbers, such as 0.5,0,0.");
}

export function addTransientOptions(command: Command): void {
  const choice = (flags: string, text: string, names: readonly string[]) => new Option(flags, text).choices(names);
  command
    .requiredOption("--source <X,Y,Z>", "the point that sends the pulse", parseVector)
    .option("--wavenumbers <LIST>", "radians for each metre, as K1,K2,… or FROM:TO:COUNT", parseSweep)
    .addOption(new Option("--frequencies <LIST>", "the same in hertz").argParser(parseSweep).conflicts("wavenumbers"))
    .option("--mach <X,Y,Z>", "the velocity of a uniform flow, in speeds of sound", parseVector)
    .option("--speed-of-sound <C>", "in metres a second", parsePositive, 343)
    .option("--scale <F>", "metres for each unit of the mesh, the targets and the source", parsePositive, 1)
    .option("--targets <FILE>", "the points to find the field at")
    .option("--target-columns <PICKS>", "columns of the targets by name or number, as in x=east,z=3", parseColumns)
    .addOption(choice("--decimal <MARK>", "their decimal mark, if it cannot be told", ["point", "comma"]))
    .option("-o, --out <OUT>", "write their spectrum as .csv or .npy (default: CSV to stdout)")
    .option("--outputs <LIST>", "from total, scattered and pressure (default: total)", parseNames)
    .option("--spectrum-plot <FILE>", "draw the first targets' levels in a .png or .svg file")
    .option(
      "--signals <FILE>",
      "write their signals in time as .csv, .npy or .wav; repeat it for several",
      (path, earlier: readonly string[] = []) => [...earlier, path],
    )
    .option("--signals-plot <FILE>", "draw the first targets' signals")
    .option("--series <FILE>", "write the surface over time as a .pvd file for ParaView")
    .option("--checkpoint <FILE>", "keep the run in this file as it goes")
    .option("--resume", "go on from the checkpoint, if there is one")
    .addOption(new Option("--overwrite", "start again, and replace the checkpoint").conflicts("resume"))
    .option(
      "--tolerance <T>",
      "end when the surface is below this share of its peak, from 1e-7 to 1e-2",
      parseNumber,
      1e-4,
    )
    .option("--no-split", "keep triangles that are too large for the pulse")
    .option("--max-steps <N>", "end with a warning after so many", parseCount)
    .addOption(choice("--method <M>", "how far triangles are summed", ["auto", "direct", "fast"]).default("auto"))
    .addOption(choice("--format <F>", "the format of MESH, if it cannot be told", meshFormats));
  addPictureOptions(command, "the size of the field on the surface, at the last frequency,");
  addRunOptions(command, { hasGpu: true });
}
