import type { PointSet } from "@farfield/core";

/** The least and the greatest coordinate on each axis. */
export interface Bounds {
  readonly low: number[];
  readonly high: number[];
}

export const emptyBounds = (dimension: number): Bounds => ({
  low: new Array<number>(dimension).fill(Infinity),
  high: new Array<number>(dimension).fill(-Infinity),
});

/** Widens the bounds to hold a range of points. */
export function include(bounds: Bounds, { coordinates, stride }: PointSet, first: number, count: number): Bounds {
  for (let axis = 0; axis < bounds.low.length; axis++) {
    let low = bounds.low[axis];
    let high = bounds.high[axis];
    for (let index = axis * stride + first, end = index + count; index < end; index++) {
      const x = coordinates[index];
      if (x < low) low = x;
      if (x > high) high = x;
    }
    bounds.low[axis] = low;
    bounds.high[axis] = high;
  }
  return bounds;
}

/** The longest side; negative for no points. */
export const extentOf = ({ low, high }: Bounds): number => Math.max(...high.map((x, axis) => x - low[axis]));
