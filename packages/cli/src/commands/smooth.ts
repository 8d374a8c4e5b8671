import { FarfieldError } from "@farfield/core";
import {
  encodeLagrangeMesh,
  type Field,
  formatAmong,
  MAX_GMSH_ORDER,
  type MeshFormat,
  meshFormats,
} from "@farfield/io";
import { flattenMesh } from "@farfield/mesh";
import type { SmoothMesh, SmoothOptions, SmoothSurface } from "@farfield/smooth";
import { type Command, InvalidArgumentError, Option } from "commander";
import { Destinations, isStdout } from "../destinations.js";
import { readMeshInput } from "../input.js";
import type { Interruption } from "../interruption.js";
import { counted, note, warn } from "../messages.js";
import {
  addRunOptions,
  flagOf,
  parseCount,
  parseLimit,
  parseNumber,
  parsePositive,
  parseTolerance,
  type RunFlags,
} from "../option-values.js";
import { withProgressBar } from "../progress.js";
import { addPictureOptions, type PictureFlags, surfacePicture } from "../surfaces.js";

interface SmoothFlags extends RunFlags, PictureFlags, Omit<SmoothOptions, keyof RunFlags> {
  readonly order: number;
  readonly out?: string;
  readonly quadrature?: string;
  readonly format?: MeshFormat;
}

const EXAMPLES = `
Examples:
  farfield smooth part.stl --order 6 -o part.vtu
  farfield smooth lens.msh --order 8 --sharpness 5 -o smooth.msh --plot curvature.png
  farfield smooth head.ply --chart-tolerance 0.01 -o head.vtu --quadrature nodes.npy`;

function parseWidth(text: string): SmoothOptions["width"] {
  if (text === "local" || text === "global") return text;
  if (Number(text) > 0) return parsePositive(text);
  throw new InvalidArgumentError("It must be local, global or a positive length.");
}

export function addSmoothCommand(program: Command, interruption: Interruption): void {
  const command = program
    .command("smooth")
    .summary("a smooth surface of high order from a closed mesh")
    .description(
      "Round the edges of a closed mesh of flat or quadratic triangles, and write curved triangles or their quadrature.",
    )
    .argument("<MESH>", "a Gmsh, STL, OBJ, PLY, OFF, .vtp or .tri file; - for stdin")
    .option(
      "-o, --out <OUT>",
      "write curved triangles as .msh or .vtu, flat ones as .vtp, or the quadrature as .csv or .npy (default: CSV to stdout)",
    )
    .option(
      "--order <P>",
      `the degree of the triangles, from 1 to 16; at most ${MAX_GMSH_ORDER} for .msh`,
      parseCount,
      4,
    )
    .option("--sharpness <S>", "a triangle's size over the width of the blur, from 1 to 20 (default: 2.5)", parseNumber)
    .option("--width <W>", "of the blur: local, global, or a length in the mesh's units (default: local)", parseWidth)
    .option("--split-mesh <N>", "first cut every triangle in four, N times, which narrows the blur", parseLimit)
    .option("--split-charts <N>", "cut every curved triangle in four, N times, on the same surface", parseLimit)
    .option("--chart-tolerance <A>", "cut curved triangles until their normals are within A radians", parsePositive)
    .option("--max-triangles <N>", "split no further than this of its own accord; 0 keeps the mesh", parseLimit)
    .option("--source-order <Q>", "the least order of the quadrature of MESH, from 1 to 12 (default: 4)", parseCount)
    .option("--tolerance <T>", "how closely points meet the level set (default: 1e-11)", parseTolerance)
    .option("--quadrature <FILE>", "also write the points, normals, weights and curvatures as .csv or .npy")
    .addOption(new Option("--format <F>", "the format of MESH, if it cannot be told").choices(meshFormats))
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: SmoothFlags) => runSmooth(file, flags, interruption.signal));
  addPictureOptions(command, "the mean curvature");
  addRunOptions(command);
}

/** The library's messages name its options. */
const OPTION =
  /\b(sharpness|splitMesh|maxTriangles|chartTolerance|sourceOrder|(?<=^|raise |lower |use )(order|width))\b/g;
const withFlags = (text: string) => text.replace(OPTION, flagOf);

const scalar = (name: string, values: ArrayLike<number>): Field => ({ name, components: [""], values });

