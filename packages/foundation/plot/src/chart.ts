import { FarfieldError } from "@farfield/core";
import * as Plot from "@observablehq/plot";
import { checkChoice, checkCount, checkNumbers, checkObject, expect, readText } from "./checks.js";
import {
  caption,
  clipped,
  draw,
  FONT_SIZE,
  LARGEST_SIDE,
  lettering,
  MARGIN,
  page,
  type Range,
  readAxis,
  readFigure,
  scaleOf,
  widened,
} from "./figure.js";
import type { Axis, Figure } from "./options.js";

/** One curve, or one set of points, of a {@link chart}. */
export interface Series {
  /** Its name in the legend. Without one it is not listed. */
  readonly label?: string | undefined;
  /** The horizontal coordinates. */
  readonly x: ArrayLike<number>;
  /** The vertical coordinates. NaN leaves a gap. */
  readonly y: ArrayLike<number>;
  /** `"line"` by default; `"both"` is a line with points. */
  readonly style?: "line" | "dashed" | "points" | "both" | undefined;
}

/** The options of {@link chart}. */
export interface ChartOptions extends Figure {
  /** What is drawn, first to last. */
  readonly series: readonly Series[];
  /** The horizontal axis. */
  readonly x?: Axis | undefined;
  /** The vertical axis. */
  readonly y?: Axis | undefined;
  /** In pixels, from 200 to 4096. The default is 0.6 of the width, or what the legend needs. */
  readonly height?: number | undefined;
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Seven symbols against six colours give 42 pairs. */
const COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const SYMBOLS = ["circle", "square", "triangle", "diamond", "star", "cross", "wye"] as const;
const LEGEND = { row: 20, text: 44, letter: 0.62 * FONT_SIZE };

const shown = (value: number, log: boolean) => (Number.isFinite(value) && (!log || value > 0) ? value : Number.NaN);

/** The range of the data, and 4% more on each side so that no point lies on the frame. */
function rangeOf(columns: readonly number[][], log: boolean): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const value of columns.flat()) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  [low, high] = widened([low, high], log);
  const spare = log ? high ** 0.04 / low ** 0.04 : 0.04 * (high - low);
  return log ? [low / spare, high * spare] : [low - spare, high + spare];
}

function lookOf(style: Series["style"], index: number) {
  const color = COLORS[index % COLORS.length];
  const line = { stroke: color, strokeWidth: 1.8, strokeDasharray: style === "dashed" ? "6 4" : "none" };
  const dot = { fill: color, r: 3.2, symbol: SYMBOLS[index % SYMBOLS.length] };
  return { line: style !== "points" && line, dot: (style === "points" || style === "both") && dot };
}

function legendRow(label: string, { line, dot }: ReturnType<typeof lookOf>, row: number): Plot.Markish {
  const place = { frameAnchor: "top-right", dx: 24, dy: 8 + LEGEND.row * row } as const;
  const stroke = { draw: (path: CanvasPath) => [path.moveTo(-13, 0), path.lineTo(13, 0)] };
  return [
    line ? Plot.dot([0], { ...place, ...line, symbol: stroke }) : null,
    dot ? Plot.dot([0], { ...place, ...dot }) : null,
    caption(label, { ...place, dx: LEGEND.text, textAnchor: "start", lineAnchor: "middle" }),
  ];
}

/**
 * Draws lines and points on linear or log axes, with a legend. Returns the text of an SVG file.
 *
 * @example
 * ```ts
 * chart({ x: { label: "iteration" }, y: { label: "residual", scale: "log" }, series: [{ x: [0, 1], y: [1, 1e-3] }] });
 * ```
 */
export function chart(options: ChartOptions): string {
  checkObject("chart", options, ["series", "x", "y", "title", "width", "height"]);
  const { title, width } = readFigure(options);
  const [x, y] = [readAxis("x", options.x ?? {}), readAxis("y", options.y ?? {})];
  expect(Array.isArray(options.series), "series", options.series, "give an array of { x, y }");
  const series = options.series.map((one: Series, i) => {
    checkObject(`series[${i}]`, one, ["label", "x", "y", "style"]);
    checkNumbers(`series[${i}].x`, one.x);
    checkNumbers(`series[${i}].y`, one.y, one.x.length);
    checkChoice(`series[${i}].style`, one.style, ["line", "dashed", "points", "both"]);
    const ys = Array.from(one.y, (value, j) =>
      Number.isNaN(shown(one.x[j], x.log)) ? Number.NaN : shown(value, y.log),
    );
    const xs = Array.from(one.x, (value, j) => (Number.isNaN(ys[j]) ? Number.NaN : value));
    return { xs, ys, label: readText(`series[${i}].label`, one.label), look: lookOf(one.style, i) };
  });
  if (series.every(({ ys }) => ys.every(Number.isNaN))) {
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      "series has no point to draw; give finite values, positive on a log axis.",
    );
  }

  const listed = series.filter(({ label }) => label !== "");
  const legendHeight = MARGIN.top + LEGEND.row * listed.length;
  const { height = Math.min(LARGEST_SIDE, Math.max(200, Math.round(0.6 * width), legendHeight)) } = options;
  checkCount("height", height, 200, LARGEST_SIDE);
  const legendWidths = listed.map(({ label }) => LEGEND.text + LEGEND.letter * label.length + 8);
  const marginRight = Math.round(Math.min(width / 2, Math.max(24, ...legendWidths)));

  const xRange =
    x.range ??
    rangeOf(
      series.map(({ xs }) => xs),
      x.log,
    );
  const yRange =
    y.range ??
    rangeOf(
      series.map(({ ys }) => ys),
      y.log,
    );
  const layer = draw({
    width,
    height,
    marginTop: MARGIN.top,
    marginBottom: MARGIN.bottom,
    marginLeft: MARGIN.left,
    marginRight,
    grid: true,
    x: scaleOf(xRange, x.log, width - MARGIN.left - marginRight),
    y: scaleOf(yRange, y.log, height - MARGIN.top - MARGIN.bottom),
    marks: [
      series.map(({ xs, ys, look: { line, dot } }) => [
        line ? Plot.line(xs, { x: xs, y: ys, ...line, render: clipped }) : null,
        dot ? Plot.dot(xs, { x: xs, y: ys, ...dot, render: clipped }) : null,
      ]),
      listed.map(({ label, look }, row) => legendRow(label, look, row)),
      lettering(width, title, x.label, y.label),
    ],
  });
  return page(width, height, [layer]);
}
