import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { addBubblesCommand } from "./commands/bubbles.js";
import { addCapacitanceCommand } from "./commands/capacitance.js";
import { addEegCommand } from "./commands/eeg.js";
import { addEvalCommand } from "./commands/eval.js";
import { addGravityCommand } from "./commands/gravity.js";
import { addScatterCommand } from "./commands/scatter.js";
import { addSmoothCommand } from "./commands/smooth.js";
import { addTerrainCommand } from "./commands/terrain.js";
import { addTransientCommand } from "./commands/transient.js";
import { addVolumeCommand } from "./commands/volume.js";
import { addVortexCommand } from "./commands/vortex.js";
import { EXIT_BAD_INPUT, reportFailure } from "./failure.js";
import { Interruption } from "./interruption.js";

const { version }: { version: string } = createRequire(import.meta.url)("../package.json");

/** A failed write also reaches its callback, which deals with it. Without a listener, the event would end the process. */
function ignoreStreamError(): void {}

/**
 * Runs the `farfield` command on this process's standard streams.
 *
 * @param argv The arguments after the command's name, such as `["eval", "protein.pqr"]`.
 * @returns The exit status: 0, 1 for a failed job, 2 for bad usage or input, or 128 plus the number of a signal.
 */
export async function main(argv: readonly string[]): Promise<number> {
  const interruption = new Interruption();
  const program = new Command("farfield")
    .description(
      "Fast multipole sums on particle files, boundary elements on meshes, scattered sound, smooth surfaces, " +
        "the gravity of density models, vortex flows, bubbles, and volume potentials.",
    )
    .version(version)
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  for (const add of [
    addEvalCommand,
    addCapacitanceCommand,
    addEegCommand,
    addScatterCommand,
    addTransientCommand,
    addSmoothCommand,
    addGravityCommand,
    addTerrainCommand,
    addVortexCommand,
    addBubblesCommand,
    addVolumeCommand,
  ])
    add(program, interruption);

  for (const stream of [process.stdout, process.stderr]) {
    stream.off("error", ignoreStreamError).on("error", ignoreStreamError);
  }
  try {
    await program.parseAsync(argv, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    if (interruption.exitStatus === undefined) return reportFailure(error);
    process.stderr.write("Interrupted.\n");
    return interruption.exitStatus;
  } finally {
    interruption.dispose();
  }
}
