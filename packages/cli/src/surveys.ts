// What `gravity` and `terrain` share: their options, their ranks, and how they report.
import type { MpiBackend } from "@farfield/backend-mpi";
import { FarfieldError, type Progress, quote } from "@farfield/core";
import type { GravityInfo, GravityOutput } from "@farfield/gravity";
import { gridOfPoints, readStations } from "@farfield/io";
import type { FieldMapOptions } from "@farfield/plot";
import { type Command, Option } from "commander";
import { Destinations } from "./destinations.js";
import { readWith, STANDARD_STREAM } from "./input.js";
import type { Interruption } from "./interruption.js";
import { counted, note, warn } from "./messages.js";
import {
  addRunOptions,
  type ColumnPicks,
  parseColumns,
  parseNames,
  parseNumber,
  parseTolerance,
  type RunFlags,
} from "./option-values.js";
import { withProgressBar } from "./progress.js";
import { joinRanks } from "./ranks.js";

export interface SurveyFlags extends RunFlags {
  readonly out?: string;
  readonly plot?: string;
  readonly outputs?: readonly string[];
  readonly tolerance: number;
  readonly noData?: number;
  readonly columns?: ColumnPicks;
  readonly decimal?: "point" | "comma";
  readonly mpi?: boolean;
}

/** A job whose destinations have been checked. */
export interface Survey<Output extends GravityOutput> {
  readonly signal: AbortSignal;
  /** `area` is the west, south, width and height of the model. */
  readStations(path: string, area: readonly number[]): Promise<Float64Array>;
  /** Runs a sum with the common options, and reports and writes what it finds. */
  finish(
    sum: (options: {
      outputs: Output[];
      tolerance: number;
      backend: RunFlags["backend"] | MpiBackend;
      threads: number | undefined;
      signal: AbortSignal;
      onProgress(progress: Progress): void;
    }) => Promise<Record<Output, Float64Array> & { stations: Float64Array; info: GravityInfo }>,
  ): Promise<void>;
}

function noDataOption(marks: string): Option {
  const option = new Option("--no-data <V>", `the value that marks ${marks}, besides nan`).argParser((text) => {
    if (/^nan$/i.test(text)) return Number.NaN;
    return parseNumber(text);
  });
  // Commander takes any option that starts with "no" for the negation of another.
  option.negate = false;
  return option;
}

export function addSurveyOptions(command: Command, outputs: string, marks: string): void {
  command
    .option("-o, --out <OUT>", "write a .csv, .npy, .vtp or UBC .grv file (default: CSV to stdout)")
    .option("--outputs <NAMES>", `${outputs} (default: gz)`, parseNames)
    .addOption(
      new Option("--tolerance <T>", "the relative error, from 1e-12 to 1e-2")
        .argParser(parseTolerance)
        .default(1e-6, "1e-6"),
    )
    .addOption(noDataOption(marks))
    .option("--plot <FILE>", "draw a map of the first output in a .png or .svg file")
    .option("--columns <PICKS>", "columns of a table of stations, as in x=east,y=north,z=3", parseColumns)
    .addOption(
      new Option("--decimal <MARK>", "a table's decimal mark, if it cannot be told").choices(["point", "comma"]),
    )
    .option("--mpi", "share the work among the processes that mpirun or srun started");
  addRunOptions(command);
}

const GROUPS: Readonly<Record<string, (name: string) => boolean>> = {
  vector: ({ length }) => length === 2,
  tensor: ({ length }) => length === 3,
};

function chooseOutputs<Output extends GravityOutput>(names: readonly string[], offered: readonly Output[]): Output[] {
  const chosen = names.flatMap((name) => {
    // The tensor is symmetric.
    const own = /^g[xyz]{2}$/.test(name) ? [...name].sort().join("") : name;
    const found = offered.filter(Object.hasOwn(GROUPS, name) ? GROUPS[name] : (output) => output === own);
    if (found.length > 0) return found;
    throw new FarfieldError("INVALID_ARGUMENT", `--outputs has ${quote(name)}; choose among ${offered.join(", ")}.`);
  });
  return [...new Set(chosen)];
}

const unitOf = ({ length }: GravityOutput) => (length === 2 ? "mGal" : length === 3 ? "Eötvös" : "J/kg");

