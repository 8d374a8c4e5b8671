import type { MpiBackend } from "@farfield/backend-mpi";
import { FarfieldError } from "@farfield/core";
import { evaluate } from "@farfield/fmm";
import { type InputFormat, inputFormats } from "@farfield/io";
import { type Command, Option } from "commander";
import { addBoundaryOptions, type BoundaryFlags, boundaryOf } from "../boundary-options.js";
import { reportCoulombEnergy } from "../coulomb.js";
import { readInput, STANDARD_STREAM } from "../input.js";
import type { Interruption } from "../interruption.js";
import { addKernelOptions, chooseKernel, chooseOutputs, type KernelOptions } from "../kernel-options.js";
import { counted, reportRun, warn } from "../messages.js";
import { addMethodOptions, type MethodFlags, methodOf } from "../method-options.js";
import { type ColumnPicks, parseColumns, parseCount, parseNames, parseTolerance } from "../option-values.js";
import { prepareOutput, prepareSharedOutput } from "../output.js";
import { addPlotOptions, type PlotOptions, preparePlot } from "../plot/plot.js";
import { withProgressBar } from "../progress.js";
import { backendNames, joinRanks } from "../ranks.js";
import { readSources } from "../sources.js";

interface EvalOptions extends KernelOptions, BoundaryFlags, MethodFlags, PlotOptions {
  readonly targets?: string;
  readonly outputs?: readonly string[];
  readonly tolerance: number;
  readonly backend: (typeof backendNames)[number];
  readonly mpi?: boolean;
  readonly threads?: number;
  readonly out?: string;
  readonly format?: InputFormat;
  readonly columns?: ColumnPicks;
  readonly targetColumns?: ColumnPicks;
  readonly decimal?: "point" | "comma";
  readonly progress: boolean;
}

/** A picture has 255 shades, so it gains nothing from more digits. */
const PLOT_TOLERANCE = 1e-4;

const EXAMPLES = `
Examples:
  farfield eval protein.pqr --tolerance 1e-9 -o potential.csv
  farfield eval galaxy.tipsy --outputs potential,gradient -o galaxy.vtp
  farfield eval charges.csv --targets grid.npy -o field.npy
  farfield eval charges.csv --kernel '1/sqrt(r^2 + a^2)' --parameter a=0.1 -o soft.csv
  farfield eval layer.csv --cell 40 --boundary periodic,periodic,open -o slab.csv
  farfield eval charges.csv --scheme harmonic --traversal dual --order 12 -o fixed.csv
  farfield eval speakers.csv --kernel helmholtz3d --wavenumber 20 --plot sound.png -o sound.csv
  mpirun -n 4 farfield eval galaxy.npy --mpi -o field.npy`;

export function addEvalCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("eval")
    .summary("the potential and field of point sources")
    .description("Sum a kernel over the sources in FILE. For a PQR file, also print the Coulomb energy.")
    .argument("<FILE>", "a table (CSV, TSV or spaces), .npy, .pqr or Tipsy file; - for stdin")
    .option("-o, --out <OUT>", "write a .csv, .npy or .vtp file (default: CSV to stdout)")
    .option("--targets <FILE>", "the points to evaluate at (default: the sources)")
    .option("--outputs <LIST>", "such as potential,gradient (default: the kernel's first)", parseNames)
    .addOption(
      new Option("--tolerance <T>", "relative L2 error, from 1e-12 to 1e-2")
        .argParser(parseTolerance)
        .default(1e-6, "1e-6"),
    )
    .addOption(new Option("--backend <B>", "where the sums run").choices(backendNames).default("auto"))
    .option("--threads <N>", "how many threads to use (default: one for each core)", parseCount)
    .addOption(new Option("--mpi", "share the work among the processes that mpirun or srun started").conflicts("plot"))
    .addOption(new Option("--format <F>", "the format of FILE, if it cannot be told").choices(inputFormats))
    .option("--columns <PICKS>", "columns of FILE by name or number, as in x=east,charge=5", parseColumns)
    .option("--target-columns <PICKS>", "the same for the targets", parseColumns)
    .addOption(new Option("--decimal <MARK>", "the decimal mark, if it cannot be told").choices(["point", "comma"]))
    .option("--no-progress", "draw no progress bar on a terminal")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, options: EvalOptions) => {
      if (!options.mpi) return runEval(file, options, interruption.signal);
      interruption.isFinal = true;
      const ranks = await joinRanks(options.backend);
      return ranks.together(() => runEval(file, options, interruption.signal, ranks));
    });
  addKernelOptions(command);
  addBoundaryOptions(command);
  addMethodOptions(command);
  addPlotOptions(command);
}

