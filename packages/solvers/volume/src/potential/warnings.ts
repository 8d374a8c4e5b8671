import { integralOf, lengthOf, normOf, type Series } from "../field/series.js";
import { type Form, wavenumberOf } from "../tables/operator.js";

/** A periodic potential without screening leaves out the mean of its source. */
export function meanWarnings({ kernel }: Form, source: Series, tolerance: number): string[] {
  const { isPeriodic, sides, divisions } = source.cells.frame;
  if (!isPeriodic || wavenumberOf(kernel) > 0) return [];
  const boxes = divisions[0] * divisions[1] * divisions[2];
  const means = integralOf(source).map((total) => sides.reduce((mean, side) => mean / side, total / boxes));
  if (lengthOf(means) <= (10 * tolerance * normOf(source)) / Math.sqrt(boxes)) return [];
  const shown = Array.from(means, (mean) =>
    Math.abs(mean) > tolerance * lengthOf(means) ? Number(mean.toPrecision(4)) : 0,
  ).join(", ");
  return [
    `The source has a mean of ${means.length > 1 ? `(${shown})` : shown}, which a periodic domain cannot hold, so it was left out.`,
  ];
}