/** Stations on a grid are drawn as its cells, and any others as dots. */
function mapOf(name: GravityOutput, stations: Float64Array, values: Float64Array): FieldMapOptions {
  const [unit, metres] = stations.some((x, at) => at % 3 < 2 && Math.abs(x) >= 1e4) ? ["km", 1000] : ["m", 1];
  const page = {
    title: name,
    x: { label: `east (${unit})` },
    y: { label: `north (${unit})` },
    color: { label: unitOf(name) },
  };
  const points = stations.map((x, at) => (at % 3 === 2 ? values[(at - 2) / 3] : x / metres));
  const found = gridOfPoints(points);
  if (
    typeof found === "string" ||
    Math.max(found.columns, found.rows) > 4096 ||
    Math.min(found.columns, found.rows) < 2
  )
    return { ...page, points: points.filter((_, at) => at % 3 < 2), values };
  const { west, south, cellWidth, cellHeight, columns, rows, elevations } = found;
  const grid = { x: [west, west + columns * cellWidth], y: [south, south + rows * cellHeight], columns, rows };
  return { ...page, grid, values: elevations };
}

/** Stations and a model in different systems of coordinates give a field of all but zero. */
function doubtsAbout(stations: Float64Array, [west, south, width, height]: readonly number[]): string[] {
  let nearest = Infinity;
  for (let at = 0; at < stations.length; at += 3)
    nearest = Math.min(nearest, Math.hypot(stations[at] - west - width / 2, stations[at + 1] - south - height / 2));
  if (stations.length === 0 || nearest < 20 * Math.max(width, height)) return [];
  return [
    `The nearest station is ${Number((nearest / 1000).toPrecision(3))} km from the model; check that both have the same coordinates, east first.`,
  ];
}

function report(info: GravityInfo, stations: number, tolerance: number, ranks: MpiBackend | undefined): void {
  const detail = info.order
    ? ` of order ${info.order}`
    : info.iterations
      ? ` with ${counted(info.iterations, "iteration")}`
      : "";
  const workers = `${ranks ? `${counted(ranks.size, "rank")} of ` : ""}${counted(info.threads, "thread")}`;
  const subject = `${counted(info.cells, "cell")} at ${counted(stations, "station")}`;
  note(
    `Summed ${subject} in ${info.seconds.toFixed(2)} s: ${info.method}${detail}, ${info.backend} backend, ${workers}`,
  );
  note(
    `Estimated relative error: ${info.estimatedError ? info.estimatedError.toExponential(1) : 0} (tolerance ${tolerance.toExponential()})`,
  );
  warn(info.warnings);
}

/** Runs a job, under `--mpi` on every rank. All of them read the files, and the first one writes. */
export async function runSurvey<Output extends GravityOutput>(
  {
    flags,
    inputs,
    offered,
    interruption,
  }: { flags: SurveyFlags; inputs: readonly string[]; offered: readonly Output[]; interruption: Interruption },
  job: (survey: Survey<Output>) => Promise<void>,
): Promise<void> {
  const [{ signal }, { tolerance, threads, columns, decimal }] = [interruption, flags];
  const piped = inputs.filter((path) => path === STANDARD_STREAM).length;
  if (piped > (flags.mpi ? 0 : 1))
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `${flags.mpi ? "Ranks cannot share stdin" : "Only one input can be stdin"}; name a file.`,
    );
  interruption.isFinal = Boolean(flags.mpi);
  const ranks = flags.mpi ? await joinRanks(flags.backend) : undefined;
  const start = async () => {
    const outputs = chooseOutputs(flags.outputs ?? ["gz"], offered);
    const destinations = ranks?.rank ? undefined : new Destinations(inputs, signal);
    const write = await destinations?.stations(flags.out, outputs);
    const draw = flags.plot === undefined ? undefined : await destinations?.picture(flags.plot);
    await job({
      signal,
      async readStations(path, area) {
        const options = { columns, decimal, signal };
        const { stations, warnings } = await readWith(readStations, path, options);
        warn([...warnings, ...doubtsAbout(stations, area)]);
        return stations;
      },
      async finish(sum) {
        const result = await withProgressBar(flags.progress && !ranks?.rank, (onProgress) =>
          sum({ outputs, tolerance, backend: ranks ?? flags.backend, threads, signal, onProgress }),
        );
        const { stations: positions, info } = result;
        report(info, positions.length / 3, tolerance, ranks);
        await write?.({
          dimension: 3,
          positions,
          fields: outputs.map((name) => ({ name, components: [""], values: result[name] })),
        });
        await draw?.(({ fieldMap }) => fieldMap(mapOf(outputs[0], positions, result[outputs[0]])));
      },
    });
  };
  await (ranks ? ranks.together(start) : start());
}
