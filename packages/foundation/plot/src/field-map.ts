import { FarfieldError } from "@farfield/core";
import { checkNumbers, checkObject, checkPoints } from "./checks.js";
import { BAR_MARGIN, colorBar, coloringOf } from "./color.js";
import {
  draw,
  lettering,
  MARGIN,
  page,
  type Range,
  readAxis,
  readFigure,
  scaleOf,
  widened,
  widthForTitle,
} from "./figure.js";
import { checkGrid, type Grid } from "./grid.js";
import { imageMark, paintGrid, paintPoints, type View } from "./image.js";
import type { Arrows, Axis, ColorOptions, Figure } from "./options.js";
import { arrowMarks, outlineMarks } from "./overlays.js";

/** The options of {@link fieldMap}. Give either `grid` or `points`. */
export interface FieldMapOptions extends Figure {
  /** The cells that the values fill. */
  readonly grid?: Grid | undefined;
  /** Where the values are, if they are scattered: x0 y0 x1 y1 … */
  readonly points?: ArrayLike<number> | undefined;
  /** One for each cell or point. NaN and infinities are left blank. */
  readonly values: ArrayLike<number>;
  /** The horizontal axis. Only a map of points takes a `range`. */
  readonly x?: Omit<Axis, "scale"> | undefined;
  /** The vertical axis. Only a map of points takes a `range`. */
  readonly y?: Omit<Axis, "scale"> | undefined;
  /** The colours and their bar. */
  readonly color?: ColorOptions | undefined;
  /** Vectors to draw over the colours. */
  readonly arrows?: Arrows | undefined;
  /** Lines to draw over the colours, such as the edge of a body. Each is x0 y0 x1 y1 … */
  readonly outlines?: readonly ArrayLike<number>[] | undefined;
}

/** The range of one coordinate, with room for the discs at its ends. */
function extentOf(points: ArrayLike<number>, axis: number): Range {
  let [low, high] = [Infinity, -Infinity];
  for (let i = axis; i < points.length; i += 2) {
    if (!Number.isFinite(points[i])) {
      throw new FarfieldError("NOT_FINITE", `points[${i}] is ${points[i]}; give finite coordinates.`);
    }
    low = Math.min(low, points[i]);
    high = Math.max(high, points[i]);
  }
  [low, high] = widened([low, high]);
  return [low - 0.02 * (high - low), high + 0.02 * (high - low)];
}

/** Both axes have the same scale, unless one side would be under a quarter of the other. */
function viewOf(x: Range, y: Range, room: number): View {
  const aspect = Math.min(4, Math.max(1 / 4, (y[1] - y[0]) / (x[1] - x[0])));
  return { x, y, width: Math.round(room / Math.max(1, aspect)), height: Math.round(room * Math.min(1, aspect)) };
}

/**
 * Draws a field as colours, on a grid or at scattered points, with axes and a colour bar. Returns the text of an SVG
 * file.
 *
 * @example
 * ```ts
 * const grid = { x: [-1, 1], y: [-1, 1], columns: 200, rows: 200 } as const;
 * const { potential } = await evaluate({ kernel: laplace2d(), sources, charges, targets: gridPoints(grid) });
 * const svg = fieldMap({ grid, values: potential, color: { label: "potential" } });
 * ```
 */
export function fieldMap(options: FieldMapOptions): string {
  checkObject("fieldMap", options, [
    "grid",
    "points",
    "values",
    "x",
    "y",
    "color",
    "arrows",
    "outlines",
    "title",
    "width",
  ]);
  const { grid, points, values, color = {}, arrows, outlines = [] } = options;
  const { title, width } = readFigure(options);
  const axisOptions = grid === undefined ? ["label", "range"] : ["label"];
  const [x, y] = [readAxis("x", options.x ?? {}, axisOptions), readAxis("y", options.y ?? {}, axisOptions)];
  const room = width - MARGIN.left - BAR_MARGIN;

  const paintField = () => {
    if (grid !== undefined && points === undefined) {
      checkGrid(grid);
      checkNumbers("values", values, grid.columns * grid.rows);
      const coloring = coloringOf(values, color);
      return {
        coloring,
        view: viewOf([grid.x[0], grid.x[1]], [grid.y[0], grid.y[1]], room),
        bitmap: paintGrid(grid, values, coloring),
      };
    }
    if (points !== undefined && grid === undefined) {
      checkPoints("points", points);
      checkNumbers("values", values, points.length / 2);
      const coloring = coloringOf(values, color);
      const extents = [extentOf(points, 0), extentOf(points, 1)];
      const view = viewOf(x.range ?? extents[0], y.range ?? extents[1], room);
      return { coloring, view, bitmap: paintPoints(view, points, values, coloring) };
    }
    const fault = grid === undefined ? "neither grid nor points" : "both grid and points";
    throw new FarfieldError("INVALID_ARGUMENT", `fieldMap got ${fault}; give one of them.`);
  };
  const { coloring, view, bitmap } = paintField();

  const height = MARGIN.top + view.height + MARGIN.bottom;
  const right = MARGIN.left + view.width;
  // A tall map leaves part of the width unused.
  const pageWidth = Math.min(width, Math.max(right + BAR_MARGIN, widthForTitle(title)));
  const map = draw({
    width: pageWidth,
    height,
    marginTop: MARGIN.top,
    marginBottom: MARGIN.bottom,
    marginLeft: MARGIN.left,
    marginRight: pageWidth - right,
    x: scaleOf(view.x, false, view.width),
    y: scaleOf(view.y, false, view.height),
    length: { type: "identity" },
    marks: [
      imageMark(bitmap),
      arrows === undefined ? null : arrowMarks(arrows, view),
      outlineMarks(outlines),
      lettering(pageWidth, title, x.label || "x", y.label || "y"),
    ],
  });
  return page(pageWidth, height, [map, colorBar(coloring, right, pageWidth, height)]);
}
