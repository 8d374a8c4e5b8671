// The matrices that interpolate a far field from a child's directions to its parent's, for each parity. A function on the
// sphere is a trigonometric polynomial along each ring. Across the rings, its even frequencies are polynomials in z, and its
// odd ones are those times √(1 − z²).
import { roundUp } from "@farfield/core";
import type { Directions } from "./directions.js";
import { TILE } from "./routines/resample-routine.js";

/** The weight of a child's direction in a parent's. */
type Weights = (parent: number, child: number) => number;

/** The window's exponent: its edges are e⁻³⁶. */
const STEEPNESS = 36;

/**
 * The weight of a sample that lies so many steps away, among `count` on a circle, and the most steps at which there is one.
 * Where the samples are many more than the `bandwidth` needs, a window makes sin πu/πu local without losing a digit.
 */
function circleKernel(
  count: number,
  bandwidth: number,
): { reach: number; weightAt(steps: number, sine: number): number } {
  const reach = STEEPNESS / (Math.PI * (1 - (2 * bandwidth) / count));
  if (!(reach > 0 && reach < count / 4))
    return { reach: count, weightAt: (steps, sine) => sine / (count * Math.tan((Math.PI * steps) / count)) };
  const window = (share: number) => {
    const root = Math.sqrt(Math.max(0, 1 - share ** 2));
    return Math.sinh(STEEPNESS * root) / Math.sinh(STEEPNESS);
  };
  return { reach, weightAt: (steps, sine) => (sine / (Math.PI * steps)) * window(steps / reach) };
}

/**
 * Along the rings, as the routine reads it: for each parity in x and y and each vector of the output, the range of the inputs
 * that matter and where their weights start. The downward matrix is the transpose. Both undo the factor of two Walsh transforms.
 */
export function azimuthalMatrices(
  child: Directions,
  parent: Directions,
  bandwidth: number,
  lanes: number,
  isUpward: boolean,
) {
  const [count, { reach, weightAt }] = [4 * child.side, circleKernel(4 * child.side, bandwidth)];
  // Azimuths are whole numbers of these parts of a child's step, which keeps the sines exact.
  const parts = 2 * parent.side;
  const weightOf = (parity: number, to: number, from: number) => {
    let sum = 0;
    for (let image = 0; image < 4; image++) {
      const own = (2 * from + 1) * parent.side;
      const mirrored = (image & 1 ? (count / 2) * parts - own : own) * (image & 2 ? -1 : 1);
      const apart = (2 * to + 1) * child.side - mirrored;
      const gap = apart - Math.round(apart / (count * parts)) * count * parts;
      if (Math.abs(gap) > reach * parts) continue;
      const weight = gap === 0 ? 1 : weightAt(gap / parts, Math.sin((Math.PI * (gap % (2 * parts))) / parts));
      sum += (0b0110 >> (image & parity)) & 1 ? -weight : weight;
    }
    return sum / 2 ** child.dimension;
  };
  const [input, output] = isUpward ? [child.side, parent.side] : [parent.side, child.side];
  const [bands, weights, margin] = [[] as number[], [] as number[], ((reach + 1) * input) / child.side];
  for (let parity = 0; parity < 4; parity++) {
    for (let first = 0; first < output; first += lanes) {
      const start = Math.max(0, Math.floor((first * input) / output - margin));
      const end = Math.min(input, Math.ceil(((first + lanes) * input) / output + margin));
      bands.push(start, end, weights.length);
      for (let from = start; from < end; from++)
        for (let to = first; to < first + lanes; to++)
          weights.push(to >= output ? 0 : isUpward ? weightOf(parity, to, from) : weightOf(parity, from, to));
    }
  }
  return { bands, weights };
}

/** Lagrange's polynomials in z², in the barycentric form for Gauss-Legendre nodes. */
function lagrangeOf({ heights, shares }: Directions, parent: Directions): Weights {
  const rows = parent.heights.map((at) => {
    if (heights.includes(at)) return heights.map((z) => Number(z === at));
    const terms = heights.map(
      (z, ring) => ((-1) ** ring * z * Math.sqrt((1 - z) * (1 + z) * shares[ring])) / ((at - z) * (at + z)),
    );
    const total = terms.reduce((sum, term) => sum + term);
    return terms.map((term) => term / total);
  });
  return (to, from) => rows[to][from];
}

/** Across the rings, tile by tile: for even and odd frequencies, first even in z and then odd. */
export function polarMatrices(child: Directions, parent: Directions, isUpward: boolean): Float64Array {
  const lagrange = lagrangeOf(child, parent);
  const [input, output] = isUpward ? [child.side, parent.side] : [parent.side, child.side];
  const length = roundUp(output, TILE) * input;
  const matrices = new Float64Array(4 * length);
  for (let kind = 0; kind < 4; kind++) {
    const factor = (z: number) => (kind & 1 ? Math.sqrt((1 - z) * (1 + z)) : 1) * (kind & 2 ? z : 1);
    const weightOf: Weights = (to, from) =>
      (lagrange(to, from) * factor(parent.heights[to])) / factor(child.heights[from]);
    for (let to = 0; to < output; to++)
      for (let from = 0; from < input; from++)
        matrices[kind * length + (to - (to % TILE)) * input + from * TILE + (to % TILE)] = isUpward
          ? weightOf(to, from)
          : weightOf(from, to);
  }
  return matrices;
}
