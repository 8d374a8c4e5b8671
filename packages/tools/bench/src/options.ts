import { availableParallelism } from "node:os";
import { schemeNames, traversalNames } from "@farfield/fmm";
import { Command, InvalidArgumentError } from "commander";
import { cases } from "./cases.js";
import { BACKENDS, type BackendName } from "./contestant.js";
import { ALL_PHASES, PHASES, type Phase } from "./protocol.js";

export interface Options {
  cases: string[];
  points?: number[];
  tolerance?: number[];
  backend: BackendName[];
  scheme: string[];
  threads: number[];
  phases: Phase[];
  runs: number;
  peer?: string[];
  json?: string;
  chart?: string;
  small?: boolean;
  limits?: boolean;
  moves?: boolean;
  cells?: boolean;
  ranks?: boolean;
  gpu?: boolean;
  d3?: boolean;
  eeg?: boolean;
  gravity?: boolean;
  vortices?: boolean;
  bubbles?: boolean;
  transient?: boolean;
  volumes?: boolean;
  waves?: boolean;
}

function listOf<Item>(parseItem: (text: string) => Item): (text: string) => Item[] {
  return (text) => [...new Set(text.split(",").map((item) => parseItem(item.trim())))];
}

function oneOf<Name extends string>(names: readonly Name[]): (text: string) => Name {
  return (text) => {
    const found = names.find((name) => name === text);
    if (!found) throw new InvalidArgumentError(`"${text}" is not one of ${names.join(", ")}.`);
    return found;
  };
}

const METHODS = [
  "auto",
  ...schemeNames.flatMap((name) => [name, ...traversalNames.map((traversal) => `${name}/${traversal}`)]),
];

function parseCount(text: string): number {
  const count = Number(text);
  if (!Number.isSafeInteger(count) || count < 1) {
    throw new InvalidArgumentError(`"${text}" is not a positive whole number.`);
  }
  return count;
}

function parseTolerance(text: string): number {
  const tolerance = Number(text);
  if (!(tolerance > 0 && tolerance < 1)) throw new InvalidArgumentError(`"${text}" is not a number between 0 and 1.`);
  return tolerance;
}

function addPeer(command: string, earlier: string[] = []): string[] {
  if (command.trim() === "") throw new InvalidArgumentError("The command is empty.");
  return [...earlier, command];
}

/** Reads the command line. Bad usage ends the process with status 2. */
export function parseOptions(argv: readonly string[]): Options {
  const caseNames = cases.map(({ name }) => name);
  return new Command("pnpm bench")
    .description("Time Farfield, and any peers, on the same points. Lists are separated by commas.")
    .option("--cases <list>", "what to sum", listOf(oneOf(caseNames)), caseNames)
    .option("--points <list>", "point counts, such as 1e6,1e7 (default: the case's own)", listOf(parseCount))
    .option("--tolerance <list>", "error bounds (default: the case's own)", listOf(parseTolerance))
    .option("--backend <list>", `from ${BACKENDS.join(", ")}`, listOf(oneOf(BACKENDS)), ["auto"])
    .option("--scheme <list>", "such as surface,harmonic,harmonic/dual", listOf(oneOf(METHODS)), ["auto"])
    .option("--threads <list>", "thread counts", listOf(parseCount), [availableParallelism()])
    .option("--phases <list>", `what to time, from ${ALL_PHASES.join(", ")}`, listOf(oneOf(ALL_PHASES)), [...PHASES])
    .option("--runs <count>", "runs of each phase, of which the fastest counts", parseCount, 3)
    .option("--peer <command>", "a shell command to time as well; may be repeated", addPeer)
    .option("--json <file>", "also write every run to this file")
    .option("--chart <file>", "draw the first case's time against its error, as .svg or .png")
    .option("--small", "time small problems against direct sums, in place of the cases")
    .option("--limits", "give each stage's share of the processor's limit, in place of the cases")
    .option("--cells", "time periodic cells and walls against open space, in place of the cases")
    .option("--ranks", "time MPI ranks against threads, and measure what they hold and send, in place of the cases")
    .option("--gpu", "time the graphics card against the processor alone, in place of the cases")
    .option("--d3", "time the many-body force against d3's, in place of the cases")
    .option("--eeg", "time a head's fast solve against its dense one, and on a finer mesh, in place of the cases")
    .option("--gravity", "time prisms as elements against the prism sum, and a large terrain, in place of the cases")
    .option("--vortices", "time vortices against charges, by each scheme, and as elements, in place of the cases")
    .option("--bubbles", "time a step of a small and of a large cloud of bubbles, in place of the cases")
    .option("--transient", "time the fast march in time against the direct one, in place of the cases")
    .option("--waves", "time spheres of many wavelengths beside each peer, and their growth, in place of the cases")
    .option("--volumes", "time a volume potential beside each peer, and on a larger tree, in place of the cases")
    .option("--moves", "time Monte Carlo moves against direct updates, in place of the cases")
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse(argv, { from: "user" })
    .opts<Options>();
}
