// The mean of exp(k·y) over a simplex of dimension d is Σ hₙ(k·v₀, …, k·v_d)·d!/(n + d)!, where hₙ is the sum of all
// products of n of its arguments. The moments y^α/α! are its coefficients, and the traceless ones those for k·k = 0.
import { factorial } from "@farfield/numerics";
import { Monomials, ONE, type Schedule, type Slot, ZERO } from "@farfield/series";

/**
 * The means over a simplex in space of the regular functions of a traceless {@link taylorSeries}. A corner that is given
 * twice weights the mean by its barycentric coordinate. @internal
 */
export function simplexMoments(schedule: Schedule, corners: readonly (readonly Slot[])[], order: number): Slot[] {
  const monomials = new Monomials(3, order);
  const kept = [...monomials.indices.entries()].filter(([, index]) => index[2] <= 1);
  const sums = monomials.indices.map((_, place) => (place === 0 ? ONE : ZERO));
  const at = (...index: number[]) => monomials.entry(sums, index);
  // With one more corner v, hₙ grows by (k·v)·hₙ₋₁, in which k_z² is −k_x² − k_y².
  for (const [x, y, z] of corners) {
    for (const [place, [a, b, c]] of kept.slice(1)) {
      sums[place] = schedule.sum([
        [1, sums[place]],
        [1, x, at(a - 1, b, c)],
        [1, y, at(a, b - 1, c)],
        [1, z, at(a, b, c - 1)],
        [-1, z, c ? ZERO : at(a - 2, b, 1)],
        [-1, z, c ? ZERO : at(a, b - 2, 1)],
      ]);
    }
  }
  const dimension = corners.length - 1;
  return kept.map(([place]) =>
    schedule.times(factorial(dimension) / factorial(monomials.degrees[place] + dimension), sums[place]),
  );
}
