/** What passes between the benchmark and a program that it times. docs/benchmark.md describes it for peers. */
import { join } from "node:path";

export const PHASES = ["cold", "first", "repeat"] as const;
/** Phases that run only on request, and only for Farfield: the plain sum, and many densities in one call. */
export const OWN_PHASES = ["direct", "many"] as const;
export const ALL_PHASES = [...PHASES, ...OWN_PHASES] as const;
export type Phase = (typeof ALL_PHASES)[number];

/** How many densities the phase `many` has. */
export const DENSITIES = 16;

/** One timed evaluation, which gets a process of its own. */
export interface Job {
  folder: string;
  case: string;
  kernel: string;
  /** The argument of the kernel's factory, as JSON. */
  parameters: string;
  points: number;
  tolerance: number;
  threads: number;
  /** A cold run is a `first` whose cache folder is empty. */
  mode: Exclude<Phase, "cold">;
  cache: string;
}

export interface Timing {
  name: string;
  seconds: number;
  /** In the phase `many`, the time of the same densities one by one. */
  separateSeconds?: number | undefined;
  peakBytes?: number | undefined;
  settings?: string | undefined;
  /** Seconds by stage. */
  stages?: Record<string, number> | undefined;
  notes?: string[] | undefined;
}

export interface Refusal {
  name: string;
  unsupported: string;
}

export type Report = Timing | Refusal;

export const reportPath = (folder: string): string => join(folder, "report.json");
export const arrayPath = (folder: string, name: string): string => join(folder, `${name}.f64`);
/** The strengths for the untimed evaluation that comes before a repeat. */
export const warmUpName = (input: string): string => `${input}-warm-up`;

/** A job travels in the environment: any language can read that, and no path has to be quoted for a shell. */
export function jobToEnvironment(job: Job): Record<string, string> {
  return {
    FARFIELD_BENCH_FOLDER: job.folder,
    FARFIELD_BENCH_CASE: job.case,
    FARFIELD_BENCH_KERNEL: job.kernel,
    FARFIELD_BENCH_PARAMETERS: job.parameters,
    FARFIELD_BENCH_POINTS: String(job.points),
    FARFIELD_BENCH_TOLERANCE: String(job.tolerance),
    FARFIELD_BENCH_THREADS: String(job.threads),
    FARFIELD_BENCH_MODE: job.mode,
    FARFIELD_CACHE_DIR: job.cache,
    OMP_NUM_THREADS: String(job.threads),
  };
}

export function jobFromEnvironment(environment: NodeJS.ProcessEnv): Job {
  const read = (name: string): string => {
    const value = environment[name];
    if (value === undefined) throw new Error(`${name} is not set; this program is started by the benchmark.`);
    return value;
  };
  return {
    folder: read("FARFIELD_BENCH_FOLDER"),
    case: read("FARFIELD_BENCH_CASE"),
    kernel: read("FARFIELD_BENCH_KERNEL"),
    parameters: read("FARFIELD_BENCH_PARAMETERS"),
    points: Number(read("FARFIELD_BENCH_POINTS")),
    tolerance: Number(read("FARFIELD_BENCH_TOLERANCE")),
    threads: Number(read("FARFIELD_BENCH_THREADS")),
    mode: (["repeat", ...OWN_PHASES] as const).find((mode) => mode === read("FARFIELD_BENCH_MODE")) ?? "first",
    cache: read("FARFIELD_CACHE_DIR"),
  };
}

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
const isPositive = (value: unknown): value is number => Number.isFinite(value) && Number(value) > 0;
const isTextList = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isStageTable = (value: unknown): value is Record<string, number> =>
  isObject(value) && Object.values(value).every(Number.isFinite);

function parseObject(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    if (isObject(value)) return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new Error(`report.json must hold a JSON object, but begins ${JSON.stringify(text.slice(0, 60))}.`);
}

export function parseReport(text: string): Report {
  const report = parseObject(text);
  function required<Value>(key: string, fits: (value: unknown) => value is Value, kind: string): Value {
    const value = report[key];
    if (!fits(value)) throw new Error(`"${key}" in report.json must be ${kind}, but is ${JSON.stringify(value)}.`);
    return value;
  }
  const optional = <Value>(key: string, fits: (value: unknown) => value is Value, kind: string) =>
    key in report ? required(key, fits, kind) : undefined;

  const name = required("name", isText, "text");
  const unsupported = optional("unsupported", isText, "text");
  if (unsupported) return { name, unsupported };
  return {
    name,
    seconds: required("seconds", isPositive, "a positive number"),
    separateSeconds: optional("separateSeconds", isPositive, "a positive number"),
    peakBytes: optional("peakBytes", isPositive, "a positive number"),
    settings: optional("settings", isText, "text"),
    stages: optional("stages", isStageTable, "an object of numbers"),
    notes: optional("notes", isTextList, "a list of text"),
  };
}
