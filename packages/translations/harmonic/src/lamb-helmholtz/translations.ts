// ∇χ × r depends on where r is measured from. So after both potentials have moved by t like any harmonic function, a
// conversion gives them back their form. For a local expansion, degree by degree:
//
//   φ ← φ + (t·J χ)ₙ/n        χ ← χ + (t·∇χ)ₙ/(n + 1)
//
// Moments take the transpose, before they move. Along z, t·J is a factor i·m·t, and t·∇ a step in the degree.
import { type BoxPair, type ComplexSlot, ONE, type Schedule, type Slot, ZERO } from "@farfield/series";
import { denseConvert, denseShift } from "../dense.js";
import { flatten, unflatten } from "../harmonics.js";
import { alongOffset, type Column, convertedColumn, normOf, shiftedColumn, timesNorms } from "../rotation.js";
import { acted, slopes, turns } from "./ladders.js";
import { outerPotentials, type Pair, perDegree, perNextDegree, weighted } from "./potentials.js";

/** M2M by an offset, and M2L across one of length 1 between boxes of size 1. */
export interface Translations {
  shift(schedule: Schedule, moments: Pair, by: readonly Slot[]): Pair;
  convert(schedule: Schedule, moments: Pair, direction: readonly Slot[]): Pair;
}

const orderOf = (numbers: readonly Slot[]) => Math.sqrt(numbers.length);
const zeros = (count: number) => new Array<Slot>(count).fill(ZERO);
const triangles = (pair: Pair) => pair.map((numbers) => unflatten(numbers, orderOf(numbers)));

/** A number plus `length` times (a·b + i·c·d), for real a and c. */
const plus = (schedule: Schedule, [re, im]: ComplexSlot, length: Slot, [a, b]: Share, [c, d]: Share): ComplexSlot => [
  schedule.sum([
    [1, re],
    [a, b[0], length],
    [-c, d[1], length],
  ]),
  schedule.sum([
    [1, im],
    [a, b[1], length],
    [c, d[0], length],
  ]),
];

type Share = readonly [factor: number, number: ComplexSlot];
const NONE: Share = [0, [ZERO, ZERO]];

/** Conversions along the offset, between the two turns of a translation. */
export const rotated: Translations = {
  shift(schedule, moments, by) {
    const along = (length: Slot) => {
      const powers = schedule.powers(length, orderOf(moments[0]));
      return ([N, T]: readonly Column[], m: number) => {
        const converted = T.map((own, n) => (n ? plus(schedule, own, length, [1 / n, T[n - 1]], [m / n, N[n]]) : own));
        return [N, converted].map((column) => shiftedColumn(schedule, column, powers));
      };
    };
    const [N, T] = alongOffset(schedule, triangles(moments), by, along);
    return [flatten(N), flatten(T)];
  },

  convert(schedule, moments, direction) {
    const order = orderOf(moments[0]);
    const [outerPhi, outerChi] = outerPotentials(schedule, moments);
    const along = () => (columns: readonly Column[], m: number) => {
      const [chi, phi] = columns.map((column) => convertedColumn(schedule, column, m, order));
      const stepOf = (n: number) => normOf(n + 1, m) / normOf(n, m) / (n + 1);
      return [
        phi.map((own, n) => (n ? plus(schedule, own, ONE, NONE, [-m / n, chi[n]]) : NONE[1])),
        chi.slice(0, -1).map((own, n) => (n < m ? own : plus(schedule, own, ONE, [stepOf(n), chi[n + 1]], NONE))),
      ];
    };
    const [phi, chi] = alongOffset(schedule, triangles([outerChi, outerPhi]), direction, along);
    return [timesNorms(schedule, phi), timesNorms(schedule, chi)];
  },
};

/** Conversions for any offset, beside translations straight from the addition theorems. */
export const dense: Translations = {
  shift(schedule, [N, T], by) {
    const converted = acted(
      schedule,
      "moments",
      T,
      [turns, by, weighted(schedule, N, perDegree)],
      [slopes, by, weighted(schedule, T, perNextDegree)],
    );
    return [denseShift(schedule, N, by, orderOf(N)), denseShift(schedule, converted, by, orderOf(T))];
  },

  convert(schedule, moments, direction) {
    const [{ length }, pair] = [moments[0], { offset: direction, sourceSize: ONE, targetSize: ONE } satisfies BoxPair];
    const [phi, chi] = outerPotentials(schedule, moments).map((outer) =>
      denseConvert(schedule, [...outer, ...zeros(length - outer.length)], pair, Math.sqrt(length)),
    );
    const added = (own: readonly Slot[], ladder: typeof turns, weightOf: (n: number) => number) => {
      const change = weighted(
        schedule,
        acted(schedule, "coefficients", zeros(own.length), [ladder, direction, chi]),
        weightOf,
      );
      return own.map((slot, index) => schedule.dot([slot, change[index]], [ONE, ONE]));
    };
    return [added(phi, turns, perDegree), added(chi.slice(0, moments[1].length), slopes, perNextDegree)];
  },
};
