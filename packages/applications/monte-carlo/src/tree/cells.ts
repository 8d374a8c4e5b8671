// Every box is a cell of one grid that covers all space: its side is a power of two, and its corner a multiple of that.
// So cells nest whenever they overlap, and all tests on them are exact. No cell crosses a coordinate plane.

/** x, y and z. */
export type Point = ArrayLike<number>;

/** A half-open cube, or a single point if `half` is 0. */
export interface Cell {
  readonly low: Point;
  readonly half: number;
}

/** The largest multiple of `side` up to x. Beyond 2⁵³ sides, every double is one. */
function floorTo(x: number, side: number): number {
  const rest = Math.abs(x) >= 2 ** 53 * side ? 0 : x % side;
  return rest < 0 ? x - rest - side : x - rest;
}

/** Whether a cell holds a coordinate. Its upper face may round onto the lower one. */
export const spans = (low: number, half: number, x: number): boolean => x === low || (x > low && x < low + 2 * half);

/** The smallest cell that holds some points of one orthant, and has a side of `least` or more. */
export function cellAround(points: readonly Point[], least = 0): Cell {
  const [low, high] = [Array.from(points[0]), Array.from(points[0])];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  const extent = Math.max(least, high[0] - low[0], high[1] - low[1], high[2] - low[2]);
  if (extent === 0) return { low, half: 0 };
  let side = powerOfTwoIn(extent);
  while (side < least || low.some((x, axis) => floorTo(x, side) !== floorTo(high[axis], side))) side *= 2;
  return { low: low.map((x) => floorTo(x, side)), half: side / 2 };
}

const bits = new DataView(new ArrayBuffer(8));

/** The largest power of two up to a normal number, and the smallest of all for any other. */
function powerOfTwoIn(length: number): number {
  bits.setFloat64(0, length);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff0_0000);
  bits.setUint32(4, 0);
  return bits.getFloat64(0) || Number.MIN_VALUE;
}
