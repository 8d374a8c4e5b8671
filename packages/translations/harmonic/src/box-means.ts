// The means of the regular harmonics over a box along the axes, in closed form. Around the box's own middle,
//
//   Rₙᵐ = Σₖ (−1)ᵏ (x + iy)ᵐ⁺ᵏ (x − iy)ᵏ zⁿ⁻ᵐ⁻²ᵏ / (2ᵐ⁺²ᵏ (m + k)! k! (n − m − 2k)!)
//
// and only even powers have a mean: that of xʲ is aʲ/(j + 1) for the half-width a. So the means are real, and vanish
// unless n and m are even. The addition theorem moves them to the expansion's centre.
import { binomial, factorial } from "@farfield/numerics";
import { type Product, type Schedule, type Slot, ZERO } from "@farfield/series";
import { denseShift } from "./dense.js";
import { flatten, triangle } from "./harmonics.js";

/** The coefficient of xᵘ⁺ᵛ⁻ʲ yʲ in (x + iy)ᵘ (x − iy)ᵛ, for an even j. */
function coefficientOf(u: number, v: number, j: number): number {
  let sum = 0;
  for (let l = Math.max(0, j - u); l <= Math.min(v, j); l++) sum += (-1) ** l * binomial(v, l) * binomial(u, j - l);
  return (-1) ** (j / 2) * sum;
}

/** The mean of each regular harmonic over the box with these half-widths around a point. @internal */
export function boxHarmonics(
  schedule: Schedule,
  point: readonly Slot[],
  halfWidths: readonly Slot[],
  order: number,
): Slot[] {
  const [xs, ys, zs] = halfWidths.map((half) =>
    schedule
      .powers(schedule.times(1, half, half), order >> 1)
      .map((power, k) => schedule.times(1 / (2 * k + 1), power)),
  );
  const flat = (u: number, v: number) =>
    schedule.sum(
      Array.from({ length: (u + v) / 2 + 1 }, (_, j) => [coefficientOf(u, v, 2 * j), xs[(u + v) / 2 - j], ys[j]]),
    );
  const flats: Slot[][] = [];
  const own = triangle(order, (n, m) => {
    if (n % 2 || m % 2) return [ZERO, ZERO];
    flats[m] ??= [];
    flats[m].push(flat((n + m) / 2, (n - m) / 2));
    const terms = flats[m].map((mean, k): Product => {
      const divisor = 2 ** (m + 2 * k) * factorial(m + k) * factorial(k) * factorial(n - m - 2 * k);
      return [(-1) ** k / divisor, mean, zs[(n - m) / 2 - k]];
    });
    return [schedule.sum(terms), ZERO];
  });
  return denseShift(schedule, flatten(own), point, order);
}
