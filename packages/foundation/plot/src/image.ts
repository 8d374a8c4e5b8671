/** Fields are embedded as PNG: an element for each cell would make huge files. Plot's own raster needs a canvas. */
import type * as Plot from "@observablehq/plot";
import { encode } from "fast-png";
import type { Coloring } from "./color.js";
import { element, type Range } from "./figure.js";
import type { Grid } from "./grid.js";

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, row by row from the top. */
  readonly pixels: Uint8Array;
}

/** Pixels of a picture of points for each pixel of the page, so that it stays sharp on a dense screen. */
export const DENSITY = 2;

export function blank(width: number, height: number): Bitmap {
  return { width, height, pixels: new Uint8Array(4 * width * height) };
}

function paint({ width, pixels }: Bitmap, column: number, row: number, shades: Uint8Array, shade: number): void {
  for (let channel = 0; channel < 4; channel++)
    pixels[4 * (row * width + column) + channel] = shades[4 * shade + channel];
}

export function paintGrid({ columns, rows }: Grid, values: ArrayLike<number>, { shades, shadeOf }: Coloring): Bitmap {
  const bitmap = blank(columns, rows);
  for (let i = 0; i < values.length; i++) {
    const shade = shadeOf(values[i]);
    if (shade >= 0) paint(bitmap, i % columns, rows - 1 - Math.floor(i / columns), shades, shade);
  }
  return bitmap;
}

/** The part of the plane that a map shows, and its size in pixels. */
export interface View {
  readonly x: Range;
  readonly y: Range;
  readonly width: number;
  readonly height: number;
}

/** Discs, later ones over earlier ones, of a size that would cover about half of the view if they were spread evenly. */
export function paintPoints(
  view: View,
  points: ArrayLike<number>,
  values: ArrayLike<number>,
  coloring: Coloring,
): Bitmap {
  const bitmap = blank(DENSITY * view.width, DENSITY * view.height);
  const { width, height } = bitmap;
  const radius = Math.max(0.75, Math.min(4 * DENSITY, 0.4 * Math.sqrt((width * height) / values.length)));
  for (let i = 0; i < values.length; i++) {
    const shade = coloring.shadeOf(values[i]);
    const across = (width * (points[2 * i] - view.x[0])) / (view.x[1] - view.x[0]) - 0.5;
    const down = (height * (view.y[1] - points[2 * i + 1])) / (view.y[1] - view.y[0]) - 0.5;
    if (shade < 0) continue;
    const [lastRow, lastColumn] = [Math.min(height - 1, down + radius), Math.min(width - 1, across + radius)];
    for (let row = Math.max(0, Math.ceil(down - radius)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.ceil(across - radius)); column <= lastColumn; column++) {
        if ((row - down) ** 2 + (column - across) ** 2 <= radius ** 2)
          paint(bitmap, column, row, coloring.shades, shade);
      }
    }
  }
  return bitmap;
}

function dataUrl({ width, height, pixels }: Bitmap): string {
  const bytes = encode({ width, height, data: pixels });
  let binary = "";
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return `data:image/png;base64,${btoa(binary)}`;
}

/** A mark that stretches a bitmap over the frame. Cells stay sharp: smoothing would show values that were not given. */
export function imageMark(bitmap: Bitmap): Plot.RenderFunction {
  return (_index, _scales, _values, { width, height, marginLeft, marginRight, marginTop, marginBottom }, context) =>
    element(context, "image", {
      x: marginLeft,
      y: marginTop,
      width: width - marginLeft - marginRight,
      height: height - marginTop - marginBottom,
      preserveAspectRatio: "none",
      "image-rendering": "optimizeSpeed",
      href: dataUrl(bitmap),
    });
}
