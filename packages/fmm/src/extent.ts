import type { Request } from "./request.js";

/** The half-width of the largest boxes with expansions, going by a sample of the points. */
export function topHalfWidth({ sources, targets = [], kernel: { dimension } }: Request): number {
  const sample = [sources, targets].flatMap((points) => {
    const count = points.length / dimension;
    return Array.from({ length: Math.min(count, 200) }, (_, index) => ({
      points,
      at: dimension * Math.floor((index * count) / Math.min(count, 200)),
    }));
  });
  const extents = Array.from({ length: dimension }, (_, axis) => {
    const values = sample.map(({ points, at }) => Number(points[at + axis])).filter(Number.isFinite);
    return Math.max(...values) - Math.min(...values);
  });
  return Math.max(0, ...extents) / 8;
}
