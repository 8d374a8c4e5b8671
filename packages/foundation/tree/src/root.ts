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

/** The side of the cube around one point that holds about `wanted` points, judged from every `step`-th point. */
function sideAround(dimension: number, points: PointSet, probe: number, wanted: number, limit: number): number {
  const { coordinates, stride, count } = points;
  const step = Math.max(1, Math.floor(wanted / NEIGHBOURS));
  const nearest = new Float64Array(Math.max(1, Math.round(wanted / step))).fill(limit);
  const last = nearest.length - 1;
  const [y, z] = [stride, (dimension - 1) * stride];
  const [px, py, pz] = [coordinates[probe], coordinates[y + probe], coordinates[z + probe]];
  let reach = limit;
  for (let point = 0; point < count; point += step) {
    const dx = Math.abs(coordinates[point] - px);
    if (dx >= reach) continue;
    const distance = Math.max(dx, Math.abs(coordinates[y + point] - py), Math.abs(coordinates[z + point] - pz));
    if (distance >= reach || distance === 0) continue;
    let place = last;
    for (; place > 0 && nearest[place - 1] > distance; place--) nearest[place] = nearest[place - 1];
    nearest[place] = distance;
    reach = nearest[last];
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
  let [x, y] = [0, 0];
  for (let probe = 0; probe < PROBES; probe++) {
    const point = Math.floor(((probe * Math.SQRT2 + 0.5) % 1) * points.count);
    const angle = 2 * Math.PI * Math.log2(sideAround(dimension, points, point, wanted, extent) / extent);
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
