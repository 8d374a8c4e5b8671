import { FarfieldError } from "@farfield/core";
import type { Formulation, HeadInfo, HeadOptions, Patch } from "@farfield/eeg";
import { readCoils, readDipoles, readElectrodes } from "@farfield/io";
import { readFileWith, readHeadFiles } from "@farfield/io/node";
import { type Command, Option } from "commander";
import { Destinations, isSurfacePath } from "../destinations.js";
import { readMeshInput } from "../input.js";
import type { Interruption } from "../interruption.js";
import { counted, note, warn } from "../messages.js";
import { parseCount, parseNumber } from "../option-values.js";
import { withProgressBar } from "../progress.js";
import { addSurfaceOptions, type SurfaceFlags, surfacePicture } from "../surfaces.js";

interface EegFlags extends SurfaceFlags {
  readonly conductivities: string;
  readonly dipoles?: string;
  readonly patch?: readonly string[];
  readonly electrodes?: string;
  readonly coils?: string;
  readonly meg?: string;
  readonly scalp?: string;
  readonly show?: readonly number[];
  readonly formulation: Formulation;
  readonly solver: "auto" | "direct" | "iterative";
  readonly tolerance: number;
}

/** Each source on the scalp takes a solve. Of more than these, only the first is shown unless others are asked for. */
const MOST_SHOWN = 16;

const FORMULATIONS = ["single", "double"].flatMap((layer) =>
  ["collocation", "p0", "p1"].map((test) => `${layer}-layer-${test}`),
);

const EXAMPLES = `
Examples:
  farfield eeg head.geom --conductivities head.cond --dipoles head.dip --electrodes cap.txt -o lead.csv
  farfield eeg head.geom --conductivities head.cond --dipoles head.dip --coils head.squids -o meg.npy
  farfield eeg head.geom --conductivities head.cond --dipoles head.dip --show 3 --plot scalp.png -o scalp.vtp`;

export function addEegCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("eeg")
    .summary("the EEG or MEG lead field of a head")
    .description(
      "Write what each sensor gets from each source, in SI units: a row for each sensor, and a column for each source.",
    )
    .argument("<GEOM>", "the head, as OpenMEEG's .geom file")
    .requiredOption("--conductivities <F>", "a .cond file, with a domain and its S/m on each line")
    .option("--dipoles <F>", "a position and a moment on each line")
    .option(
      "--patch <MESH>",
      "a piece of cortex with 1 A/m along its normals; may be repeated",
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option("--electrodes <F>", "any label and a position on each line")
    .option("--coils <F>", "MEG sensors: any label, a position, an orientation and any weight on each line")
    .option("-o, --out <OUT>", "write a .csv or .npy file, or the scalp as .vtp or .msh (default: CSV to stdout)")
    .option("--meg <OUT>", "where the coils' rows go if there are electrodes too")
    .option("--scalp <FILE>", "also write the potential on the scalp as .vtp or .msh")
    .option(
      "--show <LIST>",
      `the sources on the scalp, from 1 (default: all of up to ${MOST_SHOWN}, else the first)`,
      (text) => text.split(",").map(parseCount),
    )
    .addOption(
      new Option("--formulation <F>", "the integral equation")
        .choices(["symmetric", ...FORMULATIONS])
        .default("symmetric"),
    )
    .addOption(new Option("--solver <S>", "how it is solved").choices(["auto", "direct", "iterative"]).default("auto"))
    .option("--tolerance <T>", "the relative error of the matrix, from 1e-8 to 1e-2", parseNumber, 1e-4)
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: EegFlags) => runEeg(file, flags, interruption.signal));
  addSurfaceOptions(command, "the first source that is shown on the scalp");
}

function refuseIf(isWrong: unknown, message: string): void {
  if (isWrong) throw new FarfieldError("INVALID_ARGUMENT", message);
}

/** Where the rows of the electrodes, those of the coils, and the scalp go. */
async function planOutputs(flags: EegFlags, destinations: Destinations) {
  const { out, electrodes, coils, meg, scalp, plot, show } = flags;
  const isScalp = isSurfacePath(out);
  const takers = [electrodes, meg === undefined ? coils : undefined].filter((path) => path !== undefined).length;
  refuseIf(meg !== undefined && coils === undefined, "--meg has no sensors to write; add --coils.");
  refuseIf(takers > 1, "The electrodes go to -o, so the coils need a file of their own; add --meg.");
  refuseIf(
    takers === 0 && !isScalp && (out ?? meg ?? scalp ?? plot) === out,
    "There are no sensors for a table; add --electrodes or --coils, or write the scalp with -o scalp.vtp.",
  );
  refuseIf(
    show && !isScalp && (scalp ?? plot) === undefined,
    "--show has no scalp to apply to; add --scalp or --plot.",
  );
  if (isScalp && takers > 0)
    note(
      `note: ${out} gets the whole scalp, and not the sensors' rows; for those, give -o a .csv file and this one to --scalp.`,
    );
  const main = takers > 0 && !isScalp ? await destinations.table(out) : undefined;
  const writeMeg = meg === undefined ? (coils === undefined ? undefined : main) : await destinations.table(meg);
  const surfaces = [];
  for (const path of [isScalp ? out : undefined, scalp])
    if (path !== undefined) surfaces.push(await destinations.surface(path));
  return {
    writeEeg: electrodes === undefined ? undefined : main,
    writeMeg,
    surfaces,
    draw: await surfacePicture(destinations, flags),
  };
}

