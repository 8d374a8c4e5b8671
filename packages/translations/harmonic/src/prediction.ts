// The error of an M2L, from the source's own coefficients (after Anderson, Nelson and Ning, "Fully automating the
// error-constrained fast multipole method for multi-system, scalar-plus-vector potential Laplace problems").
//
// The norm Pₖ = √Σₘ (k − m)!(k + m)!·|Mₖᵐ|² does not change with a rotation, and the part of degree k of a field is at
// most Pₖ/rᵏ⁺¹. An order p leaves out those parts from k = p on, and the local expansion's from degree p on.
import { binomial, factorial } from "@farfield/numerics";
import { type BoxPair, ONE, type Schedule, type Slot, ZERO } from "@farfield/series";
import { unflatten } from "./harmonics.js";

/** Each Pₖ². */
export const squaredNorms = (schedule: Schedule, moments: readonly Slot[], order: number): Slot[] =>
  unflatten(moments, order).map((row, k) =>
    schedule.sum(
      row.flatMap((parts, m) =>
        parts.map((part) => [(m ? 2 : 1) * factorial(k - m) * factorial(k + m), part, part] as const),
      ),
    ),
  );

/** Keeps a root finite. No norm that matters comes near it, since strengths are scaled to about 1. */
const TINY = 1e-280;

function rootOf(schedule: Schedule, square: Slot): Slot {
  const positive = schedule.sum([
    [1, square],
    [TINY, ONE],
  ]);
  return schedule.times(1, square, schedule.apply("inverseRoot", positive));
}

/** n·(n − 1)… with `count` factors. */
const falling = (n: number, count: number) => (n < count ? 0 : factorial(n) / factorial(n - count));

/**
 * For each order below the number of norms, the largest error of this many derivatives of 1/r in the target box. With a
 * `lag`, a multipole expansion has that many degrees fewer than its order, and as many more orders get an error.
 */
export function predictedErrors(
  schedule: Schedule,
  squares: readonly Slot[],
  pair: BoxPair,
  lag = 0,
): (derivatives: number) => Slot[] {
  const norms = squares.map((square) => rootOf(schedule, square));
  const square = schedule.dot(pair.offset, pair.offset);
  const perDistance = schedule.apply("inverseRoot", square);
  const gap = schedule.sum([
    [1, square, perDistance],
    [-1, pair.targetSize],
  ]);
  const [perGap, perTarget] = [gap, pair.targetSize].map((length) => schedule.apply("inverse", length));
  const powersOf = (size: Slot, per: Slot, start: Slot) =>
    schedule.powers(schedule.times(1, size, per), norms.length + lag, start);
  const weighted = (powers: Slot[]) => norms.map((norm, k) => schedule.times(1, norm, powers[k]));

  const outer = weighted(powersOf(pair.sourceSize, perGap, perGap));
  const atCentre = weighted(powersOf(pair.sourceSize, perDistance, perDistance));
  const reach = powersOf(pair.targetSize, perDistance, ONE);
  const inner = Array.from({ length: norms.length + lag }, (_, n) =>
    schedule.times(1, reach[n], schedule.sum(atCentre.map((term, k) => [binomial(n + k, k), term]))),
  );

  return (derivatives) => {
    const [byGap, byTarget] = [perGap, perTarget].map((per) => schedule.powers(per, derivatives)[derivatives]);
    const errors: Slot[] = [];
    for (let n = inner.length - 1; n >= 0; n--) {
      errors[n] = schedule.sum([
        [1, errors[n + 1] ?? ZERO],
        [falling(n - lag + derivatives, derivatives), outer[n - lag] ?? ZERO, byGap],
        [falling(n, derivatives), inner[n], byTarget],
      ]);
    }
    return errors;
  };
}
