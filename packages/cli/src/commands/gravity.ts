import type { FemBoundary, GravityMethod } from "@farfield/gravity";
import { readUbcMesh, readUbcModel } from "@farfield/io";
import { type Command, Option } from "commander";
import { readWith } from "../input.js";
import type { Interruption } from "../interruption.js";
import { counted, note, warn } from "../messages.js";
import { parseCount, parseNumber } from "../option-values.js";
import { addSurveyOptions, runSurvey, type SurveyFlags } from "../surveys.js";

interface GravityFlags extends SurveyFlags {
  readonly model: string;
  readonly stations: string;
  readonly method: GravityMethod;
  readonly order?: number;
  readonly boundary?: FemBoundary;
  readonly padding?: number;
}

const METHODS: readonly GravityMethod[] = ["fmm", "prism", "gauss1", "gauss2", "fmm-points", "fem"];

const NOTES = `
Stations are x east, y north and z up, in metres. Outputs have x east, y north and z DOWN: gravity in mGal,
gradients in Eötvös, the potential in J/kg. GG3D has x north and y east, so its xz is gyz here.

Examples:
  farfield gravity mesh.txt --model model.den --stations survey.loc -o gz.csv --plot gz.png
  farfield gravity mesh.txt --model model.den --no-data -100 --stations flight.csv --outputs gz,tensor -o out.csv
  mpirun -n 4 farfield gravity mesh.txt --model model.den --stations survey.loc --mpi -o predicted.grv`;

export function addGravityCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("gravity")
    .summary("gravity and its gradients from a UBC-GIF density model")
    .description("Write the gravity of a density model at some stations.")
    .argument("<MESH>", "a UBC-GIF tensor mesh, in metres")
    .requiredOption("--model <F>", "a UBC-GIF model, in g/cm³")
    .requiredOption("--stations <F>", "a UBC-GIF location or observation file, or a table of x, y and z")
    .addOption(new Option("--method <M>", "only fmm and prism keep the tolerance").choices(METHODS).default("fmm"))
    .addHelpText("after", NOTES)
    .action((file: string, flags: GravityFlags) => runGravity(file, flags, interruption));
  addSurveyOptions(command, "potential, gx, gy, gz, gxx, gxy, gxz, gyy, gyz, gzz, vector or tensor", "a cell of air");
  command
    .option("--order <P>", "fix the order of fmm or fmm-points", parseCount)
    .addOption(new Option("--boundary <B>", "for fem (default: robin)").choices(["robin", "radial", "dirichlet"]))
    .option("--padding <F>", "for fem: the air around the model, in multiples of its extent (default: 2)", parseNumber);
}

async function runGravity(file: string, flags: GravityFlags, interruption: Interruption): Promise<void> {
  const { gravity, gravityOutputs } = await import("@farfield/gravity");
  const { method, order, boundary, padding, noData } = flags;
  const inputs = [file, flags.model, flags.stations];
  await runSurvey(
    { flags, inputs, offered: gravityOutputs, interruption },
    async ({ signal, readStations, finish }) => {
      const mesh = await readWith(readUbcMesh, file, { signal });
      const { densities, airCells, warnings } = await readWith(readUbcModel, flags.model, { mesh, noData, signal });
      const shape = [mesh.x, mesh.y, mesh.z].map(({ length }) => length).join(" × ");
      note(`Read ${counted(densities.length, "cell")} (${shape}), with ${counted(airCells, "no-data cell")} as air`);
      warn(warnings);
      const sides = [mesh.x, mesh.y].map((widths) => Array.from(widths).reduce((sum, width) => sum + width, 0));
      const stations = await readStations(flags.stations, [mesh.corner[0], mesh.corner[1], ...sides]);
      await finish(async (common) => ({
        ...(await gravity({ ...common, mesh, densities, stations, method, order, boundary, padding })),
        stations,
      }));
    },
  );
}
