import type { PointSet } from "@farfield/core";
import { emptyBounds, extentOf, include } from "./bounds.js";

/** A cube. */
export interface Cube {
  readonly centre: number[];
  readonly halfWidth: number;
}

const CORNER_STEPS = 2 ** 20;
const PROBES = 32;
const NEIGHBOURS = 8;

/** Every `step`-th point, as three floats from the first point on, in units of `extent`. */
function thinned(dimension: number, { coordinates, stride, count }: PointSet, step: number, extent: number) {
  const sample = new Float32Array(3 * Math.ceil(count / step));
  for (let axis = 0; axis < dimension; axis++) {
    const origin = coordinates[axis * stride];
    for (let point = 0, index = axis; point < count; point += step, index += 3)
      sample[index] = (coordinates[axis * stride + point] - origin) / extent;
  }
  return sample;
}

/** The side of the cube around one point of a sample that holds `wanted` others. */
function sideAround(sample: Float32Array, probe: number, wanted: number): number {
  const nearest = new Float64Array(wanted).fill(1);
  const x = sample[3 * probe];
  const y = sample[3 * probe + 1];
  const z = sample[3 * probe + 2];
  let reach = nearest[0];
  for (let index = 0; index < sample.length; index += 3) {
    // One test that hardly ever passes is quicker than a test for each axis.
    if (Math.abs(sample[index] - x) + Math.abs(sample[index + 1] - y) >= 2 * reach) continue;
    const distance = Math.max(
      Math.abs(sample[index] - x),
      Math.abs(sample[index + 1] - y),
      Math.abs(sample[index + 2] - z),
    );
    if (distance >= reach || distance === 0) continue;
    let place = wanted - 1;
    for (; place > 0 && nearest[place - 1] > distance; place--) nearest[place] = nearest[place - 1];
    nearest[place] = distance;
    reach = nearest[wanted - 1];
  }
  return 2 * reach;
}

/**
 * A factor from 1 to 2 for the root's side. Each split divides a box's points by 2^dimension, so in an even cloud
 * the leaves may be nearly full or nearly empty, and either is slow. The factor makes them come out in between.
 * It is the mean, on the circle, of the phase log₂(best side ÷ extent) at some probes, and 1 where they disagree.
 */
function stretchFor(dimension: number, points: PointSet, extent: number, leafSize: number): number {
  if (points.count < 8 * leafSize) return 1;
  const wanted = leafSize / 2 ** (dimension / 2);
  const step = Math.max(1, Math.floor(wanted / NEIGHBOURS));
  const sample = thinned(dimension, points, step, extent);
  let [x, y] = [0, 0];
  for (let probe = 0; probe < PROBES; probe++) {
    const point = Math.floor(((probe * Math.SQRT2 + 0.5) % 1) * (sample.length / 3));
    const angle = 2 * Math.PI * Math.log2(sideAround(sample, point, Math.max(1, Math.round(wanted / step))));
    x += Math.cos(angle) / PROBES;
    y += Math.sin(angle) / PROBES;
  }
  const phase = (Math.atan2(y, x) / (2 * Math.PI) + 1) % 1;
  // A small gain does not pay for the part-filled boxes along the far sides.
  return Math.hypot(x, y) > 0.4 && phase > 0.1 && phase < 0.85 ? 2 ** phase : 1;
}

/**
 * The root box. Its side is an 8-bit number times a power of two, and its corner a whole number of steps from 0.
 * So the centres of all boxes are exact, down to those that are as small as the spacing of doubles allows.
 */
export function rootCube(dimension: number, sets: readonly PointSet[], leafSize: number, earlierSide = 0): Cube {
  const bounds = sets.reduce((all, points) => include(all, points, 0, points.count), emptyBounds(dimension));
  const extent = extentOf(bounds);
  if (!(extent > 0)) return { centre: bounds.low.map((x) => (extent === 0 ? x : 0)), halfWidth: 1 };
  const largest = sets.reduce((a, b) => (b.count > a.count ? b : a));
  const fits = earlierSide >= extent * (1 + 1 / 1024) && earlierSide <= 2 * extent;
  // A cloud that has outgrown its root gets some room to go on growing.
  const slack = earlierSide ? 1 + 1 / 16 : 1 + 1 / 128;
  const least = fits ? earlierSide : extent * Math.max(slack, stretchFor(dimension, largest, extent, leafSize));
  const grain = 2 ** (Math.floor(Math.log2(least)) - 7);
  const side = Math.ceil(least / grain) * grain;
  const step = side / CORNER_STEPS;
  const centre = bounds.low.map((low, axis) => {
    // Expansions are least accurate on the faces of a box. A plane or a line a third of the way in never meets one.
    const corner = bounds.high[axis] - low < side / 1024 ? low - side / 3 : low;
    return (Math.floor(corner / step) + CORNER_STEPS / 2) * step;
  });
  return { centre, halfWidth: side / 2 };
}
