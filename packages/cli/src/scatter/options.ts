// The options of `farfield scatter`, and the problem that they describe.
import type { IncidentWave, SurfaceCondition } from "@farfield/acoustics";
import { type ComplexNumber, FarfieldError } from "@farfield/core";
import { type MeshFormat, meshFormats } from "@farfield/io";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  type ColumnPicks,
  parseColumns,
  parseComplex,
  parseCount,
  parseNames,
  parseNumber,
  parsePositive,
} from "../option-values.js";
import { addSurfaceOptions, type SurfaceFlags } from "../surfaces.js";
import type { AdaptFlags } from "./adapt.js";

/** A direction or a place, and its wave's amplitude. */
interface WaveFlag {
  readonly vector: readonly number[];
  readonly amplitude: number | ComplexNumber;
}

export const PLANES = ["xy", "yz", "zx"] as const;

export interface ScatterFlags extends SurfaceFlags, AdaptFlags {
  readonly wavenumber?: readonly number[];
  readonly frequency?: readonly number[];
  readonly speedOfSound: number;
  readonly scale: number;
  readonly surface?: "soft" | "hard" | "impedance";
  readonly impedance?: number | ComplexNumber;
  readonly direction?: readonly WaveFlag[];
  readonly source?: readonly WaveFlag[];
  readonly targets?: string;
  readonly targetColumns?: ColumnPicks;
  readonly decimal?: "point" | "comma";
  readonly outputs?: readonly string[];
  readonly surfaceFields?: string;
  readonly directivity?: string;
  readonly directivityPlot?: string;
  readonly plane?: (typeof PLANES)[number];
  readonly angles?: number;
  readonly formulation: "combined" | "single-layer";
  readonly edgesPerWavelength?: number;
  readonly tolerance: number;
  readonly maxIterations?: number;
  readonly diagonalScaling: boolean;
  readonly format?: MeshFormat;
}

const [MOST_FREQUENCIES, MOST_ANGLES] = [10_000, 36_000];

/** "100,250" as it stands, and "100:400:4" as 100, 200, 300 and 400. Repeating the option adds to the list. */
export function parseSweep(text: string, earlier: readonly number[] = []): number[] {
  const values = text.split(",").flatMap((item) => {
    const parts = item.split(":");
    if (parts.length === 1) return parsePositive(item);
    if (parts.length !== 3 || !/^\d+$/.test(parts[2]) || Number(parts[2]) < 2)
      throw new InvalidArgumentError("A range must be FROM:TO:COUNT, with a count of at least 2.");
    const [from, to, count] = parts.map(parsePositive);
    const at = (index: number) => Number((from + ((to - from) * index) / (count - 1)).toPrecision(15));
    return Array.from({ length: Math.min(count, MOST_FREQUENCIES + 1) }, (_, index) => at(index));
  });
  if (earlier.length + values.length <= MOST_FREQUENCIES) return [...new Set([...earlier, ...values])];
  throw new InvalidArgumentError(`A sweep has at most ${MOST_FREQUENCIES} values.`);
}

/** "1,0,0", or "1,0,0,2-1i" with an amplitude. Repeating the option adds a wave. */
function parseWave(text: string, earlier: readonly WaveFlag[] = []): WaveFlag[] {
  const parts = text.split(",");
  if (parts.length !== 3 && parts.length !== 4)
    throw new InvalidArgumentError("It must be three numbers, such as 1,-1,0.5, which an amplitude may follow.");
  return [...earlier, { vector: parts.slice(0, 3).map(parseNumber), amplitude: parseComplex(parts[3] ?? "1") }];
}

function parsePlaneWave(text: string, earlier: readonly WaveFlag[] = []): WaveFlag[] {
  const waves = parseWave(text, earlier);
  if (waves[earlier.length].vector.some(Boolean)) return waves;
  throw new InvalidArgumentError("A direction cannot be zero.");
}

function parseAngles(text: string): number {
  if (parseCount(text) >= 2 && Number(text) <= MOST_ANGLES) return Number(text);
  throw new InvalidArgumentError(`It must be from 2 to ${MOST_ANGLES}.`);
}

