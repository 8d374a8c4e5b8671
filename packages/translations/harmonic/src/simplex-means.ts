// The means of the regular harmonics over a segment, a triangle or a tetrahedron, in closed form. With
//
//   ξ = z + (x + iy)·w/2 − (x − iy)/(2w)      Σₘ Rₙᵐ·wᵐ = ξⁿ/n!
//
// and since ξ is linear in the point, the mean of ξⁿ/n! over a simplex with the corners 0 … d is d!/(n + d)!·hₙ(ξ₀ … ξ_d).
// Here hₙ is the sum of all products of n corners' values, and hₙ(ξ₀ … ξₖ) = hₙ(ξ₀ … ξₖ₋₁) + ξₖ·hₙ₋₁(ξ₀ … ξₖ).
import { factorial } from "@farfield/numerics";
import { type ComplexSlot, ONE, type Schedule, type Slot, ZERO } from "@farfield/series";
import { flatten, regularHarmonics, triangle } from "./harmonics.js";

const NONE: ComplexSlot = [ZERO, ZERO];

/** A row of hₙ, from that without the corner and the row of hₙ₋₁ with it. */
function nextRow(schedule: Schedule, without: readonly ComplexSlot[], lower: readonly ComplexSlot[], corner: Slot[]) {
  const [x, y, z] = corner;
  return without.map((own, m): ComplexSlot => {
    const [level = NONE, above = NONE] = [lower[m], lower[m + 1]];
    // The number of order −1 is minus the conjugate of that of order 1.
    const [below, sign] = m ? [lower[m - 1], 1] : [above, -1];
    const re = schedule.sum([
      ...[[1, own[0]] as const, [1, z, level[0]] as const],
      ...[[sign / 2, x, below[0]] as const, [-1 / 2, y, below[1]] as const],
      ...[[-1 / 2, x, above[0]] as const, [-1 / 2, y, above[1]] as const],
    ]);
    if (m === 0) return [re, ZERO];
    const im = schedule.sum([
      ...[[1, own[1]] as const, [1, z, level[1]] as const],
      ...[[1 / 2, x, below[1]] as const, [1 / 2, y, below[0]] as const],
      ...[[-1 / 2, x, above[1]] as const, [1 / 2, y, above[0]] as const],
    ]);
    return [re, im];
  });
}

/**
 * The mean of each regular harmonic over a simplex. `corners` has the way from the point to each corner. For each corner
 * after the first, `isUsed` has 1 or 0, so that simplices of several dimensions can go side by side: the unused come last.
 * @internal
 */
export function simplexHarmonics(
  schedule: Schedule,
  point: readonly Slot[],
  corners: readonly (readonly Slot[])[],
  isUsed: readonly Slot[],
  order: number,
): Slot[] {
  const placeOf = (corner: readonly Slot[], used: Slot) =>
    corner.map((way, axis) => schedule.dot([point[axis], way], [used, used]));
  const first = regularHarmonics(schedule, placeOf(corners[0], ONE), order);
  const rows = first.map((row, n) =>
    row.map(([re, im]): ComplexSlot => [schedule.times(factorial(n), re), schedule.times(factorial(n), im)]),
  );
  for (const [index, used] of isUsed.entries()) {
    const corner = placeOf(corners[index + 1], used);
    for (let n = 1; n < order; n++) rows[n] = nextRow(schedule, rows[n], rows[n - 1], corner);
  }
  const share = (n: number, d: number) => factorial(d) / factorial(n + d);
  const weights = rows.map((_, n) =>
    schedule.sum([ONE, ...isUsed].map((used, d) => [share(n, d) - (d ? share(n, d - 1) : 0), used])),
  );
  return flatten(
    triangle(order, (n, m) => [
      schedule.times(1, rows[n][m][0], weights[n]),
      schedule.times(1, rows[n][m][1], weights[n]),
    ]),
  );
}
