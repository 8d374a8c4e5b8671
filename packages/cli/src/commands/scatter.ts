import type { Scattering, ScatteringProblem } from "@farfield/acoustics";
import { stepOf } from "@farfield/fmm/internal";
import type { Command } from "commander";
import { Destinations } from "../destinations.js";
import { readMeshInput, STANDARD_STREAM, scaledMesh } from "../input.js";
import type { Interruption } from "../interruption.js";
import { counted, note, warn } from "../messages.js";
import { withProgressBar } from "../progress.js";
import { adaptedMeshResult, adaptedSolutions, addAdaptOptions } from "../scatter/adapt.js";
import { directivityResult } from "../scatter/directivity.js";
import {
  addScatterOptions,
  refuse,
  type ScatterFlags,
  type Sweep,
  surfaceOf,
  sweepOf,
  wavesOf,
} from "../scatter/options.js";
import { surfaceResult, targetResult } from "../scatter/results.js";

const EXAMPLES = `
Examples:
  farfield scatter ball.stl --wavenumber 4 --surface soft --direction 0,0,-1 --targets points.csv -o field.csv
  farfield scatter head.ply --scale 1e-3 --frequency 2000 --surface hard --source 0,500,0 --plot head.png
  farfield scatter plate.stl --wavenumber 5 --surface soft --direction 0,0,-1 --adapt 2000 --adapted-mesh fitted.msh
  farfield scatter panel.msh --frequency 250:1000:4 --impedance 2+1i --direction 1,0,0 --directivity-plot lobes.png`;

/** The share of each frequency's progress that its solve takes. */
const SOLVE_SHARE = 0.9;

export function addScatterCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("scatter")
    .summary("sound scattered by the bodies and screens in a mesh")
    .description("Scatter plane waves and point sources from a mesh. The time factor is exp(-iωt).")
    .argument("<MESH>", "a Gmsh, STL, OBJ, PLY, OFF, .vtp or .tri file; - for stdin")
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: ScatterFlags) => runScatter(file, flags, interruption.signal));
  addScatterOptions(command);
  addAdaptOptions(command);
}

/** The solution at each frequency in turn. */
async function solutionsOf(problem: ScatteringProblem, { name, values }: Sweep): Promise<AsyncIterable<Scattering>> {
  const { scatterSweep } = await import("@farfield/acoustics");
  return scatterSweep({ ...problem, ...(name === "frequency" ? { frequencies: values } : { wavenumbers: values }) });
}

function summaryOf({ mesh, info }: Scattering, label: string): string {
  const [all, onScreens] = [mesh.triangles.length / 3, info.screenTriangles];
  const screens =
    onScreens === 0 ? "" : ` (${onScreens === all ? "all" : onScreens.toLocaleString("en-US")} on thin screens)`;
  const work = `${counted(info.unknowns, "unknown")}, ${counted(info.iterations, "iteration")}`;
  return `Solved ${label} on ${counted(all, "triangle")}${screens} in ${info.seconds.toFixed(2)} s: ${work}`;
}

async function runScatter(file: string, flags: ScatterFlags, signal: AbortSignal): Promise<void> {
  const [sweep, surface, incident] = [sweepOf(flags), surfaceOf(flags), wavesOf(flags)];
  if (file === STANDARD_STREAM && flags.targets === file)
    refuse("The mesh and the targets cannot both come from stdin.");
  const job = { flags, sweep, signal, destinations: new Destinations([file, flags.targets ?? file], signal) };
  const wanted = [
    await adaptedMeshResult(job),
    await targetResult(job),
    await surfaceResult(job),
    await directivityResult(job),
  ];
  const results = wanted.filter((result) => result !== undefined);
  if (results.length === 0) refuse("No result is asked for; add --targets, --surface-fields, --directivity or a plot.");

  const mesh = scaledMesh(await readMeshInput(file, { format: flags.format, repair: false, signal }), flags.scale);
  const { speedOfSound, formulation, edgesPerWavelength, tolerance, maxIterations, diagonalScaling } = flags;
  const problem = {
    ...{ mesh, surface, incident, speedOfSound, formulation, edgesPerWavelength, tolerance, maxIterations },
    ...{ diagonalScaling, assembly: flags.assembly, backend: flags.backend, threads: flags.threads, signal },
  };
  const [summaries, notes, warnings] = [[] as string[], [] as string[], new Set<string>()];
  const solving = withProgressBar(flags.progress, async (onProgress) => {
    const { length } = sweep.values;
    const onSolving: typeof onProgress = ({ stage, fraction }) =>
      onProgress({ stage, fraction: SOLVE_SHARE * fraction + ((1 - SOLVE_SHARE) * summaries.length) / length });
    const watched = { ...problem, onProgress: onSolving };
    const sounds = flags.adapt ? adaptedSolutions(watched, job, notes) : await solutionsOf(watched, sweep);
    for await (const sound of sounds) {
      const [done, share] = [summaries.length, (1 - SOLVE_SHARE) / results.length];
      for (const warning of sound.info.warnings) warnings.add(warning);
      for (const [index, result] of results.entries()) {
        const [from, to] = [index, index + 1].map((step) => (done + SOLVE_SHARE + step * share) / length);
        for (const warning of await result.add(sound, stepOf({ signal, onProgress }, from, to))) warnings.add(warning);
      }
      summaries.push(summaryOf(sound, sweep.labelOf(done)));
    }
  });
  // What a sweep has finished is written even if a later frequency fails.
  await solving.catch((error) => {
    if (summaries.length === 0 || signal.aborted) throw error;
    warnings.add(`The sweep ends after ${summaries.length} of its ${sweep.values.length} values.`);
  });
  for (const summary of [...notes, ...summaries]) note(summary);
  warn([...warnings]);
  for (const result of results) await result.write();
  await solving;
}
