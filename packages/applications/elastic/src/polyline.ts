import { FarfieldError, type Work } from "@farfield/core";
import { expect } from "@farfield/fmm/internal";
import { NEAR_LENGTHS } from "./heuristics.js";

/** Least and greatest x, then z. */
type Bounds = readonly [left: number, right: number, low: number, high: number];

/** Consecutive segments, with bounds that hold all points near them. */
interface Stretch {
  readonly bounds: Bounds;
  readonly first: number;
  readonly halves?: readonly [Stretch, Stretch];
}

/** The segments of an interface. The normal (−t_z, t_x) of a tangent t points into the second medium. */
export class Polyline {
  readonly count: number;
  readonly vertices: Float64Array;
  readonly midpoints: Float64Array;
  readonly tangents: Float64Array;
  readonly lengths: Float64Array;
  /** Of all segments together. */
  readonly length: number;
  readonly shortest: number;
  readonly longest: number;
  private readonly whole: Stretch;

  constructor(vertices: Float64Array) {
    const count = vertices.length / 2 - 1;
    expect(count >= 2, "The number of vertices", count + 1, "give at least 3");
    const remedy = `the interface runs from left to right, so give more than the first one's ${vertices[0]}`;
    expect(vertices[2 * count] > vertices[0], "The x of the last of vertices", vertices[2 * count], remedy, "BAD_MESH");
    const steps = vertices.subarray(2).map((end, at) => end - vertices[at]);
    [this.count, this.vertices] = [count, vertices];
    this.lengths = new Float64Array(count).map((_, segment) => Math.hypot(steps[2 * segment], steps[2 * segment + 1]));
    this.midpoints = steps.map((step, at) => vertices[at] + step / 2);
    this.tangents = steps.map((step, at) => step / this.lengths[at >> 1]);
    this.length = this.lengths.reduce((sum, length) => sum + length);
    this.shortest = this.lengths.reduce((least, length) => Math.min(least, length));
    this.longest = this.lengths.reduce((most, length) => Math.max(most, length));
    this.whole = this.stretch(0, count);
  }

  /** Where a point lies from a segment's midpoint: along the tangent, and along the normal. */
  local(segment: number, x: number, z: number): [along: number, across: number] {
    const { midpoints, tangents } = this;
    const [dx, dz] = [x - midpoints[2 * segment], z - midpoints[2 * segment + 1]];
    const [tx, tz] = [tangents[2 * segment], tangents[2 * segment + 1]];
    return [dx * tx + dz * tz, dz * tx - dx * tz];
  }

  /** The segments whose midpoints are within `NEAR_LENGTHS` of their lengths from a point, in rising order. */
  near(x: number, z: number): number[] {
    const isNear = (segment: number) => Math.hypot(...this.local(segment, x, z)) < NEAR_LENGTHS * this.lengths[segment];
    return this.meeting([x, x, z, z]).filter(isNear);
  }

  /** The medium of a point, by how often a ray towards −z meets the interface, which goes on level beyond its ends. */
  mediumAt(x: number, z: number): number {
    const { vertices, count } = this;
    let crossings =
      Number(x < vertices[0] && z > vertices[1]) + Number(x >= vertices[2 * count] && z > vertices[2 * count + 1]);
    for (const segment of this.meeting([x, x, -Infinity, z])) {
      const [x0, z0, x1, z1] = vertices.subarray(2 * segment, 2 * segment + 4);
      if (x < x0 !== x < x1 && z > z0 + ((x - x0) / (x1 - x0)) * (z1 - z0)) crossings++;
    }
    return crossings % 2;
  }

  /** Refuses an interface that meets itself. */
  *checkSimple(): Work {
    const { vertices, lengths, tangents } = this;
    for (let segment = 0; segment < this.count; segment++) {
      const [x0, z0, x1, z1] = vertices.subarray(2 * segment, 2 * segment + 4);
      for (const other of this.meeting([Math.min(x0, x1), Math.max(x0, x1), Math.min(z0, z1), Math.max(z0, z1)])) {
        if (other <= segment) continue;
        const [[a0, b0], [a1, b1]] = [this.local(other, x0, z0), this.local(other, x1, z1)];
        const [half, slack] = [lengths[other] / 2, 1e-9 * lengths[other]];
        const isInLine = Math.max(Math.abs(b0), Math.abs(b1)) <= slack;
        const isReversed =
          tangents[2 * segment] * tangents[2 * other] + tangents[2 * segment + 1] * tangents[2 * other + 1] < 0;
        const overlaps = Math.min(a0, a1) <= half && Math.max(a0, a1) >= -half;
        const crosses = b0 * b1 <= 0 && Math.abs(a0 + (b0 / (b0 - b1)) * (a1 - a0)) <= half + slack;
        if (other === segment + 1 ? isInLine && isReversed : isInLine ? overlaps : crosses) {
          const message = `The segments ${segment} and ${other} of vertices meet; give an interface that does not touch itself.`;
          throw new FarfieldError("BAD_MESH", message);
        }
      }
      if (segment % 256 === 0) yield;
    }
  }

  private stretch(first: number, end: number): Stretch {
    if (end - first === 1) {
      const [x, z, reach] = [
        this.midpoints[2 * first],
        this.midpoints[2 * first + 1],
        NEAR_LENGTHS * this.lengths[first],
      ];
      return { first, bounds: [x - reach, x + reach, z - reach, z + reach] };
    }
    const middle = (first + end) >> 1;
    const halves = [this.stretch(first, middle), this.stretch(middle, end)] as const;
    const [a, b] = [halves[0].bounds, halves[1].bounds];
    const bounds = [Math.min(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.max(a[3], b[3])] as const;
    return { first, halves, bounds };
  }

  private meeting(box: Bounds, { bounds, first, halves }: Stretch = this.whole, found: number[] = []): number[] {
    if (box[1] < bounds[0] || box[0] > bounds[1] || box[3] < bounds[2] || box[2] > bounds[3]) return found;
    if (halves) for (const half of halves) this.meeting(box, half, found);
    else found.push(first);
    return found;
  }
}