export function addScatterOptions(command: Command): void {
  const choice = (flags: string, text: string, names: readonly string[]) => new Option(flags, text).choices(names);
  command
    .option("-o, --out <OUT>", "write the field at the targets as .csv, .npy or .vtp (default: CSV to stdout)")
    .option("--wavenumber <K>", "radians for each metre; K1,K2,… or FROM:TO:COUNT is a sweep", parseSweep)
    .addOption(new Option("--frequency <HZ>", "the same in hertz").argParser(parseSweep).conflicts("wavenumber"))
    .option("--speed-of-sound <C>", "in metres a second", parsePositive, 343)
    .option("--scale <F>", "metres for each unit of the mesh, the targets and the sources", parsePositive, 1)
    .addOption(choice("--surface <S>", "soft has no pressure, and hard no velocity", ["soft", "hard", "impedance"]))
    .option("--impedance <Z>", "the surface's impedance ÷ ρc, such as 2 or 2+0.5i", parseComplex)
    .option("--direction <X,Y,Z>", "a plane wave exp(ik d·x); repeat it for several", parsePlaneWave)
    .option("--source <X,Y,Z>", "a point source exp(ikr)/(4πr); a fourth number is a wave's amplitude", parseWave)
    .option("--targets <FILE>", "the points to find the field at")
    .option("--outputs <LIST>", "scattered, total or both (default: scattered)", parseNames)
    .option("--target-columns <PICKS>", "columns of the targets by name or number, as in x=east,z=3", parseColumns)
    .addOption(choice("--decimal <MARK>", "their decimal mark, if it cannot be told", ["point", "comma"]))
    .option("--surface-fields <FILE>", "write the pressure on the mesh and its normal derivative as .vtp or .msh")
    .option("--directivity <FILE>", "write the far field around a circle as .csv or .npy; - for stdout")
    .option("--directivity-plot <FILE>", "draw its level in a .png or .svg file")
    .addOption(choice("--plane <P>", "the circle's plane (default: one that holds the first wave)", PLANES))
    .option("--angles <N>", "the directions on the circle (default: 360)", parseAngles)
    .addOption(choice("--formulation <F>", "the integral equation", ["combined", "single-layer"]).default("combined"))
    .option("--edges-per-wavelength <N>", "split triangles until a wavelength holds so many edges", parseNumber)
    .option("--tolerance <T>", "of the solve and its products, from 1e-8 to 1e-2", parseNumber, 1e-4)
    .option("--max-iterations <N>", "give up after so many (default: 2000)", parseCount)
    .option("--no-diagonal-scaling", "iterate on the matrix as it is")
    .addOption(choice("--format <F>", "the format of MESH, if it cannot be told", meshFormats));
  addSurfaceOptions(command, "the size of the field on the surface");
}

export function refuse(message: string): never {
  throw new FarfieldError("INVALID_ARGUMENT", message);
}

export function surfaceOf({ surface, impedance }: ScatterFlags): SurfaceCondition {
  if (surface === "soft" || surface === "hard")
    return impedance === undefined ? surface : refuse(`A ${surface} surface has no --impedance; give one of the two.`);
  if (impedance !== undefined) return { impedance };
  return refuse(
    surface
      ? "The surface has no impedance; add --impedance."
      : "No surface is given; add --surface soft or hard, or --impedance.",
  );
}

/** In metres. */
export function wavesOf({ direction = [], source = [], scale }: ScatterFlags): IncidentWave[] {
  if (direction.length + source.length === 0) refuse("No incident wave is given; add --direction or --source.");
  return [
    ...direction.map(({ vector, amplitude }) => ({ direction: vector, amplitude })),
    ...source.map(({ vector, amplitude }) => ({ position: vector.map((x) => scale * x), amplitude })),
  ];
}

/** The frequencies, under the name by which they were given. */
export interface Sweep {
  readonly name: "wavenumber" | "frequency";
  readonly values: readonly number[];
  /** One of them, for a title or a legend. */
  labelOf(index: number): string;
}

export function sweepOf({
  wavenumber,
  frequency,
}: Partial<Record<Sweep["name"], readonly number[] | undefined>>): Sweep {
  const values = frequency ?? wavenumber ?? refuse("No frequency is given; add --wavenumber or --frequency.");
  const shown = (index: number) => Number(values[index].toPrecision(6));
  return frequency
    ? { name: "frequency", values, labelOf: (index) => `${shown(index)} Hz` }
    : { name: "wavenumber", values, labelOf: (index) => `k = ${shown(index)}` };
}
