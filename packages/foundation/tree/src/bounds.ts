import { defineRoutine, MAX_LANES, vector } from "@farfield/codegen";
import type { PointSet, Work, Workspace } from "@farfield/core";
import { home } from "./home.js";

/** The least and the greatest coordinate on each axis. */
export interface Bounds {
  readonly low: number[];
  readonly high: number[];
}

export const emptyBounds = (dimension: number): Bounds => ({
  low: new Array<number>(dimension).fill(Infinity),
  high: new Array<number>(dimension).fill(-Infinity),
});

/** Task a puts the least of x, and of −x, on axis a into two vectors of `extremes`. There is at least a vector of points. */
export const boundsRoutine = defineRoutine(
  { name: "bounds", home, signature: { coordinates: "reals", stride: "int", count: "int", extremes: "reals" } },
  (code, { coordinates, stride, count, extremes }) => {
    const { lanes } = code.machine;
    const xs = code.let(coordinates.at(code.task.times(stride)));
    const least = [code.let(vector(Infinity)), code.let(vector(Infinity))];
    code.for(0, count, lanes, (index) => {
      const x = code.let(xs.vector(index.min(count.minus(lanes))));
      code.set(least[0], least[0].min(x));
      code.set(least[1], least[1].min(x.times(-1)));
    });
    for (const side of [0, 1]) code.store(extremes.at(code.task.times(2 * lanes)).at(side * lanes), least[side]);
  },
);

/** Widens the bounds to hold a range of points. */
export function* include(
  workspace: Workspace,
  { low, high }: Bounds,
  points: PointSet,
  first: number,
  count: number,
): Work {
  const { lanes } = workspace.machine;
  const [coordinates, { stride }] = [points.coordinates.subarray(first), points];
  const isLong = count > 64 * MAX_LANES;
  const extremes = isLong ? workspace.reals(2 * lanes * low.length) : coordinates;
  if (isLong)
    yield workspace.batch(
      boundsRoutine,
      { coordinates, stride, count, extremes },
      { tasks: low.length, cost: 6 * count },
    );
  for (let axis = 0; axis < low.length; axis++) {
    const xs = isLong
      ? extremes.subarray(2 * lanes * axis, 2 * lanes * (axis + 1)).map((x, lane) => (lane < lanes ? x : -x))
      : coordinates.subarray(axis * stride, axis * stride + count);
    low[axis] = Math.min(low[axis], ...xs);
    high[axis] = Math.max(high[axis], ...xs);
  }
}

/** The longest side; negative for no points. */
export const extentOf = ({ low, high }: Bounds): number => Math.max(...high.map((x, axis) => x - low[axis]));
