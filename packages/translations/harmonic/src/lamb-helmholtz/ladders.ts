// The derivatives ∇ and the turns J = y × ∇ of the regular harmonics, which are again regular harmonics:
//
//   ∂x Rₙᵐ = (Rₙ₋₁ᵐ⁻¹ − Rₙ₋₁ᵐ⁺¹)/2      ∂y Rₙᵐ = i·(Rₙ₋₁ᵐ⁻¹ + Rₙ₋₁ᵐ⁺¹)/2      ∂z Rₙᵐ = Rₙ₋₁ᵐ
//   Jx Rₙᵐ = −i·(U + V)/2                Jy Rₙᵐ = (U − V)/2                     Jz Rₙᵐ = i·m·Rₙᵐ
//
// with U = (n − m + 1)·Rₙᵐ⁻¹ and V = (n + m + 1)·Rₙᵐ⁺¹.
import { ONE, type Product, type Schedule, type Slot, ZERO } from "@farfield/series";

/** A step in m, and the real and the imaginary part of its factor. */
type Step = readonly [step: number, re: number, im: number];

/** An operator on the harmonics: how far it lowers the degree, and its steps for each axis. */
export interface Ladder {
  readonly drop: 0 | 1;
  steps(n: number, m: number): readonly (readonly Step[])[];
}

// biome-ignore format: a row for each axis
export const slopes: Ladder = {
  drop: 1,
  steps: () => [
    [[-1, 1 / 2, 0], [1, -1 / 2, 0]],
    [[-1, 0, 1 / 2], [1, 0, 1 / 2]],
    [[0, 1, 0]],
  ],
};

// biome-ignore format: a row for each axis
export const turns: Ladder = {
  drop: 0,
  steps: (n, m) => [
    [[-1, 0, -(n - m + 1) / 2], [1, 0, -(n + m + 1) / 2]],
    [[-1, (n - m + 1) / 2, 0], [1, -(n + m + 1) / 2, 0]],
    [[0, 0, m]],
  ],
};

/** Where a part of the number (n, m ≥ 0) lies among a triangle's real numbers; −1 for the imaginary part of m = 0. */
const placeOf = (n: number, m: number, part: number) => (m ? n * n + 2 * m - 1 + part : part ? -1 : n * n);

/** Visits each entry: along `axis`, the operator makes the real harmonic `of` hold `factor` times the harmonic `has`. */
function eachEntry(
  { drop, steps }: Ladder,
  order: number,
  visit: (axis: number, of: number, has: number, factor: number) => void,
): void {
  for (let n = drop; n < order; n++) {
    for (let m = 0; m <= n; m++) {
      for (const [axis, own] of steps(n, m).entries()) {
        for (const [step, re, im] of own.filter(([step]) => Math.abs(m + step) <= n - drop)) {
          // X⁻¹ = −conj X¹
          const signs = m + step < 0 ? [-1, 1] : [1, 1];
          for (const [index, factor] of [re, -im, im, re].entries()) {
            const [of, has] = [placeOf(n, m, index >> 1), placeOf(n - drop, Math.abs(m + step), index & 1)];
            if (of >= 0 && has >= 0) visit(axis, of, has, signs[index & 1] * factor);
          }
        }
      }
    }
  }
}

/** An operator along a vector, and the numbers that it acts on. */
export type Action = readonly [ladder: Ladder, along: readonly Slot[], numbers: readonly Slot[]];

/** The vector along an axis. */
export const unit = (axis: number): Slot[] => [0, 1, 2].map((each) => (each === axis ? ONE : ZERO));

/**
 * `start` plus some actions, on moments or else on the coefficients of a local expansion. Moments change as the
 * harmonics do, and coefficients by the transpose.
 */
export function acted(
  schedule: Schedule,
  on: "moments" | "coefficients",
  start: readonly Slot[],
  ...actions: Action[]
): Slot[] {
  const rows = start.map((slot): Product[] => [[1, slot]]);
  for (const [ladder, along, numbers] of actions) {
    eachEntry(ladder, Math.sqrt(Math.max(start.length, numbers.length)), (axis, of, has, factor) => {
      const [to, from] = on === "moments" ? [of, has] : [has, of];
      rows[to]?.push([factor, along[axis], numbers[from] ?? ZERO]);
    });
  }
  return rows.map((products) => schedule.sum(products));
}
