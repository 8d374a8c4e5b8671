import type { Request } from "./request.js";

/** How far the points spread along each axis, going by a sample of them. */
export function extentsOf({ sources, targets = [], kernel: { dimension } }: Request): number[] {
  const sample = [sources, targets].flatMap((points) => {
    const count = points.length / dimension;
    return Array.from({ length: Math.min(count, 200) }, (_, index) => ({
      points,
      at: dimension * Math.floor((index * count) / Math.min(count, 200)),
    }));
  });
  return Array.from({ length: dimension }, (_, axis) => {
    const values = sample.map(({ points, at }) => Number(points[at + axis])).filter(Number.isFinite);
    return Math.max(0, Math.max(...values) - Math.min(...values));
  });
}

/** The half-width of the largest boxes with expansions. */
export const topHalfWidth = (request: Request): number => Math.max(...extentsOf(request)) / 8;
