import { FarfieldError, quote } from "@farfield/core";
import { evaluate } from "@farfield/fmm";
import { type InputFormat, inputFormats } from "@farfield/io";
import { type Command, Option } from "commander";
import { reportCoulombEnergy } from "../coulomb.js";
import { readInput, STANDARD_STREAM } from "../input.js";
import { KERNELS, type KernelName } from "../kernels.js";
import { counted, reportRun, warn } from "../messages.js";
import { type ColumnPicks, parseColumns, parseCount, parseNames, parseTolerance } from "../option-values.js";
import { prepareOutput } from "../output.js";
import { withProgressBar } from "../progress.js";

interface EvalOptions {
  readonly kernel: KernelName;
  readonly targets?: string;
  readonly outputs?: readonly string[];
  readonly tolerance: number;
  readonly backend: "auto" | "wasm" | "native";
  readonly threads?: number;
  readonly out?: string;
  readonly format?: InputFormat;
  readonly columns?: ColumnPicks;
  readonly targetColumns?: ColumnPicks;
  readonly decimal?: "point" | "comma";
  readonly progress: boolean;
}

const EXAMPLES = `
Examples:
  farfield eval protein.pqr --tolerance 1e-9 -o potential.csv
  farfield eval galaxy.tipsy --outputs potential,gradient -o galaxy.vtp
  farfield eval charges.csv --targets grid.npy -o field.npy`;

export function addEvalCommand(program: Command, signal: AbortSignal): void {
  program
    .command("eval")
    .summary("the potential and field of point sources")
    .description("Sum a kernel over the sources in FILE. For a PQR file, also print the Coulomb energy.")
    .argument("<FILE>", "a table (CSV, TSV or spaces), .npy, .pqr or Tipsy file; - for stdin")
    .option("-o, --out <OUT>", "write a .csv, .npy or .vtp file (default: CSV to stdout)")
    .addOption(new Option("--kernel <NAME>", "the kernel").choices(Object.keys(KERNELS)).default("laplace3d"))
    .option("--targets <FILE>", "the points to evaluate at (default: the sources)")
    .option("--outputs <LIST>", "any of potential,gradient,hessian (default: potential)", parseNames)
    .addOption(
      new Option("--tolerance <T>", "relative L2 error, from 1e-12 to 1e-2")
        .argParser(parseTolerance)
        .default(1e-6, "1e-6"),
    )
    .addOption(new Option("--backend <B>", "where the sums run").choices(["auto", "wasm", "native"]).default("auto"))
    .option("--threads <N>", "how many threads to use (default: one for each core)", parseCount)
    .addOption(new Option("--format <F>", "the format of FILE, if it cannot be told").choices(inputFormats))
    .option("--columns <PICKS>", "columns of FILE by name or number, as in x=east,charge=5", parseColumns)
    .option("--target-columns <PICKS>", "the same for the targets", parseColumns)
    .addOption(new Option("--decimal <MARK>", "the decimal mark, if it cannot be told").choices(["point", "comma"]))
    .option("--no-progress", "draw no progress bar on a terminal")
    .addHelpText("after", EXAMPLES)
    .action((file: string, options: EvalOptions) => runEval(file, options, signal));
}

async function runEval(file: string, options: EvalOptions, signal: AbortSignal): Promise<void> {
  const { tolerance, backend, threads, decimal } = options;
  const kernel = KERNELS[options.kernel]();
  const outputs = chooseOutputs(kernel, options.outputs);
  checkTargetOptions(file, options);
  const write = await prepareOutput(options.out, [file, options.targets ?? file], signal);

  const reading = { dimension: kernel.dimension, decimal, signal };
  const { format, columns } = options;
  const sources = await readInput(file, { ...reading, inputs: kernel.inputs, format, columns });
  const targets =
    options.targets === undefined
      ? undefined
      : await readInput(options.targets, { ...reading, inputs: {}, columns: options.targetColumns });

  const sum = (wanted: typeof outputs, at: Float64Array | undefined) =>
    withProgressBar(options.progress, (onProgress) =>
      evaluate({
        kernel,
        sources: sources.positions,
        ...sources.inputs,
        ...(at && { targets: at }),
        ...(threads && { threads }),
        outputs: wanted,
        tolerance,
        backend,
        signal,
        onProgress,
      }),
    );

  // The energy needs the potential at the atoms, whatever else was asked for.
  const hasEnergy = sources.format === "pqr" && options.kernel === "laplace3d";
  const addsPotential = hasEnergy && !targets && !outputs.includes("potential");
  const result = await sum(addsPotential ? [...outputs, "potential"] : outputs, targets?.positions);
  const atTargets = targets ? ` at ${counted(targets.count, "target")}` : "";
  reportRun(`Summed ${counted(sources.count, "source")}${atTargets}`, result.info, tolerance);
  if (hasEnergy) {
    const atAtoms = targets ? await sum(["potential"], undefined) : result;
    if (targets) warn(atAtoms.info.warnings);
    reportCoulombEnergy(sources.inputs.charges, atAtoms.potential);
  }

  const fields = outputs.map((name) => ({ name, components: kernel.outputs[name].components, values: result[name] }));
  await write({ dimension: kernel.dimension, positions: (targets ?? sources).positions, fields });
}

function chooseOutputs<Name extends string>(
  kernel: { readonly name: string; readonly outputs: Readonly<Record<Name, unknown>> },
  names: readonly string[] | undefined,
): Name[] {
  const known = Object.keys(kernel.outputs);
  const isOutput = (name: string): name is Name => known.includes(name);
  return (names ?? known.slice(0, 1)).map((name) => {
    if (isOutput(name)) return name;
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `--outputs has ${quote(name)}; ${kernel.name} gives ${known.join(", ")}.`,
    );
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
