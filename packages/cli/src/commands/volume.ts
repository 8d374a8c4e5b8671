import type { MpiBackend } from "@farfield/backend-mpi";
import { FarfieldError, quote } from "@farfield/core";
import { readGridValues } from "@farfield/io";
import type { Domain, Source, VolumeField } from "@farfield/solver-volume";
import { type Command, InvalidArgumentError, Option } from "commander";
import { readInput, readWith, STANDARD_STREAM } from "../input.js";
import type { Interruption } from "../interruption.js";
import {
  type Assignments,
  addKernelOptions,
  chooseKernel,
  chooseOutputs,
  type KernelOptions,
  parseAssignments,
} from "../kernel-options.js";
import { counted, note, warn } from "../messages.js";
import { addRunOptions, parseCount, parseNames, parseNumber, parseTolerance, type RunFlags } from "../option-values.js";
import { addPlotOptions, type PlotOptions, preparePlot } from "../plot/plot.js";
import { withProgressBar } from "../progress.js";
import { joinRanks } from "../ranks.js";
import { prepareVolumeOutput, type VolumeOutputFlags } from "../volume-output.js";

interface VolumeFlags extends KernelOptions, RunFlags, PlotOptions, VolumeOutputFlags {
  readonly source?: readonly string[];
  readonly domain: Domain;
  readonly boundary: "open" | "periodic";
  readonly outputs?: readonly string[];
  readonly tolerance: number;
  readonly degree?: number;
  readonly minDepth?: number;
  readonly maxDepth?: number;
  readonly interpolation?: number;
  readonly mpi?: boolean;
}

const KERNELS = ["laplace3d", "yukawa3d", "helmholtz3d", "maxwell3d", "stokes3d", "kelvin3d", "biotSavart3d"];
const [USUAL_GRID, MOST_GRID_POINTS] = [[33, 33, 33], 2 ** 25];

const EXAMPLES = `
A formula has x, y, z, r and step(…), which is 1 where its argument is positive. Give a vector as three formulas.
A .npy array is values[x, y, z] or values[x, y, z, component], on points that span the domain.

Examples:
  farfield volume 'exp(-50*r^2)' --domain -1,1 -o potential.vtu
  farfield volume 'step(0.3 - r)' --domain -1,1 --tolerance 1e-3 --targets probes.csv --outputs potential,gradient
  farfield volume density.npy --domain 0,2,0,1,0,1 --boundary periodic -o potential.npy
  farfield volume --source 0 --source 'z*exp(-a*r^2)' --source '-y*exp(-a*r^2)' --parameter a=50 \\
    --kernel stokes3d --domain -1,1 --plot swirl.png --plot-plane x -o swirl.vtu`;

function parseDomain(text: string): Domain {
  const ends = text.split(",").map(parseNumber);
  const [min, max] = [0, 1].map((side) => [0, 1, 2].map((axis) => ends[(2 * axis + side) % ends.length]));
  if ((ends.length === 2 || ends.length === 6) && min.every((low, axis) => low < max[axis])) return { min, max };
  throw new InvalidArgumentError("It must be low,high for a cube, or such a rising pair for each of x, y and z.");
}

function parseGrid(text: string): number[] {
  const counts = text.split(",").map(parseCount);
  const shape = [0, 1, 2].map((axis) => counts[axis % counts.length]);
  if ((counts.length !== 1 && counts.length !== 3) || Math.min(...shape) < 2)
    throw new InvalidArgumentError("It must be N or NX,NY,NZ, each at least 2.");
  if (shape[0] * shape[1] * shape[2] <= MOST_GRID_POINTS) return shape;
  throw new InvalidArgumentError(`It must have at most ${MOST_GRID_POINTS} points.`);
}

export function addVolumeCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("volume")
    .summary("the potential of a density that fills a box")
    .description("Integrate a kernel times SOURCE over a box. For laplace3d, that solves -Δu = SOURCE.")
    .argument(
      "[SOURCE...]",
      "a formula, one for each component of a vector, or a .npy file; - for a .npy file on stdin",
    )
    .option(
      "--source <FORMULA>",
      "the same, also for a formula that starts with a minus; may be repeated",
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .requiredOption("--domain <ENDS>", "low,high or xlow,xhigh,ylow,yhigh,zlow,zhigh", parseDomain)
    .addOption(
      new Option("--boundary <B>", "what lies beyond the domain").choices(["open", "periodic"]).default("open"),
    )
    .option("--parameter <NAME=VALUE>", "a parameter of the formulas", (text, earlier?: Assignments) =>
      parseAssignments(text, earlier),
    )
    .option("-o, --out <OUT>", "write a .vtu, .npy, .csv or .vtp file (default: CSV to stdout)")
    .option("--outputs <LIST>", "such as potential,gradient (default: the kernel's first)", parseNames)
    .option("--targets <FILE>", "the points to evaluate at")
    .addOption(
      new Option("--grid <N>", "or a grid, as N or NX,NY,NZ (default: the file's, or 33)")
        .argParser(parseGrid)
        .conflicts("targets"),
    )
    .option("--subdivisions <N>", "for .vtu: the boxes along each side of a cell", parseCount)
    .addOption(
      new Option("--tolerance <T>", "relative L2 error, from 1e-12 to 1e-2")
        .argParser(parseTolerance)
        .default(1e-6, "1e-6"),
    )
    .option("--degree <Q>", "of the polynomials in each cell (default: by the tolerance)", parseCount)
    .option("--min-depth <D>", "how often every cell is halved at least", parseNumber)
    .option("--max-depth <D>", "how often a cell is halved at most (default: as about 20,000 cells allow)", parseNumber)
    .option(
      "--interpolation <P>",
      "the degree between the points of a .npy file: 1, 3, 5 or 7 (default: 5)",
      parseCount,
    )
    .addOption(new Option("--mpi", "share the work among the processes that mpirun or srun started").conflicts("plot"))
    .addHelpText("after", EXAMPLES)
    .action(async (given: string[], flags: VolumeFlags) => {
      if (!flags.mpi) return runVolume(given, flags, interruption.signal);
      interruption.isFinal = true;
      const ranks = await joinRanks(flags.backend);
      return ranks.together(() => runVolume(given, flags, interruption.signal, ranks));
    });
  addRunOptions(command);
  addKernelOptions(command, KERNELS);
  addPlotOptions(command);
}

