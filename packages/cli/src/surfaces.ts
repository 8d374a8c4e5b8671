// What the commands on meshes share: their options, and their picture.
import { FarfieldError } from "@farfield/core";
import type { SurfaceMapOptions } from "@farfield/plot";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Destinations } from "./destinations.js";
import { addRunOptions, parseNumber, type RunFlags } from "./option-values.js";

export interface PictureFlags {
  readonly plot?: string;
  readonly plotFrom?: readonly number[];
}

export interface SurfaceFlags extends RunFlags, PictureFlags {
  readonly out?: string;
  readonly assembly: "auto" | "dense" | "fmm";
}

function parseDirection(text: string): number[] {
  const parts = text.split(",").map(parseNumber);
  if (parts.length === 3 && parts.some(Boolean)) return parts;
  throw new InvalidArgumentError("It must be a direction, such as 1,-1,0.5.");
}

export function addPictureOptions(command: Command, shown: string): void {
  command
    .option("--plot <FILE>", `draw ${shown} in a .png or .svg file`)
    .option("--plot-from <X,Y,Z>", "the direction from the mesh to the eye", parseDirection);
}

export function addSurfaceOptions(command: Command, shown: string): void {
  addPictureOptions(command, shown);
  command.addOption(
    new Option("--assembly <A>", "how matrices are stored").choices(["auto", "dense", "fmm"]).default("auto"),
  );
  addRunOptions(command);
}

export async function surfacePicture(
  destinations: Destinations,
  { plot, plotFrom }: PictureFlags,
): Promise<((map: SurfaceMapOptions) => Promise<void>) | undefined> {
  if (plot === undefined && plotFrom)
    throw new FarfieldError("INVALID_ARGUMENT", "--plot-from has no picture to apply to; add --plot.");
  if (plot === undefined) return undefined;
  const draw = await destinations.picture(plot);
  return (map) => draw(({ surfaceMap }) => surfaceMap({ ...map, from: plotFrom ?? map.from }));
}
