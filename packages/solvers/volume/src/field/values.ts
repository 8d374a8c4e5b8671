// A field's values at points, and on small boxes for a viewer.
import { FarfieldError } from "@farfield/core";
import { polynomialsAt } from "../chebyshev/line.js";
import { showPoint } from "./sampling.js";
import type { Series } from "./series.js";

/** A point that rounding has put this far outside, in boxes of the grid, counts as on the face. */
const SLACK = 1e-12;

export function valuesAt({ cells, basis, width, coefficients }: Series, points: ArrayLike<number>): Float64Array {
  const { min, max, sides, divisions, isPeriodic } = cells.frame;
  const [values, at] = [new Float64Array((points.length / 3) * width), new Float64Array(3)];
  const slacks = min.map((low, axis) => SLACK + (2 ** -51 * Math.max(-low, max[axis])) / sides[axis]);
  for (let point = 0; 3 * point < points.length; point++) {
    for (let axis = 0; axis < 3; axis++) {
      const count = divisions[axis];
      at[axis] = (points[3 * point + axis] - min[axis]) / sides[axis];
      if (isPeriodic) at[axis] = (at[axis] % count) + (at[axis] % count < 0 ? count : 0);
      if (at[axis] >= -slacks[axis] && at[axis] <= count + slacks[axis]) continue;
      const shown = showPoint([0, 1, 2].map((own) => points[3 * point + own]));
      const problem = `Point ${point} is ${shown}, outside the domain from ${showPoint(min)} to ${showPoint(max)}`;
      throw new FarfieldError("INVALID_ARGUMENT", `${problem}; compute the field on a domain that holds it.`);
    }
    const cell = cells.locate(at[0], at[1], at[2]);
    for (let axis = 0; axis < 3; axis++) at[axis] = (at[axis] - cells.centre(cell, axis)) / cells.halfWidth(cell);
    basis.evaluate(at, coefficients, cell * width * basis.size, values, point * width, width);
  }
  return values;
}

/** Boxes with a field's values at their corners, as `encodeVoxels` of `@farfield/io` takes them. */
export interface Voxels {
  /** x0 y0 z0 x1 … */
  readonly positions: Float64Array;
  /** Eight points for each box, with x changing fastest and z slowest. */
  readonly corners: Int32Array;
  readonly fields: readonly {
    readonly name: string;
    readonly components: readonly string[];
    readonly values: Float64Array;
  }[];
  /** For each box, the depth of its cell. */
  readonly depths: Int32Array;
}

const [USUAL_VOXELS, MOST_VOXELS] = [500_000, 2 ** 24];

/** By default a cell gets as many boxes on each axis as its degree, or fewer if that keeps them to a usual number. */
export function voxelsOf(
  { cells, basis, width, coefficients }: Series,
  label: Omit<Voxels["fields"][number], "values">,
  wanted?: number,
): Voxels {
  const steps = wanted ?? Math.max(1, Math.min(basis.degree, Math.floor(Math.cbrt(USUAL_VOXELS / cells.count))));
  const [side, count] = [steps + 1, cells.count * steps ** 3];
  if (count > MOST_VOXELS) {
    const problem = `subdivisions is ${steps}, which makes ${count} voxels, and the limit is ${MOST_VOXELS}`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; use fewer.`);
  }
  const nodes = new Float64Array(side).map((_, index) => (2 * index) / steps - 1);
  const [line, grid] = [polynomialsAt(basis.degree, nodes), new Float64Array(side ** 3)];
  const [points, values] = [3, width].map((each) => new Float64Array(each * cells.count * side ** 3));
  const [corners, depths] = [new Int32Array(8 * count), new Int32Array(count)];
  for (let cell = 0, point = 0, voxel = 0; cell < cells.count; cell++) {
    for (let component = 0; component < width; component++) {
      basis.toGrid(coefficients, (cell * width + component) * basis.size, [line, line, line], side, grid);
      for (let at = 0; at < grid.length; at++) values[(point + at) * width + component] = grid[at];
    }
    const [xs, ys, zs] = cells.axesOf(cell, nodes);
    for (let a = 0; a < side; a++)
      for (let b = 0; b < side; b++)
        for (let c = 0; c < side; c++, point++) {
          [points[3 * point], points[3 * point + 1], points[3 * point + 2]] = [xs[a], ys[b], zs[c]];
          if (Math.max(a, b, c) === steps) continue;
          for (let own = 0; own < 8; own++)
            corners[8 * voxel + own] = point + ((own & 1) * side + ((own >> 1) & 1)) * side + (own >> 2);
          depths[voxel++] = cells.levelOf(cell);
        }
  }
  return { positions: points, corners, fields: [{ ...label, values }], depths };
}
