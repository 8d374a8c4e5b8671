import { type MeshFormat, meshFormats } from "@farfield/io";
import type { Capacitance } from "@farfield/solver-bem";
import { type Command, Option } from "commander";
import { Destinations, isSurfacePath } from "../destinations.js";
import { readMeshInput, scaledMesh } from "../input.js";
import type { Interruption } from "../interruption.js";
import { counted, note, warn } from "../messages.js";
import { parseLimit, parseNumber, parsePositive } from "../option-values.js";
import { withProgressBar } from "../progress.js";
import { addSurfaceOptions, type SurfaceFlags, surfacePicture } from "../surfaces.js";

interface CapacitanceFlags extends SurfaceFlags {
  readonly format?: MeshFormat;
  readonly scale: number;
  readonly conductors: "pieces" | "groups" | "whole";
  readonly permittivity: number;
  readonly tolerance: number;
  readonly maxTriangles: number;
  readonly charges?: string;
}

const EXAMPLES = `
Examples:
  farfield capacitance cube.stl
  farfield capacitance pads.msh --scale 1e-3 --permittivity 3.9 -o matrix.csv
  farfield capacitance part.ply --charges charges.vtp --plot charges.png -o matrix.csv`;

export function addCapacitanceCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("capacitance")
    .summary("the capacitance matrix of the conductors in a mesh")
    .description(
      "Write Maxwell's capacitance matrix in farads, for a mesh in metres: a row and a column for each conductor.",
    )
    .argument("<MESH>", "a Gmsh, STL, OBJ, PLY, OFF, .vtp or .tri file; - for stdin")
    .option("-o, --out <OUT>", "write a .csv or .npy file, or the charges as .vtp or .msh (default: CSV to stdout)")
    .option("--scale <F>", "metres for each unit of the mesh, such as 1e-3", parsePositive, 1)
    .addOption(
      new Option("--conductors <C>", "what makes a conductor").choices(["pieces", "groups", "whole"]).default("pieces"),
    )
    .option("--permittivity <E>", "the relative permittivity around them", parsePositive, 1)
    .option("--tolerance <T>", "the relative error to refine to, from 1e-5 to 1e-1", parseNumber, 1e-3)
    .option("--max-triangles <N>", "refine no further than this; 0 keeps the mesh", parseLimit, 50_000)
    .option("--charges <FILE>", "also write the charge densities as .vtp or .msh")
    .addOption(new Option("--format <F>", "the format of MESH, if it cannot be told").choices(meshFormats))
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: CapacitanceFlags) => runCapacitance(file, flags, interruption.signal));
  addSurfaceOptions(command, "the charge with the first conductor at 1 V");
}

function report({ names, mesh, matrix, info }: Capacitance, given: number, tolerance: number): void {
  const { repeated } = info.mended;
  if (repeated > 0) note(`note: ${counted(repeated, "repeated triangle")} left out`);
  const count = mesh.triangles.length / 3;
  const triangles = `${counted(count, "triangle")}${count > given ? `, refined from ${given.toLocaleString("en-US")},` : ""}`;
  note(`Solved ${counted(names.length, "conductor")} on ${triangles} in ${info.seconds.toFixed(2)} s`);
  note(`Estimated relative error: ${info.estimatedError.toExponential(1)} (tolerance ${tolerance.toExponential()})`);
  if (names.length === 1) note(`Capacitance: ${matrix[0].toExponential(4)} F`);
  warn(info.warnings);
}

async function runCapacitance(file: string, flags: CapacitanceFlags, signal: AbortSignal): Promise<void> {
  const { out, scale, conductors, tolerance, maxTriangles, assembly, backend, threads } = flags;
  const destinations = new Destinations([file], signal);
  const writeMatrix = isSurfacePath(out) ? undefined : await destinations.table(out);
  const surfaces = [];
  for (const path of [writeMatrix ? undefined : out, flags.charges])
    if (path !== undefined) surfaces.push(await destinations.surface(path));
  const draw = await surfacePicture(destinations, flags);

  const mesh = scaledMesh(await readMeshInput(file, { format: flags.format, repair: false, signal }), scale);
  const { capacitance } = await import("@farfield/solver-bem");
  const options = {
    mesh,
    conductors,
    relativePermittivity: flags.permittivity,
    tolerance,
    maxTriangles,
    assembly,
    backend,
    threads,
    signal,
  };
  const result = await withProgressBar(flags.progress, (onProgress) => capacitance({ ...options, onProgress }));
  report(result, mesh.triangles.length / 3, tolerance);

  const { names, densities } = result;
  await writeMatrix?.({ names, values: result.matrix });
  const triangleFields = names.map((name, index) => ({
    name: `charge_${name}`,
    components: [""],
    values: densities[index],
  }));
  for (const write of surfaces) await write({ mesh: result.mesh, triangleFields });
  const title = `Charge with ${names[0]} at 1 V`;
  await draw?.({
    mesh: result.mesh,
    triangleValues: densities[0],
    from: [0.8, -1.3, 0.7],
    title,
    color: { label: "C/m²" },
  });
}
