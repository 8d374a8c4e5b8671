// Each split divides a box's points by 2^dimension, so in an even cloud the leaves may be nearly full or nearly empty,
// and either is slow. Stretching the root makes them come out in between.
import { type Cluster, type PointSet, placeAmong, reduced, type Work } from "@farfield/core";
import { type Bounds, extentOf } from "./bounds.js";
import type { Cloud } from "./layout.js";

/** One for each bit of an integer. */
const PROBES = 32;

/** With fewer neighbours, a probe's estimate would be off by a good part of a level. */
const NEIGHBOURS = 32;
const SLABS = 1024;

/** The distances, along the farthest axis, from some of the points to their nearest others. */
class Probes {
  private readonly points: PointSet;
  private readonly low: readonly number[];
  private readonly perSlab: number;
  private readonly centres: Float64Array;
  private readonly nearest: Float64Array[];
  /** For each axis and each slab across it, the probes whose nearest points may lie there, as bits. */
  private readonly slabs: Int32Array;

  constructor(points: PointSet, bounds: Bounds, centres: Float64Array, neighbours: number) {
    const extent = extentOf(bounds);
    this.points = points;
    this.low = bounds.low;
    this.perSlab = (SLABS - 1) / extent;
    this.centres = centres;
    this.nearest = Array.from({ length: PROBES }, () => new Float64Array(neighbours).fill(extent));
    this.slabs = new Int32Array(bounds.low.length * SLABS);
  }

  reaches(): number[] {
    return this.nearest.map((distances) => distances[distances.length - 1]);
  }

  /** Takes in what the other ranks have found. */
  *merge({ rank, size, reduce }: Cluster): Work {
    for (const distances of this.nearest) {
      const own = new Float64Array(size * distances.length);
      own.set(distances, rank * distances.length);
      distances.set((yield* reduce(own, "sum")).sort().subarray(0, distances.length));
    }
  }

  /** Looks at every `step`-th point from `first` on. */
  visit(first: number, step: number): void {
    const { low, perSlab, slabs } = this;
    const { coordinates, stride, count } = this.points;
    this.markSlabs();
    for (let point = first; point < count; point += step) {
      let probes = -1;
      for (let axis = 0; axis < low.length; axis++)
        probes &= slabs[axis * SLABS + (((coordinates[axis * stride + point] - low[axis]) * perSlab) | 0)];
      for (; probes !== 0; probes &= probes - 1) this.offer(31 - Math.clz32(probes & -probes), point);
    }
  }

  private markSlabs(): void {
    const { low, perSlab, slabs, centres } = this;
    slabs.fill(0);
    for (const [probe, reach] of this.reaches().entries()) {
      for (let axis = 0; axis < low.length; axis++) {
        const x = centres[axis * PROBES + probe] - low[axis];
        const last = Math.min(SLABS - 1, Math.floor((x + reach) * perSlab));
        for (let slab = Math.max(0, Math.floor((x - reach) * perSlab)); slab <= last; slab++)
          slabs[axis * SLABS + slab] |= 1 << probe;
      }
    }
  }

  private offer(probe: number, point: number): void {
    const { coordinates, stride } = this.points;
    const nearest = this.nearest[probe];
    let distance = 0;
    for (let axis = 0; axis < this.low.length; axis++)
      distance = Math.max(distance, Math.abs(coordinates[axis * stride + point] - this.centres[axis * PROBES + probe]));
    let place = nearest.length - 1;
    if (distance === 0 || distance >= nearest[place]) return;
    for (; place > 0 && nearest[place - 1] > distance; place--) nearest[place] = nearest[place - 1];
    nearest[place] = distance;
  }
}

/**
 * A factor from 1 to 2 for the root's side. It is the mean, on the circle, of the phase log₂(best side ÷ extent) at some
 * probes, and 1 where they disagree. Ranks find the same as one process would for their points in a row.
 */
export function* stretchFor({ sets, bounds, scratch: { cluster } }: Cloud, leafSize: number): Work<number> {
  const shares = [];
  for (const points of sets) shares.push({ points, ...(yield* placeAmong(cluster, points.count)) });
  const { points, start, total } = shares.reduce((a, b) => (b.total > a.total ? b : a));
  if (total < 8 * leafSize) return 1;
  const own = new Float64Array(bounds.low.length * PROBES).map((_, index) => {
    const place = Math.floor((((index % PROBES) * Math.SQRT2 + 0.5) % 1) * total) - start;
    return place >= 0 && place < points.count
      ? points.coordinates[Math.floor(index / PROBES) * points.stride + place]
      : 0;
  });
  const centres = yield* reduced(cluster, own, "sum");
  const wanted = leafSize / 2 ** (bounds.low.length / 2);
  const step = Math.ceil(wanted / NEIGHBOURS);
  const probes = new Probes(points, bounds, centres, Math.max(1, Math.round(wanted / step)));
  // From a thin sample to the full one, so that the probes have a short reach before they meet most points.
  let gap = step * 2 ** Math.max(0, Math.floor(Math.log2(total / step / NEIGHBOURS)));
  const visit = (first: number) => probes.visit((first + gap - (start % gap)) % gap, gap);
  for (visit(0); gap > step; gap /= 2) visit(gap / 2);
  if (cluster) yield* probes.merge(cluster);

  const angles = probes.reaches().map((reach) => 2 * Math.PI * Math.log2(reach / extentOf(bounds)));
  const [x, y] = [Math.cos, Math.sin].map((part) => angles.reduce((sum, angle) => sum + part(angle) / PROBES, 0));
  const phase = (Math.atan2(y, x) / (2 * Math.PI) + 1) % 1;
  // A small gain does not pay for the part-filled boxes along the far sides.
  return Math.hypot(x, y) > 0.4 && phase > 0.1 && phase < 0.85 ? 2 ** phase : 1;
}
