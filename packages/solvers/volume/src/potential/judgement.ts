// How an error in the source shows in its potential.
import { tailsOf } from "../field/refinement.js";
import type { Samples } from "../field/sampling.js";
import { largestOf, type Series, seriesOn, tailOf } from "../field/series.js";
import { type Form, powerOf, wavenumberOf } from "../tables/operator.js";

/** The absolute sum of a tail is several times the largest error that is left. */
const POINTWISE = 8;

/**
 * About the size of the potential if nothing cancelled, in units of the sum's `strength`: the largest mean magnitude in
 * any box, times a power of its half-width or of the kernel's own length.
 */
export function reachOf({ cells, mean }: Samples, form: Form): number {
  const [{ children, levels }, power] = [cells.nodes, powerOf(form)];
  const [means, longest] = [new Float64Array(levels.length), 1 / (wavenumberOf(form.kernel) * cells.frame.unit)];
  let reach = 0;
  for (let node = levels.length - 1; node >= 0; node--) {
    const first = children[node];
    means[node] = first
      ? means.subarray(first, first + 8).reduce((sum, each) => sum + each / 8, 0)
      : mean[cells.cellOf[node]];
    reach = Math.max(reach, means[node] * Math.min(longest, 0.5 / 2 ** levels[node]) ** power);
  }
  return reach;
}

/**
 * What each cell's tail does to the potential, as a share of that. The tail has waves of about half-width ÷ degree, and
 * the operator scales them by that length to its power. So a jump in a small cell does little harm.
 */
export function harmOf(samples: Samples, form: Form): Float64Array {
  const [{ cells, basis }, reach, power] = [samples, reachOf(samples, form) || 1, powerOf(form)];
  return samples.mean.map(
    (_, cell) => (tailOf(samples, cell) * (cells.halfWidth(cell) / basis.degree) ** power) / reach,
  );
}

/** The size of a potential, as a share of what its source would give if nothing cancelled. */
export const survivingShare = (potential: Series, source: Samples, form: Form, strength: number): number =>
  largestOf(potential.coefficients) / (strength * reachOf(source, form));

/**
 * A jump across an axis falls between the same two nodes in every cell that it cuts, so all of them gain or lose
 * together, and a second set of nodes may happen to do the same. This is a source of that size: the coefficients along
 * the axis, carried on to the degree 2·nodes that aliases the mean. It is not there if no cell has such a tail.
 */
export function aliasingOf(source: Series, nodeCount: number): Series | undefined {
  const { cells, basis, width, coefficients } = source;
  const { degree, size, top } = basis;
  const bias = seriesOn(cells, basis, width);
  for (let start = 0; start < coefficients.length; start += size) {
    const tail = Math.hypot(...top.flatMap((places) => places.map((at) => coefficients[start + at])));
    for (let axis = 0; axis < 3; axis++) {
      const along = (n: number) =>
        coefficients[start + basis.indexOf(axis ? 0 : n, axis === 1 ? n : 0, axis === 2 ? n : 0)];
      const [high, middle] = [degree, Math.ceil(degree / 2)].map((n) => Math.hypot(along(n), along(n - 1)));
      if (high > tail / 2)
        bias.coefficients[start] += (high * Math.min(1, (2 * high) / middle) ** 2 * degree) / (2 * nodeCount);
    }
  }
  return bias.coefficients.some(Boolean) ? bias : undefined;
}

/**
 * The cells in which a potential's own series falls short: in the L2 norm and, if it is smoother than its source by two
 * derivatives, at any point. Tails below `noise` times the largest coefficient are left alone.
 */
export function roughIn(potential: Series, allowed: number, power: number, noise: number): (cell: number) => boolean {
  const [inNorm, largest] = [tailsOf(potential).areAbove(allowed), largestOf(potential.coefficients)];
  return (cell) => {
    const tail = tailOf(potential, cell) / largest;
    return tail > noise && (inNorm(cell) || (power > 1 && tail > POINTWISE * allowed));
  };
}
