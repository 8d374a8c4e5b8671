/** What a map can show over its colours. */
import * as Plot from "@observablehq/plot";
import { checkNumbers, checkObject, checkPoints, expect } from "./checks.js";
import { clipped, INK } from "./figure.js";
import type { View } from "./image.js";
import type { Arrows } from "./options.js";

/** Dark lines on a light halo show on every colour. */
const STROKES = [
  { stroke: "white", strokeWidth: 2.8, strokeOpacity: 0.7, render: clipped },
  { stroke: INK, strokeWidth: 1.1, render: clipped },
];

const pairsOf = (numbers: ArrayLike<number>) =>
  Array.from({ length: numbers.length / 2 }, (_, i): [number, number] => [numbers[2 * i], numbers[2 * i + 1]]);

/** Whether some points all lie beyond one edge of the view. The PNG renderer fails on a group that is wholly off the page. */
const isOutside = (points: readonly (readonly number[])[], view: View) =>
  [view.x, view.y].some(
    (ends, axis) =>
      points.every((at) => at[axis] < Math.min(...ends)) || points.every((at) => at[axis] > Math.max(...ends)),
  );

export function arrowMarks(arrows: Arrows, view: View): Plot.Markish {
  checkObject("arrows", arrows, ["points", "vectors"]);
  checkPoints("arrows.points", arrows.points);
  checkNumbers("arrows.vectors", arrows.vectors, arrows.points.length);
  const [across, up] = [view.width / (view.x[1] - view.x[0]), view.height / (view.y[1] - view.y[0])];
  const points = pairsOf(arrows.points);
  const drawn = pairsOf(arrows.vectors)
    .map(([u, v], i) => ({ at: points[i], size: Math.hypot(u, v), angle: Math.atan2(u * across, v * up) }))
    .filter(({ at, size }) => size > 0 && size < Infinity && !isOutside([at], view));
  if (drawn.length === 0) return null;
  const long = Float64Array.from(drawn, ({ size }) => size).sort()[Math.floor(0.9 * drawn.length)];
  const room = Math.min(40, 0.85 * Math.sqrt((view.width * view.height) / points.length));
  const channels = {
    x: drawn.map(({ at }) => at[0]),
    y: drawn.map(({ at }) => at[1]),
    length: drawn.map(({ size }) => room * Math.min(1, size / long)),
    rotate: drawn.map(({ angle }) => (180 / Math.PI) * angle),
  };
  return STROKES.map((stroke) => Plot.vector(drawn, { ...channels, ...stroke }));
}

export function outlineMarks(outlines: readonly ArrayLike<number>[], view: View): Plot.Markish {
  expect(Array.isArray(outlines), "outlines", outlines, "give an array of lines, each x0 y0 x1 y1 …");
  return outlines.map((line, i) => {
    checkPoints(`outlines[${i}]`, line);
    const points = pairsOf(line);
    return isOutside(points, view) ? null : STROKES.map((stroke) => Plot.line(points, stroke));
  });
}