async function runEval(file: string, options: EvalOptions, signal: AbortSignal, ranks?: MpiBackend): Promise<void> {
  const { tolerance, threads, decimal } = options;
  const backend = ranks ?? options.backend;
  const kernel = chooseKernel(options);
  const outputs = chooseOutputs(kernel, options.outputs);
  const boundary = boundaryOf(options, kernel);
  checkTargetOptions(file, options);
  const inputFiles = [file, options.targets ?? file];
  const write = await (ranks
    ? prepareSharedOutput(ranks, options.out, inputFiles, signal)
    : prepareOutput(options.out, inputFiles, signal));
  const plot = await preparePlot(options, { kernel, boundary }, outputs[0], inputFiles, signal);

  const reading = { dimension: kernel.dimension, decimal, signal, ranks };
  const { format, columns } = options;
  const sources = await readSources(file, kernel, { ...reading, format, columns });
  const targets =
    options.targets === undefined
      ? undefined
      : await readInput(options.targets, { ...reading, inputs: {}, columns: options.targetColumns });

  const sum = (wanted: string[], at: Float64Array | undefined, method = methodOf(options)) =>
    withProgressBar(options.progress && !ranks?.rank, (onProgress) =>
      evaluate({
        kernel,
        sources: sources.positions,
        ...sources.inputs,
        ...(at && { targets: at }),
        ...(threads && { threads }),
        boundary,
        outputs: wanted,
        ...method,
        backend,
        signal,
        onProgress,
      }),
    );

  // The energy needs the potential at the atoms, whatever else was asked for.
  const hasEnergy = sources.format === "pqr" && options.kernel === "laplace3d";
  const addsPotential = hasEnergy && !targets && !outputs.includes("potential");
  const result = await sum(addsPotential ? [...outputs, "potential"] : outputs, targets?.positions);
  const own = [sources.count, targets?.count ?? 0];
  const [sourceCount, targetCount] = (await ranks?.reduce(own)) ?? own;
  const atTargets = targets ? ` at ${counted(targetCount, "target")}` : "";
  reportRun(`Summed ${counted(sourceCount, "source")}${atTargets}`, result.info, methodOf(options));
  const warnOnce = (warnings: readonly string[]) =>
    warn(warnings.filter((text) => !result.info.warnings.includes(text)));
  if (hasEnergy) {
    const atAtoms = targets ? await sum(["potential"], undefined) : result;
    if (targets) warnOnce(atAtoms.info.warnings);
    reportCoulombEnergy(sources.inputs.charges, atAtoms.potential);
  }

  const fields = outputs.map((name) => ({ name, components: kernel.outputs[name].components, values: result[name] }));
  await write({ dimension: kernel.dimension, positions: (targets ?? sources).positions, fields });
  await plot?.(sources.positions, async (output, at) => {
    const slice = await sum([output], at, { tolerance: Math.max(tolerance, PLOT_TOLERANCE) });
    warnOnce(slice.info.warnings);
    return slice[output];
  });
}

function checkTargetOptions(file: string, { targets, targetColumns }: EvalOptions): void {
  if (file === STANDARD_STREAM && targets === STANDARD_STREAM) {
    throw new FarfieldError("INVALID_ARGUMENT", "FILE and --targets are both stdin; put one of them in a file.");
  }
  if (targetColumns && targets === undefined) {
    throw new FarfieldError("INVALID_ARGUMENT", "--target-columns has no file to apply to; add --targets.");
  }
}
