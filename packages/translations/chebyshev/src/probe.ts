import { valueAt } from "@farfield/codegen";
import type { Kernel } from "@farfield/core";
import { chebyshevNodes } from "@farfield/numerics";
import { lagrangeCoefficients } from "./nodes.js";

const SAMPLES = 48;

/**
 * The least order at which interpolation keeps `digits` digits of a kernel, judged along a few lines through the nearest
 * far boxes; Infinity if there is none. `halfWidths` are those of the levels with a far field, the largest first.
 */
export function chebyshevOrderFor(
  { basis, dimension, parameters }: Kernel,
  halfWidths: readonly number[],
  digits: number,
): number {
  const [nodes, weights] = [chebyshevNodes(SAMPLES), lagrangeCoefficients(SAMPLES)];
  const directions = [
    [1, 0, 0],
    [0, -1, 0],
    [0, 0, 1],
    [0.8, 0.6, -0.3],
  ]
    .map((line) => line.slice(0, dimension))
    .filter((line) => line.some(Boolean));
  const along = (distances: readonly number[]) =>
    directions.flatMap((direction) =>
      basis.flat().map((entry) =>
        distances.map((r) =>
          valueAt(
            entry,
            direction.map((x) => x * r),
            parameters,
          ),
        ),
      ),
    );
  // Sources of both signs add up like the square root of their number.
  const shareOf = (halfWidth: number) => (halfWidth / halfWidths[0]) ** (dimension / 2);
  const near = Array.from(
    { length: Math.log2(halfWidths[0] / halfWidths[halfWidths.length - 1]) + 7 },
    (_, level) => halfWidths[0] / 2 ** level,
  );
  const size = Math.hypot(
    ...near.map(
      (h) =>
        shareOf(h) *
        Math.max(
          ...along([2 * h, 4 * h])
            .flat()
            .map(Math.abs),
        ),
    ),
  );

  let order = 0;
  for (const h of halfWidths) {
    for (const values of along(nodes.map((t) => (3 + t) * h))) {
      const coefficient = (degree: number) =>
        values.reduce((sum, value, node) => sum + value * weights[degree * SAMPLES + node], 0);
      const last = nodes.findLastIndex(
        (_, degree) => shareOf(h) * Math.abs(coefficient(degree)) > size * 10 ** -Math.min(13, digits),
      );
      order = Math.max(order, last + 1);
    }
  }
  return order > SAMPLES - 8 ? Infinity : order;
}
