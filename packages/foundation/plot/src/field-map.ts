import { FarfieldError } from "@farfield/core";
import { checkNumbers, checkObject, checkPoints } from "./checks.js";
import { BAR_MARGIN, coloringOf } from "./color.js";
import { MARGIN, readAxis, readFigure } from "./figure.js";
import { checkGrid, type Grid } from "./grid.js";
import { paintGrid, paintPoints } from "./image.js";
import { extentOf, mapPage, viewOf } from "./map-page.js";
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

  const marks = [arrows === undefined ? null : arrowMarks(arrows, view), outlineMarks(outlines, view)];
  return mapPage({ title, width, view, bitmap, coloring, marks, labels: [x.label || "x", y.label || "y"] });
}
