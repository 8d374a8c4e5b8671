import type { Request } from "./request.js";

const SAMPLED_POINTS = 200;

/**
 * The least and the greatest coordinates in a sample of the sources and the targets. For each of those, `places` says
 * where the request's own start among all, and how many all are.
 */
export function boundsOf(
  { sources, targets = [], kernel: { dimension } }: Request,
  places?: readonly { start: number; total: number }[],
): { low: number[]; high: number[] } {
  const sample = [sources, targets].flatMap((points, side) => {
    const { start = 0, total = points.length / dimension } = places?.[side] ?? {};
    const size = Math.min(total, SAMPLED_POINTS);
    return Array.from({ length: size }, (_, index) => ({
      points,
      at: dimension * (Math.floor((index * total) / size) - start),
    }));
  });
  const axes = Array.from({ length: dimension }, (_, axis) =>
    sample.map(({ points, at }) => Number(points[at + axis])).filter(Number.isFinite),
  );
  return { low: axes.map((values) => Math.min(...values)), high: axes.map((values) => Math.max(...values)) };
}

/** How far the points spread along each axis, going by a sample of them. */
export function extentsOf(request: Request): readonly number[] {
  if (request.share) return request.share.extents;
  const { low, high } = boundsOf(request);
  return high.map((x, axis) => Math.max(0, x - low[axis]));
}

/** The half-width of the largest boxes with expansions. */
export const topHalfWidth = (request: Request): number => Math.max(...extentsOf(request)) / 8;