function report(
  subject: string,
  { formulation, unknowns, assembly, solver, iterations, reciprocity, seconds, warnings }: HeadInfo,
): void {
  const solves = `${counted(iterations.length, "solve")} of up to ${iterations.reduce((a, b) => Math.max(a, b), 0)} iterations (${assembly})`;
  const method = `${formulation} method, ${counted(unknowns, "unknown")}, ${solver === "direct" ? "elimination" : solves}`;
  note(`${subject} in ${seconds.toFixed(2)} s: ${method}${reciprocity ? ", by reciprocity" : ""}`);
  warn(warnings);
}

async function runEeg(file: string, flags: EegFlags, signal: AbortSignal): Promise<void> {
  const { formulation, solver, tolerance, assembly, backend, threads, patch = [] } = flags;
  refuseIf(flags.dipoles === undefined && patch.length === 0, "There are no sources; add --dipoles or --patch.");
  const { head, meshPaths } = await readHeadFiles(file, flags.conductivities, { signal });
  const inputs = [file, flags.conductivities, flags.dipoles, flags.electrodes, flags.coils, ...patch, ...meshPaths];
  const { writeEeg, writeMeg, surfaces, draw } = await planOutputs(
    flags,
    new Destinations(
      inputs.filter((path) => path !== undefined),
      signal,
    ),
  );

  const read = <Content>(reader: Parameters<typeof readFileWith<object, Content>>[0], path: string | undefined) =>
    path === undefined ? undefined : readFileWith(reader, path, { signal });
  const dipoles = (await read(readDipoles, flags.dipoles)) ?? {
    positions: new Float64Array(0),
    moments: new Float64Array(0),
  };
  const patches: Patch[] = [];
  for (const path of patch) patches.push({ mesh: await readMeshInput(path, { signal }) });
  const [electrodes, coils] = [await read(readElectrodes, flags.electrodes), await read(readCoils, flags.coils)];
  const dipoleCount = dipoles.positions.length / 3;
  const names = [
    ...Array.from({ length: dipoleCount }, (_, index) => `dipole_${index + 1}`),
    ...patches.map((_, index) => `patch_${index + 1}`),
  ];
  const beyond = flags.show?.find((source) => source > names.length);
  refuseIf(beyond, `--show has ${beyond}, and there are ${counted(names.length, "source")}; number them from 1.`);

  const { leadField, surfacePotential } = await import("@farfield/eeg");
  const options: HeadOptions = { head, formulation, solver, tolerance, assembly, backend, threads, signal };
  if (writeEeg || writeMeg) {
    const sensors = { electrodes: writeEeg && electrodes?.positions, coils: writeMeg && coils?.coils };
    const { eeg, meg, info } = await withProgressBar(flags.progress, (onProgress) =>
      leadField({ ...options, dipoles, patches, ...sensors, onProgress }),
    );
    report(
      `Solved ${counted(names.length, "source")} at ${counted((eeg.length + meg.length) / names.length, "sensor")}`,
      info,
    );
    await writeEeg?.({ names, values: eeg });
    await writeMeg?.({ names, values: meg });
  }
  if (surfaces.length === 0 && !draw) return;

  const wanted =
    flags.show?.map((source) => source - 1) ?? [...names.keys()].slice(0, names.length > MOST_SHOWN ? 1 : undefined);
  const shown = [...new Set(wanted)].sort((a, b) => a - b);
  const pick = (values: Float64Array) => shown.flatMap((source) => [...values.subarray(3 * source, 3 * source + 3)]);
  const sources = {
    dipoles: { positions: pick(dipoles.positions), moments: pick(dipoles.moments) },
    patches: patches.filter((_, index) => shown.includes(dipoleCount + index)),
  };
  const { mesh, space, potential, info } = await withProgressBar(flags.progress, (onProgress) =>
    surfacePotential({ ...options, ...sources, onProgress }),
  );
  report(`Solved ${counted(shown.length, "source")} on the scalp`, {
    ...info,
    warnings: writeEeg || writeMeg ? [] : info.warnings,
  });
  const fields = shown.map((source, column) => ({
    name: names[source],
    components: [""],
    values: potential.filter((_, at) => at % shown.length === column),
  }));
  for (const write of surfaces) await write({ mesh, [space === "P1" ? "vertexFields" : "triangleFields"]: fields });
  const { name, values } = fields[shown.indexOf(wanted[0])];
  await draw?.({
    mesh,
    [space === "P1" ? "vertexValues" : "triangleValues"]: values,
    title: `Scalp potential of ${name.replace("_", " ")}`,
    color: { label: "V" },
  });
}