const geometryOf = ({ normals, meanCurvatures, gaussianCurvatures }: SmoothMesh | SmoothSurface): Field[] => [
  { name: "normal", components: ["x", "y", "z"], values: normals },
  scalar("mean_curvature", meanCurvatures),
  scalar("gaussian_curvature", gaussianCurvatures),
];

type Writer = (surface: SmoothSurface) => Promise<void>;

async function quadratureWriter(destinations: Destinations, path: string | undefined): Promise<Writer> {
  const write = await destinations.table(path);
  const names = "x y z normal_x normal_y normal_z weight mean_curvature gaussian_curvature".split(" ");
  return ({ points, normals, weights, meanCurvatures, gaussianCurvatures }) => {
    const values = new Float64Array(names.length * weights.length);
    for (const [node, weight] of weights.entries()) {
      const vectors = [points, normals].flatMap((own) => [...own.subarray(3 * node, 3 * node + 3)]);
      values.set([...vectors, weight, meanCurvatures[node], gaussianCurvatures[node]], names.length * node);
    }
    return write({ names, values });
  };
}

async function writerOf(destinations: Destinations, path: string | undefined, order: number): Promise<Writer> {
  if (isStdout(path)) return quadratureWriter(destinations, path);
  const format = formatAmong(["msh", "vtu", "vtp", "csv", "npy"], path);
  if (format === "csv" || format === "npy") return quadratureWriter(destinations, path);
  if (format === "vtp") {
    const write = await destinations.surface(path);
    return (surface) => {
      const mesh = surface.toMesh();
      return write({ mesh: flattenMesh(mesh), vertexFields: geometryOf(mesh) });
    };
  }
  if (format === "msh" && order > MAX_GMSH_ORDER)
    throw new FarfieldError(
      "UNSUPPORTED",
      `--order is ${order}, and Gmsh's triangles end at ${MAX_GMSH_ORDER}; lower it, or write a .vtu file.`,
    );
  const write = await destinations.file(path);
  return (surface) => {
    const [mesh, { parents, chartErrors }] = [surface.toMesh(), surface];
    const triangleFields = [scalar("parent", parents), scalar("chart_error", chartErrors)];
    const bytes = encodeLagrangeMesh({ mesh, vertexFields: geometryOf(mesh), triangleFields }, format);
    return write(bytes, `${counted(parents.length, "triangle")} of order ${order}`);
  };
}

function report({ order, parents, weights, info }: SmoothSurface, given: number): void {
  const result = `${counted(parents.length, "chart")} of order ${order} with ${counted(weights.length, "point")}`;
  note(`Smoothed ${counted(given, "triangle")} into ${result} in ${info.seconds.toFixed(2)} s`);
  note(`Flux error: ${info.fluxError.toExponential(1)}`);
  note(`Largest error of a chart's normal: ${info.chartError.toExponential(1)} radians`);
  note(`Change of volume: ${(100 * info.volumeChange).toPrecision(2)}%`);
  warn(info.warnings.map(withFlags));
}

async function runSmooth(file: string, flags: SmoothFlags, signal: AbortSignal): Promise<void> {
  const { out, quadrature, plot: _plot, plotFrom: _from, format, progress, ...options } = flags;
  const destinations = new Destinations([file], signal);
  const writers = [await writerOf(destinations, out, flags.order)];
  if (quadrature !== undefined) writers.push(await quadratureWriter(destinations, quadrature));
  const draw = await surfacePicture(destinations, flags);

  const mesh = await readMeshInput(file, { format, repair: false, signal });
  const { smoothSurface } = await import("@farfield/smooth");
  const job = withProgressBar(progress, (onProgress) => smoothSurface(mesh, { ...options, signal, onProgress }));
  const surface = await job.catch((error) => {
    throw error instanceof FarfieldError ? new FarfieldError(error.code, withFlags(error.message)) : error;
  });
  report(surface, mesh.triangles.length / 3);

  for (const write of writers) await write(surface);
  if (!draw) return;
  const shown = surface.toMesh(Math.min(flags.order, 4));
  await draw({
    mesh: flattenMesh(shown),
    vertexValues: shown.meanCurvatures,
    from: [0.8, -1.3, 0.7],
    title: "The smooth surface",
    color: { label: "Mean curvature" },
  });
}
