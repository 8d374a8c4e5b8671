import type { Random } from "./random.js";

/** Draws `count` points and returns their interleaved coordinates. */
export type Cloud = (count: number, random: Random, dimension?: 2 | 3) => Float64Array;

const PLUMMER_CUT = 100;
const LINE_START = [0.05, 0.2, 0.1];
const LINE_STEP = [0.9, 0.53, 0.71];

function cloudOf(place: (point: Float64Array, random: Random) => void): Cloud {
  return (count, random, dimension = 3) => {
    const points = new Float64Array(count * dimension);
    const point = new Float64Array(dimension);
    for (let i = 0; i < count; i++) {
      place(point, random);
      points.set(point, i * dimension);
    }
    return points;
  };
}

/** Uniform on the circle or sphere about the origin. On a sphere the height is uniform (Archimedes). */
function placeAtRadius(point: Float64Array, radius: number, random: Random): void {
  const height = point.length === 3 ? 2 * random() - 1 : 0;
  const ring = radius * Math.sqrt(1 - height * height);
  const angle = 2 * Math.PI * random();
  point[0] = ring * Math.cos(angle);
  point[1] = ring * Math.sin(angle);
  if (point.length === 3) point[2] = radius * height;
}

/** Inverts the mass within radius r, m = (r² / (1 + r²))^(dimension / 2), and draws again beyond the cut. */
function plummerRadius(dimension: number, random: Random): number {
  for (;;) {
    const radius = 1 / Math.sqrt(random() ** (-2 / dimension) - 1);
    if (radius <= PLUMMER_CUT) return radius;
  }
}

/** The standard point distributions, from even to strongly adaptive. */
export const clouds = {
  /** Uniform in the unit cube or square, (0, 1) on each axis. */
  cube: cloudOf((point, random) => {
    for (let axis = 0; axis < point.length; axis++) point[axis] = random();
  }),
  /** Uniform on the sphere or circle of diameter 1 about the origin. */
  sphere: cloudOf((point, random) => placeAtRadius(point, 0.5, random)),
  /** A Plummer model of scale radius 1 about the origin, cut at radius 100; in 2D, its projected profile. */
  plummer: cloudOf((point, random) => placeAtRadius(point, plummerRadius(point.length, random), random)),
  /** Uniform on a segment in the unit cube or square that follows no axis and no diagonal. */
  line: cloudOf((point, random) => {
    const along = random();
    for (let axis = 0; axis < point.length; axis++) point[axis] = LINE_START[axis] + along * LINE_STEP[axis];
  }),
} satisfies Record<string, Cloud>;

export type CloudName = keyof typeof clouds;