/** The one file among the arguments, if they are no formulas. */
function fileIn(
  given: readonly string[],
  { source, parameter = new Map(), interpolation, mpi, targets }: VolumeFlags,
): string | undefined {
  const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);
  if (given.length > 0 === Boolean(source)) throw refuse("Give the source once: as SOURCE, or with --source.");
  const file = given.find((text) => text === STANDARD_STREAM || /\.[a-df-z][a-z0-9]*$/i.test(text));
  if (file && given.length > 1)
    throw refuse(`${quote(file)} is a file, which has to hold all components; give it alone.`);
  if (!file && interpolation)
    throw refuse("--interpolation is for a .npy file, and the source is a formula; leave it out.");
  const words = file ? [] : (source ?? given).join(" ").split(/[^\p{L}\d_]+/u);
  const unused = [...parameter.keys()].find((name) => !words.includes(name));
  if (unused !== undefined)
    throw refuse(`--parameter gives ${quote(unused)}, which is not in the source; leave it out.`);
  if (file === STANDARD_STREAM && (mpi || targets === file))
    throw refuse("stdin cannot be shared; put the source in a file.");
  return file;
}

async function runVolume(
  given: readonly string[],
  flags: VolumeFlags,
  signal: AbortSignal,
  ranks?: MpiBackend,
): Promise<void> {
  const { parameter = new Map(), ...kernelFlags } = flags;
  const { domain, boundary, tolerance, degree, minDepth, maxDepth, threads, interpolation } = flags;
  const [kernel, file, isFirst] = [chooseKernel(kernelFlags), fileIn(given, flags), !ranks?.rank];
  const [outputs, inputs] = [chooseOutputs(kernel, flags.outputs), [file ?? [], flags.targets ?? []].flat()];
  const write = isFirst ? await prepareVolumeOutput(flags, outputs, inputs, signal) : undefined;
  const [origin, ends] = [Array.from(domain.min), Array.from(domain.max)];
  const cell = {
    origin,
    cell: ends.map((end, axis) => end - origin[axis]),
    axes: origin.map(() => "periodic" as const),
  };
  const plot = await preparePlot(flags, { kernel, boundary: cell }, outputs[0], inputs, signal);
  const grid = file === undefined ? undefined : await readWith(readGridValues, file, { signal });
  const targets =
    flags.targets === undefined || !isFirst
      ? undefined
      : (await readInput(flags.targets, { dimension: 3, inputs: {}, signal })).positions;
  const outside =
    boundary === "open" && targets ? targets.findIndex((x, at) => x < origin[at % 3] || x > ends[at % 3]) : -1;
  if (outside >= 0)
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `Target ${Math.floor(outside / 3) + 1} of ${flags.targets} lies outside the domain; widen --domain.`,
    );

  const { volumePotential } = await import("@farfield/solver-volume");
  const source: Source = grid ? { ...grid, interpolation } : (flags.source ?? given);
  const job = {
    kernel,
    source,
    domain,
    boundary,
    tolerance,
    degree,
    minDepth,
    maxDepth,
    threads,
    signal,
    backend: ranks ?? flags.backend,
  };
  async function solve(output: string): Promise<VolumeField> {
    const field = await withProgressBar(flags.progress && isFirst, (onProgress) =>
      volumePotential({ ...job, output, parameters: Object.fromEntries(parameter), onProgress }),
    );
    const { info } = field;
    const cells = `${counted(info.cells, "cell")} of degree ${info.degree} to depth ${info.depth}`;
    note(
      `Found the ${output} in ${info.seconds.toFixed(2)} s: ${cells}, ${info.backend} backend, ${counted(info.threads, "thread")}`,
    );
    note(`Estimated relative error: ${info.estimatedError.toExponential(1)} (tolerance ${tolerance.toExponential()})`);
    warn(info.warnings.map((text) => text.replace(/\b(min|max)Depth\b/, "--$1-depth")));
    return field;
  }
  const fields = new Map<string, VolumeField>();
  for (const output of outputs) fields.set(output, await solve(output));
  await write?.(fields, targets ?? flags.grid ?? grid?.shape ?? USUAL_GRID);
  await plot?.(Float64Array.of(...origin, ...ends), async (output, at) =>
    (fields.get(output) ?? (await solve(output))).at(at),
  );
}
