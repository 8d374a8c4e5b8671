import { FarfieldError, type Kernel } from "@farfield/core";
import type { Arrows } from "@farfield/plot";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Cell } from "../boundary-options.js";
import { note } from "../messages.js";
import { parseCount, parseNumber } from "../option-values.js";
import { checkDestination, failWrite } from "../output.js";
import { arrowComponents, chooseShown, type Shown, scalarsOf } from "./shown.js";
import { type Plane, type Slice, sliceOf, type Window } from "./slice.js";

/** The options that ask for a picture of the field. */
export interface PlotOptions {
  readonly plot?: string;
  readonly plotField?: string;
  readonly plotPlane?: Plane;
  readonly plotWindow?: Window;
  readonly plotCells?: number;
  readonly plotScale?: "linear" | "log";
}

/** Draws the field of sources at these positions. `sample` sums one output at some points. */
export type Plot = (
  positions: Float64Array,
  sample: (output: string, at: Float64Array) => Promise<Float64Array>,
) => Promise<void>;

const DEFAULT_CELLS = 300;
const MAX_CELLS = 2000;
/** How many arrows go along the longer side. */
const ARROWS = 24;

function parsePlane(text: string): Plane {
  const [, axis, at] = /^([xyz])(?:\s*=(.*))?$/.exec(text.trim().toLowerCase()) ?? [];
  if (axis === undefined) throw new InvalidArgumentError("It must look like z or z=0.5.");
  return { normal: "xyz".indexOf(axis), at: at === undefined ? undefined : parseNumber(at) };
}

function parseWindow(text: string): Window {
  const [left, right, bottom, top, ...rest] = text.split(",").map(parseNumber);
  const hasArea = left < right && bottom < top && Number.isFinite(right - left + (top - bottom));
  if (hasArea && rest.length === 0) return [left, right, bottom, top];
  throw new InvalidArgumentError("It must be left,right,bottom,top with each pair rising, such as -1,1,0,2.");
}

function parseCells(text: string): number {
  if (parseCount(text) <= MAX_CELLS) return Number(text);
  throw new InvalidArgumentError(`It must be at most ${MAX_CELLS}.`);
}

/** Adds `--plot` and its options to a command. */
export function addPlotOptions(command: Command): void {
  command
    .optionsGroup("Picture:")
    .option("--plot <PICTURE>", "also draw a slice of the field, as .png or .svg")
    .option("--plot-field <NAME>", "an output, or a column such as gradient_x (default: the first output)")
    .option("--plot-plane <PLANE>", "such as y or y=0.5 (default: where the sources are widest)", parsePlane)
    .option("--plot-window <EDGES>", "left,right,bottom,top (default: around the sources, or the cell)", parseWindow)
    .option("--plot-cells <N>", `along the longer side (default: ${DEFAULT_CELLS})`, parseCells)
    .addOption(new Option("--plot-scale <S>", "of the colours (default: linear)").choices(["linear", "log"]));
}

/** The vectors of some cells, evenly spaced, as far as they lie in the plane. */
function arrowsOf(shown: Shown, { axes, grid }: Slice, points: Float64Array, values: Float64Array): Arrows | undefined {
  const components = arrowComponents(shown, axes);
  if (!components) return undefined;
  const { columns, rows } = grid;
  const step = Math.ceil(Math.max(columns, rows) / ARROWS);
  const cells: number[] = [];
  for (let row = step >> 1; row < rows; row += step) {
    for (let column = step >> 1; column < columns; column += step) cells.push(row * columns + column);
  }
  const pick = (array: Float64Array, indices: readonly number[]) =>
    cells.flatMap((cell) => indices.map((index) => array[(cell * array.length) / (columns * rows) + index]));
  return cells.length > 0 ? { points: pick(points, axes), vectors: pick(values, components) } : undefined;
}

/** Checks the options and the destination before the work starts. Gives nothing if no picture was asked for. */
export async function preparePlot(
  options: PlotOptions,
  { kernel, boundary }: { kernel: Kernel; boundary: Cell | undefined },
  firstOutput: string,
  inputs: readonly string[],
  signal: AbortSignal,
): Promise<Plot | undefined> {
  const { plot: path, plotPlane, plotWindow, plotCells = DEFAULT_CELLS, plotScale } = options;
  if (path === undefined) {
    const stray = Object.keys(options).find((key) => key.startsWith("plot"));
    if (stray === undefined) return undefined;
    const flag = `--plot-${stray.slice("plot".length).toLowerCase()}`;
    throw new FarfieldError("INVALID_ARGUMENT", `${flag} has no picture to apply to; add --plot.`);
  }
  if (kernel.dimension === 1)
    throw new FarfieldError("UNSUPPORTED", "--plot draws a plane, and the points lie on a line; leave it out.");
  if (plotPlane && kernel.dimension === 2) {
    throw new FarfieldError("INVALID_ARGUMENT", `--plot-plane is for 3D, and ${kernel.name} is in 2D; leave it out.`);
  }
  const shown = chooseShown(kernel, firstOutput, options.plotField);
  // The drawing library takes longer to load than a small job takes to run.
  const [{ fieldMap, gridPoints }, { plotFormatOf, savePlot }] = await Promise.all([
    import("@farfield/plot"),
    import("@farfield/plot/node"),
  ]);
  plotFormatOf(path);
  await checkDestination(path, inputs);

  return async (positions, sample) => {
    const slice = sliceOf(positions, kernel.dimension, {
      plane: plotPlane,
      window: plotWindow,
      cells: plotCells,
      boundary,
    });
    const { axes, plane, grid } = slice;
    const points = gridPoints(grid, (...point) => (plane ? point.toSpliced(plane.normal, 0, plane.at) : point));
    const values = await sample(shown.output, points);
    const where = plane ? ` at ${"xyz"[plane.normal]} = ${Number(plane.at.toPrecision(6))}` : "";
    const [x, y] = axes.map((axis) => ({ label: "xyz"[axis] }));
    const svg = fieldMap({
      ...{ grid, x, y, title: kernel.name + where },
      values: scalarsOf(shown, values),
      color: { label: shown.label, scale: plotScale },
      arrows: arrowsOf(shown, slice, points, values),
    });
    await savePlot(path, svg, { signal }).catch(failWrite);
    note(`Drew ${path}: ${shown.label}${where}, on ${grid.columns} × ${grid.rows} cells`);
  };
}
