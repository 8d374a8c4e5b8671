import { FarfieldError } from "@farfield/core";
import { type ElevationFile, type ElevationOptions, readElevations } from "@farfield/io";
import { readElevationFile } from "@farfield/io/node";
import { type Command, Option } from "commander";
import { readWith, STANDARD_STREAM } from "../input.js";
import type { Interruption } from "../interruption.js";
import { counted, note, warn } from "../messages.js";
import { parseNumber } from "../option-values.js";
import { addSurveyOptions, runSurvey, type SurveyFlags } from "../surveys.js";

interface TerrainFlags extends SurveyFlags {
  readonly density: number;
  readonly base: number;
  readonly stations?: string;
  readonly height?: number;
  readonly metres?: boolean;
}

/** Nothing on Earth has this many g/cm³, and no ground so few kg/m³. */
const DENSEST = 30;

const NOTES = `
Writes the pull of the rock between the base and the ground: gz in mGal, positive down. Subtract it from the
free-air anomaly for the complete Bouguer anomaly. The Earth is taken as flat.

Examples:
  farfield terrain dem.tif --density 2.67 --tolerance 1e-4 -o terrain.npy --plot terrain.png
  farfield terrain dem.asc --density 2670 --stations survey.csv -o terrain.csv`;

export function addTerrainCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("terrain")
    .summary("the terrain effect of an elevation grid")
    .description("Write the gravity of the terrain, on every cell of the grid or at some stations.")
    .argument("<GRID>", "an Esri ASCII, XYZ or GeoTIFF grid, in metres; - for stdin")
    .requiredOption("--density <D>", `of the rock: g/cm³ such as 2.67, or from ${DENSEST} on kg/m³`, parseNumber)
    .option("--base <Z>", "the elevation that the rock stands on", parseNumber, 0)
    .option("--stations <F>", "a UBC-GIF file or a table of x, y and z (default: the middle of each cell)")
    .addOption(
      new Option("--height <H>", "raise the default stations above the ground")
        .argParser(parseNumber)
        .conflicts("stations"),
    )
    .option("--metres", "the grid is in metres, though it looks like one in degrees")
    .addHelpText("after", NOTES)
    .action((file: string, flags: TerrainFlags) => runTerrain(file, flags, interruption));
  addSurveyOptions(command, "gz, gxz, gyz or gzz", "a missing elevation");
}

const readGrid = (file: string, options: ElevationOptions & { signal: AbortSignal }): Promise<ElevationFile> =>
  file === STANDARD_STREAM ? readWith(readElevations, file, options) : readElevationFile(file, options);

function countBuried(
  { west, south, cellWidth, cellHeight, columns, elevations }: ElevationFile["grid"],
  stations: Float64Array,
): number {
  let buried = 0;
  for (let at = 0; at < stations.length; at += 3) {
    const [column, row] = [(stations[at] - west) / cellWidth, (stations[at + 1] - south) / cellHeight].map(Math.floor);
    // A grid in single precision rounds elevations by less than this.
    if (column >= 0 && column < columns && stations[at + 2] < elevations[row * columns + column] - 1e-3) buried++;
  }
  return buried;
}

async function runTerrain(file: string, flags: TerrainFlags, interruption: Interruption): Promise<void> {
  const { terrainEffect } = await import("@farfield/gravity");
  const { base, height, noData, decimal } = flags;
  if (flags.columns && flags.stations === undefined)
    throw new FarfieldError("INVALID_ARGUMENT", "--columns has no file to apply to; add --stations.");
  const density = Math.abs(flags.density) < DENSEST ? 1000 * flags.density : flags.density;
  const [inputs, offered] = [[file, flags.stations ?? []].flat(), ["gz", "gxz", "gyz", "gzz"] as const];
  await runSurvey({ flags, inputs, offered, interruption }, async ({ signal, readStations, finish }) => {
    const { grid: read, missingCells, warnings } = await readGrid(file, { noData, decimal, signal });
    const grid = flags.metres ? { ...read, unit: read.unit ?? "metre" } : read;
    const rock = `rock of ${Number(density.toPrecision(12))} kg/m³ stands on ${base} m`;
    note(`Read ${grid.columns} × ${grid.rows} cells, with ${counted(missingCells, "no-data cell")} as air; ${rock}`);
    warn(warnings);
    const area = [grid.west, grid.south, grid.columns * grid.cellWidth, grid.rows * grid.cellHeight];
    const stations = flags.stations === undefined ? undefined : await readStations(flags.stations, area);
    const buried = stations ? countBuried(grid, stations) : 0;
    if (buried > 0)
      warn([`The grid puts ${counted(buried, "station")} below the ground, where the rock above pulls upwards.`]);
    await finish((common) => terrainEffect({ ...common, grid, density, base, height, stations }));
  });
}
