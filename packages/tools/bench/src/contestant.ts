import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Job, jobToEnvironment, parseReport, type Report, reportPath } from "./protocol.js";

export const BACKENDS = ["auto", "native", "wasm"] as const;
export type BackendName = (typeof BACKENDS)[number];

/** A program to time. Farfield's own runs speak the same protocol as a peer, so both are measured alike. */
export interface Contestant {
  /** Its name until it reports one. */
  label: string;
  isPeer: boolean;
  start(options: SpawnOptions): ChildProcess;
}

const KEPT_OUTPUT = 2000;

/** `method` is `auto`, a scheme, or a scheme and a traversal such as `harmonic/dual`. */
export const farfieldName = (backend: string, method: string): string =>
  `Farfield ${backend}${method === "auto" ? "" : ` ${method}`}`;

export function farfieldContestant(backend: BackendName, method = "auto"): Contestant {
  const program = fileURLToPath(new URL("./farfield-run.js", import.meta.url));
  return {
    label: farfieldName(backend, method),
    isPeer: false,
    start: (options) => spawn(process.execPath, [program, backend, method], options),
  };
}

/** The shell gets `command` exactly as it was typed; nothing is added to it. */
export function peerContestant(command: string): Contestant {
  return { label: command, isPeer: true, start: (options) => spawn(command, { ...options, shell: true }) };
}

/** Runs one job in a new process. What the program prints is shown only if it fails. */
export async function runJob(contestant: Contestant, job: Job): Promise<Report> {
  const child = contestant.start({
    env: { ...process.env, ...jobToEnvironment(job) },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => {
      output = (output + text).slice(-KEPT_OUTPUT);
    });
  }
  const [status, signal] = await once(child, "close");
  const failure = (cause: string) => new Error(`${cause}\n${output}`.trim());
  if (status !== 0) throw failure(signal ? `It was ended by ${signal}.` : `It exited with status ${status}.`);
  if (!existsSync(reportPath(job.folder))) throw failure("It wrote no report.json.");
  return parseReport(readFileSync(reportPath(job.folder), "utf8"));
}
