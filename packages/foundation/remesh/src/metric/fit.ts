// Quadratics fitted around a vertex, in its tangent plane. This is the limit of the paper's fit in space, whose extra points
// along the normal only say that the field does not change that way.
import {
  cross,
  dot,
  following,
  minus,
  type Point,
  plus,
  pointAt,
  times,
  triangleOf,
  unit,
} from "@farfield/mesh/internal";
import { LEAST_PIVOT, LEAST_POINTS, MOST_RINGS, OPEN_PIVOT, USUAL_RINGS } from "../heuristics.js";
import { normalOf } from "../surface/lines.js";
import { fanOf, preceding, type Sheets } from "../surface/sheets.js";
import { spectrumOf, type Tensor, tensorOf } from "./tensor.js";

/** How the Hessian at a vertex follows from the values around it, on one side of any line through it. */
export interface Fit {
  readonly vertex: number;
  readonly normal: Point;
  /** Two unit vectors of the tangent plane. */
  readonly axes: readonly Point[];
  /** A third of the fan's. */
  readonly area: number;
  /** In the axes: uu, vv and uv. `riseTo` gives the value at another vertex less that at this one. */
  hessianOf(riseTo: (vertex: number) => number): Point;
}

/** The terms of the quadratic: u, v, u²/2, v²/2 and uv. */
const TERMS = 5;

/** The Q and R of some columns, by Gram and Schmidt, and the least share of a column that the earlier ones do not explain. */
function factorise(columns: number[][]) {
  const inner = (a: number[], b: number[]) => a.reduce((sum, value, at) => sum + value * b[at], 0);
  const scale = Math.sqrt(Math.max(...columns.map((column) => inner(column, column))));
  const [upper, pivots]: [number[][], number[]] = [[], []];
  for (const [j, column] of columns.entries()) {
    upper.push(
      columns.slice(0, j).map((earlier) => {
        const share = inner(earlier, column);
        for (let at = 0; at < column.length; at++) column[at] -= share * earlier[at];
        return share;
      }),
    );
    const length = Math.sqrt(inner(column, column));
    pivots.push(length / scale);
    upper[j].push(length > OPEN_PIVOT * scale ? length : Infinity);
    for (let at = 0; at < column.length; at++) column[at] /= upper[j][j];
  }
  function solve(rises: number[]): number[] {
    const solution = columns.map((column) => inner(column, rises));
    for (let j = TERMS - 1; j >= 0; j--) {
      solution[j] /= upper[j][j];
      for (let i = 0; i < j; i++) solution[i] -= upper[j][i] * solution[j];
    }
    return solution;
  }
  return { solve, pivot: Math.min(...pivots) };
}

/** The axes of a patch in its plane, and its extent along each. In those units it is round, however thin its triangles. */
function frameOf(offsets: readonly Point[], normal: Point) {
  const flat = offsets.map((offset) => minus(offset, times(normal, dot(offset, normal))));
  const { values, axes } = spectrumOf(
    tensorOf(
      flat,
      flat.map(() => 1),
    ),
  );
  const longest = axes[values.indexOf(Math.max(...values))];
  const both = [longest, unit(cross(normal, longest))];
  return {
    axes: both,
    extents: both.map((axis) => Math.hypot(...flat.map((offset) => dot(offset, axis))) / Math.sqrt(flat.length)),
  };
}

export function fitAround(sheets: Sheets, fan: readonly number[]): Fit {
  const { vertices, triangles } = sheets.mesh;
  const [vertex, normal] = [triangles[fan[0]], normalOf(sheets, fan)];
  const [centre, area] = [
    pointAt(vertices, vertex),
    fan.reduce((sum, corner) => sum + sheets.areas[triangleOf(corner)] / 3, 0),
  ];
  const [others, seen] = [[] as number[], new Set([vertex])];
  for (let [ring, corners] = [1, fan]; ; ring++) {
    const rim: number[] = [];
    for (const corner of corners.flatMap((own) => [following(own), preceding(own)])) {
      if (seen.has(triangles[corner])) continue;
      seen.add(triangles[corner]);
      others.push(triangles[corner]);
      rim.push(corner);
    }
    const offsets = others.map((other) => minus(pointAt(vertices, other), centre));
    const { axes, extents } = frameOf(offsets, normal);
    const [us, vs] = axes.map((axis, k) => offsets.map((offset) => dot(offset, axis) / extents[k] || 0));
    const weights = us.map((u, at) => 1 / (0.25 + u * u + vs[at] ** 2));
    const rows = us.map((u, at) => [u, vs[at], (u * u) / 2, vs[at] ** 2 / 2, u * vs[at]]);
    const { solve, pivot } = factorise(rows[0].map((_, term) => rows.map((row, at) => weights[at] * row[term])));
    const isWeak = others.length < LEAST_POINTS || pivot < LEAST_PIVOT;
    if (isWeak && rim.length > 0 && ring < (pivot < OPEN_PIVOT ? MOST_RINGS : USUAL_RINGS)) {
      // Triangles that face away would fold the patch onto itself.
      const facesUp = (corner: number) => dot(normal, pointAt(sheets.normals, triangleOf(corner))) > 0;
      corners = rim.flatMap((corner) => fanOf(sheets, corner)).filter(facesUp);
      continue;
    }
    function hessianOf(riseTo: (other: number) => number): Point {
      const [, , uu, vv, uv] = solve(others.map((other, at) => weights[at] * riseTo(other)));
      return [uu / extents[0] ** 2 || 0, vv / extents[1] ** 2 || 0, uv / (extents[0] * extents[1]) || 0];
    }
    return { vertex, normal, axes, area, hessianOf };
  }
}

/** How fast fields bend at a vertex: along two axes of the tangent plane, the faster first. The third axis is the normal. */
export interface Bending {
  readonly vertex: number;
  readonly area: number;
  readonly axes: readonly Point[];
  readonly rates: readonly [number, number];
}

function principalOf({ axes: [u, v] }: Fit, [uu, vv, uv]: Point) {
  const [angle, mean, spread] = [Math.atan2(2 * uv, uu - vv) / 2, (uu + vv) / 2, Math.hypot((uu - vv) / 2, uv)];
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const axes = [plus(times(u, cosine), times(v, sine)), minus(times(v, cosine), times(u, sine))];
  return { axes, values: [mean + spread, mean - spread] };
}

export function inSpace(fit: Fit, hessian: Point): Tensor {
  const { axes, values } = principalOf(fit, hessian);
  return tensorOf(axes, values);
}

/** √ΣH², which is |H| for one field, and for the two parts of a complex one does not depend on its phase. */
export function bendingOf(fit: Fit, hessians: readonly Point[]): Bending {
  const squares = hessians.map(([uu, vv, uv]): Point => [uu * uu + uv * uv, vv * vv + uv * uv, uv * (uu + vv)]);
  const { axes, values } = principalOf(fit, squares.reduce(plus));
  const [fast, slow] = values.map((square) => Math.sqrt(Math.max(0, square)));
  return { vertex: fit.vertex, area: fit.area, axes: [...axes, fit.normal], rates: [fast, slow] };
}

/**
 * A metric in space from two values in the tangent plane. The normal gets the larger one: an edge may then leave the plane
 * by no more than its triangle is wide, so that thin triangles stay upright on a curved surface, and serve both sides of a ridge.
 */
export const metricOf = ({ axes }: Bending, fast: number, slow: number): Tensor => tensorOf(axes, [fast, slow, fast]);
