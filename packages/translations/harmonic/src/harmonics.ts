// Solid harmonics, for m ≥ 0 and Legendre functions without the Condon-Shortley phase:
//
//   Rₙᵐ = rⁿ Pₙᵐ(cos θ) e^{imφ} / (n + m)!      Sₙᵐ = (n − m)! Pₙᵐ(cos θ) e^{imφ} / rⁿ⁺¹      X⁻ᵐ = (−1)ᵐ conj(Xᵐ)
//
// Then 1/|x − y| = Σ conj(Rₙᵐ(y))·Sₙᵐ(x). Up to powers of i, these are the functions of Gumerov and Duraiswami ("Efficient
// FMM accelerated vortex methods in three dimensions via the Lamb-Helmholtz decomposition"), and no translation has a
// factorial in it. The recurrences are in x, y and z, so they hold on the axis and at the centre too.
import {
  type ComplexSlot,
  complexSum,
  conjugate,
  fromParts,
  ONE,
  type Schedule,
  type Slot,
  toParts,
  ZERO,
} from "@farfield/series";

/** For each degree n, the numbers of the orders m from 0 to n. */
export type Triangle = readonly (readonly ComplexSlot[])[];

/** The triangle with these entries. */
export const triangle = (order: number, entry: (n: number, m: number) => ComplexSlot): Triangle =>
  Array.from({ length: order }, (_, n) => Array.from({ length: n + 1 }, (_, m) => entry(n, m)));

/** A triangle's order² real numbers. */
export const flatten = (numbers: Triangle): Slot[] => numbers.flatMap(toParts);

export const unflatten = (parts: readonly Slot[], order: number): Triangle =>
  Array.from({ length: order }, (_, n) => fromParts(parts.slice(n * n, (n + 1) ** 2)));

export const degreesOf = (order: number): number[] =>
  Array.from({ length: order ** 2 }, (_, index) => Math.floor(Math.sqrt(index)));

/** Xₘᵐ = diagonal(m)·w·Xₘ₋₁ᵐ⁻¹, and Xₙᵐ = a·z·Xₙ₋₁ᵐ − b·square·Xₙ₋₂ᵐ for [a, b] = column(n, m). */
export interface Recurrence {
  diagonal(m: number): number;
  column(n: number, m: number): [number, number];
}

/**
 * The recurrences of solid harmonics, with w = x + iy. The regular ones start from 1. The singular ones start from 1/r,
 * and take w, z and the square at the inverted point x/r².
 */
export const harmonicRecurrences: Readonly<Record<"regular" | "singular", Recurrence>> = {
  regular: {
    diagonal: (m) => 1 / (2 * m),
    column: (n, m) => [(2 * n - 1) / (n * n - m * m), 1 / (n * n - m * m)],
  },
  singular: { diagonal: (m) => 2 * m - 1, column: (n, m) => [2 * n - 1, (n - 1) ** 2 - m * m] },
};

function recur(
  schedule: Schedule,
  order: number,
  [start, w, z, square]: readonly [Slot, ComplexSlot, Slot, Slot],
  { diagonal, column }: Recurrence,
): Triangle {
  const rows: ComplexSlot[][] = [[[start, ZERO]]];
  for (let n = 1; n < order; n++) {
    const row = rows[n - 1].map((above, m): ComplexSlot => {
      const [a, b] = column(n, m);
      const [re, im] = [0, 1].map((part) =>
        schedule.sum([
          [a, z, above[part]],
          [-b, square, rows[n - 2]?.[m]?.[part] ?? ZERO],
        ]),
      );
      return [re, im];
    });
    rows.push([...row, complexSum(schedule, [[diagonal(n), w, rows[n - 1][n - 1]]])]);
  }
  return rows;
}

export function regularHarmonics(schedule: Schedule, point: readonly Slot[], order: number): Triangle {
  const [x, y, z] = point;
  return recur(schedule, order, [ONE, [x, y], z, schedule.dot(point, point)], harmonicRecurrences.regular);
}

/** Each Sₙᵐ times `scale`. */
export function singularHarmonics(schedule: Schedule, point: readonly Slot[], order: number, scale: Slot): Triangle {
  const inverse = schedule.apply("inverseRoot", schedule.dot(point, point));
  const perSquare = schedule.times(1, inverse, inverse);
  const [x, y, z] = point.map((coordinate) => schedule.times(1, coordinate, perSquare));
  return recur(
    schedule,
    order,
    [schedule.times(1, scale, inverse), [x, y], z, perSquare],
    harmonicRecurrences.singular,
  );
}

/** A triangle as a function of n and of any m from −n to n. */
export function withNegativeOrders(schedule: Schedule, numbers: Triangle): (n: number, m: number) => ComplexSlot {
  const mirrored = triangle(numbers.length, (n, m) => conjugate(schedule, numbers[n][m], (-1) ** m));
  return (n, m) => (m < 0 ? mirrored[n][-m] : numbers[n][m]);
}

/** Real coefficients for a sum over all m: a term with m > 0 stands for the one with −m too. */
export const countingBothSigns = (schedule: Schedule, numbers: Triangle): Slot[] =>
  flatten(numbers.map((row) => row.map(([re, im], m) => [schedule.times(m ? 2 : 1, re), schedule.times(2, im)])));
