import type { Pulse } from "@farfield/acoustics";
import { stepOf } from "@farfield/fmm/internal";
import type { Command } from "commander";
import { Destinations } from "../destinations.js";
import { readInput, readMeshInput, STANDARD_STREAM, scaledMesh } from "../input.js";
import type { Interruption } from "../interruption.js";
import { counted, note, warn } from "../messages.js";
import { withProgressBar } from "../progress.js";
import { refuse, sweepOf } from "../scatter/options.js";
import { prepareCheckpoints } from "../transient/checkpoints.js";
import { addTransientOptions, type TransientFlags } from "../transient/options.js";
import { signalsResult, spectrumResult, surfaceResult } from "../transient/results.js";

const EXAMPLES = `
The spectrum is scaled so that without body or flow it is exp(ikr)/(4πr). The time factor is exp(-iωt).

Examples:
  farfield transient ball.stl --source 0,0,1 --wavenumbers 2,4,6 --targets points.csv -o spectrum.csv
  farfield transient wing.msh --source 0,0,0.3 --mach 0.5,0,0 --frequencies 50:500:10 --targets ears.csv --signals ears.wav`;

/** The share of the progress that the march takes. */
const MARCH_SHARE = 0.9;

export function addTransientCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("transient")
    .summary("a pulse of sound scattered by rigid bodies, also in a flow")
    .description("Scatter one pulse from the rigid bodies in a mesh, and find its spectrum and its signals.")
    .argument("<MESH>", "a Gmsh, STL, OBJ, PLY, OFF, .vtp or .tri file; - for stdin")
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: TransientFlags) => runTransient(file, flags, interruption.signal));
  addTransientOptions(command);
}

function summaryOf({ info: { unknowns, steps, timeStep, seconds, method, scheme, bytes } }: Pulse): string {
  const manner = `Burton and Miller's equation, ${scheme} basis, ${method} sums, about ${Math.ceil(bytes / 1e6)} MB`;
  return `Marched ${counted(unknowns, "triangle")} through ${counted(steps, "step")} of ${timeStep.toPrecision(3)} s in ${seconds.toFixed(1)} s: ${manner}`;
}

async function readTargets(
  file: string,
  flags: TransientFlags,
  signal: AbortSignal,
): Promise<Float64Array | undefined> {
  const { targets: path, targetColumns: columns, decimal, out, outputs, signals, signalsPlot, spectrumPlot } = flags;
  if (path === undefined) {
    if ([columns, decimal, out, outputs, signals, signalsPlot, spectrumPlot].some((flag) => flag !== undefined))
      refuse("There are no points to find the field at; add --targets.");
    return undefined;
  }
  if (file === STANDARD_STREAM && path === file) refuse("The mesh and the targets cannot both come from stdin.");
  return (await readInput(path, { dimension: 3, inputs: {}, columns, decimal, signal })).positions;
}

async function runTransient(file: string, flags: TransientFlags, signal: AbortSignal): Promise<void> {
  if (!flags.wavenumbers && !flags.frequencies) refuse("No frequency is given; add --wavenumbers or --frequencies.");
  const [sweep, inputs] = [
    sweepOf({ wavenumber: flags.wavenumbers, frequency: flags.frequencies }),
    [file, flags.targets ?? file],
  ];
  const [destinations, warnings] = [new Destinations(inputs, signal), new Set<string>()];
  const job = { flags, sweep, destinations, inputs, warnings, targets: await readTargets(file, flags, signal) };
  const results = [await spectrumResult(job), await signalsResult(job), await surfaceResult(job)].filter(
    (result) => result !== undefined,
  );
  if (results.length === 0) refuse("No result is asked for; add --targets, --series or --plot.");
  const openCheckpoints = await prepareCheckpoints(flags, destinations, signal);

  const { mach, speedOfSound, tolerance, maxSteps, method, split, backend, threads, scale } = flags;
  const problem = {
    mesh: scaledMesh(await readMeshInput(file, { format: flags.format, repair: false, signal }), scale),
    source: flags.source.map((x) => scale * x),
    [sweep.name === "frequency" ? "highestFrequency" : "highestWavenumber"]: Math.max(...sweep.values),
    ...{ mach, speedOfSound, tolerance, maxSteps, method, split, backend, threads, signal },
  };
  const [{ scatterPulse }, checkpoints] = [await import("@farfield/acoustics"), await openCheckpoints?.(problem)];
  const [writers, failures] = [[] as (() => Promise<void>)[], [] as unknown[]];
  const pulse = await withProgressBar(flags.progress, async (onProgress) => {
    const watched = { ...problem, ...stepOf({ signal, onProgress }, 0, MARCH_SHARE), onStep: checkpoints?.onStep };
    const own = await scatterPulse(watched, checkpoints?.saved).finally(checkpoints?.finish);
    try {
      for (const [index, result] of results.entries()) {
        const [from, to] = [index, index + 1].map((done) => MARCH_SHARE + ((1 - MARCH_SHARE) * done) / results.length);
        // One result that fails must not cost the others their march.
        await result(own, stepOf({ signal, onProgress }, from, to)).then(
          (write) => writers.push(write),
          (error) => (signal.aborted ? Promise.reject(error) : failures.push(error)),
        );
      }
      return own;
    } finally {
      own.dispose();
    }
  });
  note(summaryOf(pulse));
  warn([...pulse.info.warnings, ...warnings]);
  for (const write of writers) await write().catch((error) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}
