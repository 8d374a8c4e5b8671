// The grid on which a source box's field Φ is kept for some targets. At the distance ρ from the box's centre, its sample m is
//   F[m] = ρ·Φ(m + ρ − start),
// which is smooth in two sines of the direction and in 1/ρ. The nodes are Chebyshev's in each.
import { cross, dot, minus, type Point, plus, times, unit } from "@farfield/mesh/internal";
import { chebyshevNodes } from "@farfield/numerics";
import { lagrangeBasis, type TemporalBasis } from "../../temporal/basis.js";
import { LAG, LEVEL, TARGET_LENGTH } from "../field/kernel.js";

/** A grid is read by a centred stencil, which has so many later samples. */
export const AHEAD = 2;
export const readingBasis = (): TemporalBasis => lagrangeBasis(AHEAD + 1, AHEAD);

/** The nodes along the two sines and along 1/ρ. */
export const shapeOf = (order: number): number[] => [order, order, order > 4 ? 3 : 2];
export const nodeCountOf = (order: number): number => shapeOf(order).reduce((all, count) => all * count);

/** A grid's row: the centre; the two axes across; for each coordinate its middle and the inverse of its half-range; the start. */
export const [CENTER, ACROSS, RANGES, START, GRID_LENGTH] = [0, 3, 9, 15, 16];

/** Targets in one plane, or at one distance, still need slopes across it. */
const THINNEST = 1e-3;

/** The row of the grid that holds some targets' rows, as seen from `center` towards `middle`. */
export function gridAround(center: Point, middle: Point, start: number, targets: readonly Float64Array[]): number[] {
  const forth = unit(minus(middle, center));
  const first = unit(cross(forth, Math.abs(forth[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]));
  const second = cross(forth, first);
  const bounds = Float64Array.of(Infinity, -Infinity, Infinity, -Infinity, Infinity, -Infinity);
  const include = (at: number, value: number) => {
    if (value < bounds[at]) bounds[at] = value;
    if (value > bounds[at + 1]) bounds[at + 1] = value;
  };
  for (const rows of targets) {
    for (let at = 0; at < rows.length; at += TARGET_LENGTH) {
      const offset: Point = [rows[at] - center[0], rows[at + 1] - center[1], rows[at + 2] - center[2]];
      const inverse = 1 / Math.sqrt(dot(offset, offset));
      include(0, dot(first, offset) * inverse);
      include(2, dot(second, offset) * inverse);
      include(4, inverse);
    }
  }
  const ranges = [1, 1, bounds[5]].flatMap((scale, axis) => {
    const [low, high] = bounds.subarray(2 * axis);
    return [(low + high) / 2, 1 / Math.max((high - low) / 2, THINNEST * scale)];
  });
  return [...center, ...first, ...second, ...ranges, start];
}

/** Writes a grid's nodes as targets that get its samples. The last coordinate runs fastest. */
export function writeNodes(grid: readonly number[], order: number, rows: Float64Array): void {
  const [center, first, second] = [CENTER, ACROSS, ACROSS + 3].map(
    (at): Point => [grid[at], grid[at + 1], grid[at + 2]],
  );
  const [sines, otherSines, inverses] = shapeOf(order).map((count, axis) =>
    chebyshevNodes(count).map((node) => grid[RANGES + 2 * axis] + node / grid[RANGES + 2 * axis + 1]),
  );
  const forth = cross(first, second);
  let at = 0;
  for (const a of sines) {
    for (const b of otherSines) {
      const direction = plus(plus(times(first, a), times(second, b)), times(forth, Math.sqrt(1 - a * a - b * b)));
      for (const inverse of inverses) {
        for (let axis = 0; axis < 3; axis++) rows[at + axis] = center[axis] + direction[axis] / inverse;
        rows[at + LEVEL] = -1 / inverse;
        rows[at + LAG] = grid[START] - 1 / inverse;
        at += TARGET_LENGTH;
      }
    }
  }
}
