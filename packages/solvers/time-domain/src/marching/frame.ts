// The frame in which a uniform flow is at rest. With α² = 1 − M², stretch space by 1/α along the flow, and give each place
// the local time t + M·x/(cα²). The convected wave equation is then the plain one with the speed cα, its kernel
// δ(t − R̄/(cα²) + M·r/(cα²))/(4πR̄) is 1/α times the plain one, and a wall that no energy crosses is a rigid one.
// The frame's units are the time step, and the way that sound goes in it.
import { dot, minus, norm, type Point, plus, pointAt, times } from "@farfield/mesh/internal";

export class Frame {
  readonly origin: Point;
  readonly mach: Point;
  /** α. */
  readonly contraction: number;
  /** The unit of length, across the flow. */
  readonly unit: number;

  /** `way` is the speed of sound times the time step. */
  constructor(origin: Point, mach: Point, way: number) {
    [this.origin, this.mach, this.contraction] = [origin, mach, Math.sqrt(1 - norm(mach) ** 2)];
    this.unit = way * this.contraction;
  }

  /** An offset, stretched and in the frame's unit. */
  stretched(offset: Point): Point {
    const { mach, contraction, unit } = this;
    return times(plus(offset, times(mach, dot(mach, offset) / (contraction * (1 + contraction)))), 1 / unit);
  }

  placeOf(point: Point): Point {
    return this.stretched(minus(point, this.origin));
  }

  /** The point that lies at a place of the frame. */
  pointOf(place: Point): Point {
    const { origin, mach, contraction, unit } = this;
    return plus(origin, times(minus(place, times(mach, dot(mach, place) / (1 + contraction))), unit));
  }

  placesOf(points: ArrayLike<number>): Float64Array {
    const places = new Float64Array(points.length);
    for (let index = 0; 3 * index < points.length; index++) places.set(this.placeOf(pointAt(points, index)), 3 * index);
    return places;
  }

  /** The steps by which the local time is ahead, at a place of the frame. */
  leadAt(place: Point): number {
    return dot(this.mach, place);
  }

  /** What a source of the strength 1 has in the frame. */
  get strength(): number {
    return 1 / (this.contraction * this.unit);
  }
}
