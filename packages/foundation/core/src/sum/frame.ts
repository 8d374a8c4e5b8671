import { MAX_LANES } from "@farfield/codegen";
import { roundUp, type Workspace } from "../plugs/backend.js";
import { type Cluster, reduced } from "../plugs/cluster.js";
import type { GivenPoints, SortedPoints } from "../plugs/tree.js";
import { inStretches, type Work } from "../work/work.js";

/**
 * The coordinates that a sum works in: (x − origin) / 2^exponent. Both steps are exact, so no distance changes, and
 * powers of r stay far from overflow whatever units and offset the caller uses.
 */
export interface Frame {
  readonly origin: readonly number[];
  readonly exponent: number;
  /** A bound on the distance between any two points, in the frame. */
  readonly diameter: number;
}

/** Two doubles whose product is 2^exponent, also where that is no double itself. */
export function powerOfTwo(exponent: number): [number, number] {
  const half = (part: number) => 2 ** Math.max(-1074, Math.min(1023, part));
  const first = Math.trunc(exponent / 2);
  return [half(first), half(exponent - first)];
}

function widen(points: ArrayLike<number>, dimension: number, first: number, end: number, bounds: Float64Array): void {
  for (let axis = 0; axis < dimension; axis++) {
    let low = bounds[2 * axis];
    let high = bounds[2 * axis + 1];
    for (let index = first * dimension + axis; index < end * dimension; index += dimension) {
      const x = points[index];
      if (x < low) low = x;
      if (x > high) high = x;
    }
    bounds[2 * axis] = low;
    bounds[2 * axis + 1] = high;
  }
}

/** log₂ of the median distance in a few pairs of points, or undefined if they all coincide. */
function typicalScale(points: ArrayLike<number>, dimension: number): number | undefined {
  const count = points.length / dimension;
  const step = Math.ceil(count / 32);
  const scales: number[] = [];
  for (let point = step; point < count; point += step) {
    let gap = 0;
    for (let index = point * dimension; index < (point + 1) * dimension; index++) {
      gap = Math.max(gap, Math.abs(points[index] / 2 - points[index - step * dimension] / 2));
    }
    if (gap > 0) scales.push(Math.log2(gap) + 1);
  }
  return scales.sort((a, b) => a - b)[scales.length >> 1];
}

/**
 * The frame for sets of interleaved points, the first of which are the sources. Only if `scalable` is it scaled.
 * Images of the points may lie up to a `period` away from them.
 */
export function* chooseFrame(
  dimension: number,
  sets: readonly ArrayLike<number>[],
  scalable: boolean,
  period = 0,
  cluster?: Cluster,
): Work<Frame> {
  const bounds = Float64Array.from({ length: 2 * dimension }, (_, index) => (index % 2 ? -Infinity : Infinity));
  for (const points of sets) {
    yield* inStretches(points.length / dimension, (first, end) => widen(points, dimension, first, end, bounds));
  }
  const outwards = (x: number, index: number) => (index % 2 ? x : -x);
  const own = [...bounds.map(outwards), typicalScale(sets[0], dimension) ?? -Infinity];
  const all = yield* reduced(cluster, own, "max");
  bounds.set(all.subarray(0, -1).map(outwards));
  const typical = all[2 * dimension];
  const origin: number[] = [];
  let widest = Math.log2(period) + 1;
  for (let axis = 0; axis < dimension; axis++) {
    const [low, high] = [bounds[2 * axis], bounds[2 * axis + 1]];
    // The difference of two doubles within a factor of two is exact (Sterbenz's lemma).
    const far = (low > 0 && high <= 2 * low) || (high < 0 && low >= 2 * high);
    origin.push(far && low <= high ? low : 0);
    if (high > low) widest = Math.max(widest, Math.min(1025, Math.log2(high - low)));
  }
  if (widest === -Infinity) return { origin, exponent: 0, diameter: 0 };
  // Midway between the extent and a typical distance, so that an outlier pushes neither out of range.
  const middle = (widest + (typical > -Infinity ? typical : widest)) / 2;
  const exponent = scalable ? Math.max(-1022, Math.min(1023, Math.round(middle))) : 0;
  return { origin, exponent, diameter: 2 ** (widest - exponent + 1) };
}

/** A stride for `count` values. It is an odd number of cache lines, so that components do not evict each other. @internal */
export const strideFor = (count: number): number => roundUp(count, 2 * MAX_LANES) + MAX_LANES;

function loadAxis(
  points: ArrayLike<number>,
  frame: Frame,
  axis: number,
  first: number,
  end: number,
  into: Float64Array,
) {
  const dimension = frame.origin.length;
  const origin = frame.origin[axis];
  const scale = 2 ** -frame.exponent;
  for (let point = first; point < end; point++) into[point] = (points[point * dimension + axis] - origin) * scale;
}

/** Copies interleaved points into the workspace, in the frame. */
export function* loadPoints(workspace: Workspace, frame: Frame, points: ArrayLike<number>): Work<GivenPoints> {
  const dimension = frame.origin.length;
  const count = points.length / dimension;
  const stride = strideFor(count);
  const coordinates = workspace.reals(dimension * stride);
  yield* inStretches(count, (first, end) => {
    for (let axis = 0; axis < dimension; axis++)
      loadAxis(points, frame, axis, first, end, coordinates.subarray(axis * stride));
  });
  return { count, stride, coordinates, places: workspace.ints(count) };
}

/** The points as the caller gave them. Going into the frame was exact, and so is coming back. */
export function unloadPoints({ origin, exponent }: Frame, { coordinates, stride, places }: SortedPoints): Float64Array {
  const points = new Float64Array(places.length * origin.length);
  const unit = 2 ** exponent;
  for (let point = 0, index = 0; point < places.length; point++) {
    for (let axis = 0; axis < origin.length; axis++)
      points[index++] = coordinates[axis * stride + places[point]] * unit + origin[axis];
  }
  return points;
}
