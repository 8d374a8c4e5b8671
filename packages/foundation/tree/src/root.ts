import { type Bounds, extentOf } from "./bounds.js";

/** A cube. */
export interface Cube {
  readonly centre: number[];
  readonly halfWidth: number;
}

const CORNER_STEPS = 2 ** 20;

/**
 * The root box. Its side is an 8-bit number times a power of two, and its corner a whole number of steps from 0.
 * So the centres of all boxes are exact, down to those that are as small as the spacing of doubles allows.
 */
export function rootCube(bounds: Bounds, stretch: number, earlierSide = 0): Cube {
  const extent = extentOf(bounds);
  if (!(extent > 0)) return { centre: bounds.low.map((x) => (extent === 0 ? x : 0)), halfWidth: 1 };
  const fits = earlierSide >= extent * (1 + 1 / 1024) && earlierSide <= 2 * extent;
  // A cloud that has outgrown its root gets some room to go on growing.
  const slack = earlierSide ? 1 + 1 / 16 : 1 + 1 / 128;
  const least = fits ? earlierSide : extent * Math.max(slack, stretch);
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
