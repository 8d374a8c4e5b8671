/** From values to colours, and the bar that explains them. */
import { FarfieldError } from "@farfield/core";
import * as Plot from "@observablehq/plot";
import { checkChoice } from "./checks.js";
import { caption, draw, MARGIN, type Range, readAxis, scaleOf, widened } from "./figure.js";
import { imageMark } from "./image.js";
import type { ColorOptions } from "./options.js";

export interface Coloring {
  readonly label: string;
  readonly log: boolean;
  readonly range: Range;
  /** Whether some value lies below the range, and above it. */
  readonly exceeded: readonly [boolean, boolean];
  /** Red, green, blue and alpha for each of the shades, lowest first. */
  readonly shades: Uint8Array;
  /** The index of a value's shade, or −1 for a value that is not drawn. */
  shadeOf(value: number): number;
}

const SHADES = 255;
export const BAR_MARGIN = 116;
const BAR = { gap: 16, width: 16, tip: 10 };

/**
 * The least and greatest of sorted values, unless that would spend most of the colours on a few: an end that lies
 * beyond the central 96% by more than a quarter of their spread is cut there.
 */
function robustRange(sorted: Float64Array, log: boolean): Range {
  const measure = log ? Math.log : (value: number) => value;
  const last = sorted.length - 1;
  const tail = Math.floor(0.02 * sorted.length);
  const [least, low, high, greatest] = [0, tail, last - tail, last].map((i) => sorted[i]);
  const slack = (measure(high) - measure(low)) / 4;
  if (slack === 0) return [least, greatest];
  return [
    measure(low) - measure(least) > slack ? low : least,
    measure(greatest) - measure(high) > slack ? high : greatest,
  ];
}

function shadesOf(diverging: boolean): Uint8Array {
  const { apply } = Plot.scale({
    color: { type: "linear", scheme: diverging ? "burd" : "viridis", domain: [0, SHADES - 1] },
  });
  const shades = new Uint8Array(4 * SHADES).fill(255);
  for (let i = 0; i < SHADES; i++) {
    // A scheme gives "#rrggbb" or "rgb(r, g, b)".
    const color: string = apply(i);
    const hex = color.startsWith("#");
    const channels = color.match(hex ? /\w\w/g : /\d+/g) ?? [];
    shades.set(
      channels.map((digits) => Number.parseInt(digits, hex ? 16 : 10)),
      4 * i,
    );
  }
  return shades;
}

export function coloringOf(values: ArrayLike<number>, options: ColorOptions): Coloring {
  const { label, log, range: given } = readAxis("color", options, ["label", "range", "scale", "palette"]);
  checkChoice("color.palette", options.palette, ["sequential", "diverging"]);
  const drawn = (value: number) => Number.isFinite(value) && (!log || value > 0);
  const sorted = Float64Array.from(values).filter(drawn).sort();
  if (sorted.length === 0) {
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `values has nothing to draw; give a finite${log ? " positive" : ""} value.`,
    );
  }
  let [low, high] = given ?? robustRange(sorted, log);
  const bothSigns = Math.min(-low, high) > 0.1 * Math.max(-low, high);
  const diverging = options.palette === undefined ? bothSigns : options.palette === "diverging";
  if (diverging && !given && !log) {
    high = Math.max(-low, high);
    low = -high;
  }
  [low, high] = widened([low, high], log);

  const measure = log ? Math.log : (value: number) => value;
  const [start, end] = [measure(low), measure(high)];
  // White stays at zero in a lopsided range.
  const reach = diverging && low < 0 && high > 0 ? Math.max(-low, high) : undefined;
  const share = (at: number) => (reach ? 0.5 + at / (2 * reach) : (at - start) / (end - start));
  return {
    label,
    log,
    range: [low, high],
    exceeded: [sorted[0] < low, sorted[sorted.length - 1] > high],
    shades: shadesOf(diverging),
    shadeOf: (value) =>
      drawn(value) ? Math.round((SHADES - 1) * share(Math.min(end, Math.max(start, measure(value))))) : -1,
  };
}

export function cssColor({ shades, shadeOf }: Coloring, value: number): string {
  const start = 4 * shadeOf(value);
  return `rgb(${shades.subarray(start, start + 3).join(",")})`;
}

/** The bar, as a layer for a page of this size whose map ends at `left`. */
export function colorBar(coloring: Coloring, left: number, width: number, height: number): Element {
  const { range, log, label, exceeded, shades, shadeOf } = coloring;
  const [low, high] = range;
  const pixels = new Uint8Array(4 * SHADES);
  for (let row = 0; row < SHADES; row++) {
    const up = 1 - (row + 0.5) / SHADES;
    const shade = shadeOf(log ? low ** (1 - up) * high ** up : low + up * (high - low));
    pixels.set(shades.subarray(4 * shade, 4 * shade + 4), 4 * row);
  }
  const tips = (["bottom", "top"] as const).map((frameAnchor, end) => {
    const triangle = (path: CanvasPath) => {
      path.moveTo(-BAR.width / 2, 0);
      path.lineTo(0, end === 0 ? BAR.tip : -BAR.tip);
      path.lineTo(BAR.width / 2, 0);
      path.closePath();
    };
    const fill = cssColor(coloring, range[end]);
    return exceeded[end]
      ? Plot.dot([0], { frameAnchor, fill, stroke: "currentColor", strokeWidth: 1, symbol: { draw: triangle } })
      : null;
  });
  const marginLeft = left + BAR.gap;
  return draw({
    width,
    height,
    marginTop: MARGIN.top,
    marginBottom: MARGIN.bottom,
    marginLeft,
    marginRight: width - marginLeft - BAR.width,
    y: { ...scaleOf(range, log, height - MARGIN.top - MARGIN.bottom), axis: "right" },
    marks: [
      imageMark({ width: 1, height: SHADES, pixels }),
      tips,
      Plot.frame(),
      caption(label, {
        frameAnchor: "right",
        textAnchor: "middle",
        rotate: -90,
        dx: BAR_MARGIN - BAR.gap - BAR.width - 14,
      }),
    ],
  });
}
