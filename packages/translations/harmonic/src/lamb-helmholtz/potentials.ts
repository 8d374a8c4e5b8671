// A flow without sources whose components are harmonic is ∇φ + ∇χ × r, with two harmonic potentials (Gumerov and
// Duraiswami, "Efficient FMM accelerated vortex methods in three dimensions via the Lamb-Helmholtz decomposition").
// A local expansion holds their coefficients. A multipole expansion holds what vortices ω and sources q make of the
// same functions,
//
//   Nₙ = Σ ω·∇Rₙ        Tₙ = Σ ω·(∇Rₙ × y) + (n + 1)·q·Rₙ
//
// so that each way up is the transpose of a way down. Its own potentials are φ = −Σ TₙSₙ/(n + 1) and χ = Σ NₙSₙ/n.
// Nₖ₊₁ and Tₖ are polynomials of degree k, and lie side by side. An order p has φ below the degree p, and χ below p − 1.
import { type Schedule, type Slot, ZERO } from "@farfield/series";
import { degreesOf } from "../harmonics.js";

/** The real numbers of two triangles: N and T, or the coefficients of a local φ and χ. The first has one degree more. */
export type Pair = readonly [readonly Slot[], readonly Slot[]];

/** The degree of each number of an expansion. */
export const jointDegrees = (order: number): number[] =>
  Array.from({ length: order - 1 }, (_, k) => new Array<number>(4 * k + 4).fill(k)).flat();

export function split(numbers: readonly Slot[], order: number): Pair {
  const [first, second]: Slot[][] = [[ZERO], []];
  for (let k = 0; k < order - 1; k++) {
    const start = 2 * k * (k + 1);
    first.push(...numbers.slice(start, start + 2 * k + 3));
    second.push(...numbers.slice(start + 2 * k + 3, start + 4 * k + 4));
  }
  return [first, second];
}

export const joined = ([first, second]: Pair): Slot[] =>
  Array.from({ length: Math.sqrt(second.length) }, (_, k) => [
    ...first.slice((k + 1) ** 2, (k + 2) ** 2),
    ...second.slice(k ** 2, (k + 1) ** 2),
  ]).flat();

/** Each number times a function of its degree. */
export function weighted(schedule: Schedule, numbers: readonly Slot[], weightOf: (n: number) => number): Slot[] {
  const degrees = degreesOf(Math.sqrt(numbers.length));
  return numbers.map((slot, index) => schedule.times(weightOf(degrees[index]), slot));
}

export const perDegree = (n: number): number => (n ? 1 / n : 0);
export const perNextDegree = (n: number): number => 1 / (n + 1);

/** The coefficients of φ and of χ in the singular harmonics. */
export const outerPotentials = (schedule: Schedule, [slopes, turns]: Pair): Pair => [
  weighted(schedule, turns, (n) => -perNextDegree(n)),
  weighted(schedule, slopes, perDegree),
];
