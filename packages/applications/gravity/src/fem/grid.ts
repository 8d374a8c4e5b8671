// The tensor grids of the finite elements: the padded mesh, and the coarser ones below it.
import { planesOf } from "../cells.js";

/** For each axis, the rising planes of the nodes. Node (i, j, k) has the number i + nx·(j + ny·k). */
export type Planes = readonly Float64Array[];

export const nodeCount = (planes: Planes): number => planes.reduce((all, { length }) => all * length, 1);

/** Each cell of air is this much wider than the one before. */
const GROWTH = 1.3;

/** The distances of growing cells' far planes, the last of which is at least `reach`. */
function growing(width: number, reach: number): number[] {
  const widths: number[] = [];
  for (let total = 0; total < reach; total += widths[widths.length - 1])
    widths.push((widths.at(-1) ?? width / GROWTH) * GROWTH);
  return [...planesOf(Float64Array.from(widths)).subarray(1)];
}

/** A mesh with air around it, as far as the stations and then `padding` times their extent. `before` counts the cells added first. */
export function padded(planes: Planes, stations: Float64Array, padding: number): { planes: Planes; before: number[] } {
  const bounds = planes.map((own, axis) => {
    let [low, high] = [own[0], own[own.length - 1]];
    for (let at = axis; at < stations.length; at += 3)
      [low, high] = [Math.min(low, stations[at]), Math.max(high, stations[at])];
    return { low, high };
  });
  const margin = padding * Math.max(...bounds.map(({ low, high }) => high - low));
  const sides = planes.map((own, axis) => {
    const [first, last] = [own[0], own[own.length - 1]];
    return {
      before: growing(own[1] - first, first - bounds[axis].low + margin)
        .map((way) => first - way)
        .reverse(),
      after: growing(last - own[own.length - 2], bounds[axis].high - last + margin).map((way) => last + way),
    };
  });
  return {
    planes: sides.map(({ before, after }, axis) => Float64Array.from([...before, ...planes[axis], ...after])),
    before: sides.map(({ before }) => before.length),
  };
}

/**
 * The next grid, with some of the planes. Two cells are merged only if they are among the narrowest, since a point
 * smoother leaves the error rough along the axes on which a cell is long. Equal cubes are merged eight into one.
 */
export function coarsened(planes: Planes): Planes {
  const narrowest = (own: Float64Array) =>
    own.reduce((least, x, at) => (at > 1 ? Math.min(least, x - own[at - 2]) : least), Infinity);
  const merged = (widest: number) =>
    planes.map((own) => {
      const kept = [own[0]];
      for (let at = 1; at < own.length; at++) kept.push(own[own[at + 1] - own[at - 1] <= widest ? ++at : at]);
      return Float64Array.from(kept);
    });
  // A level that saves next to nothing would only cost time.
  for (let widest = 1.5 * Math.min(...planes.map(narrowest)); ; widest *= 1.5) {
    const coarse = merged(widest);
    if (nodeCount(coarse) <= 0.85 * nodeCount(planes)) return coarse;
  }
}
