// What all maps share: a bitmap between axes, with a colour bar.
import { FarfieldError } from "@farfield/core";
import type * as Plot from "@observablehq/plot";
import { BAR_MARGIN, type Coloring, colorBar } from "./color.js";
import { draw, lettering, MARGIN, page, type Range, scaleOf, widened, widthForTitle } from "./figure.js";
import { type Bitmap, imageMark, type View } from "./image.js";

/** The range of one coordinate, with room for the discs at its ends. */
export function extentOf(points: ArrayLike<number>, axis: number): Range {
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
export function viewOf(x: Range, y: Range, room: number): View {
  const aspect = Math.min(4, Math.max(1 / 4, (y[1] - y[0]) / (x[1] - x[0])));
  return { x, y, width: Math.round(room / Math.max(1, aspect)), height: Math.round(room * Math.min(1, aspect)) };
}

interface MapParts {
  readonly title: string;
  readonly width: number;
  readonly view: View;
  readonly bitmap: Bitmap;
  readonly coloring: Coloring;
  /** Drawn over the bitmap. */
  readonly marks: readonly Plot.Markish[];
  readonly labels: readonly [x: string, y: string];
}

export function mapPage({ title, width, view, bitmap, coloring, marks, labels }: MapParts): string {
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
    marks: [imageMark(bitmap), ...marks, lettering(pageWidth, title, ...labels)],
  });
  return page(pageWidth, height, [map, colorBar(coloring, right, pageWidth, height)]);
}
