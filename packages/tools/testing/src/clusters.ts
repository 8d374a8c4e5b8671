// Charges in a ball, for testing a series with no tree around it.
import type { Random } from "@farfield/samples";

type Numbers = readonly number[];

/** A charge, and its place. */
export interface Charge {
  readonly charge: number;
  readonly point: Numbers;
}

export const dot = (a: Numbers, b: Numbers): number => a.reduce((all, x, index) => all + x * b[index], 0);

/** a + factor·b */
export const plus = (a: Numbers, b: Numbers, factor = 1): number[] => a.map((x, index) => x + factor * b[index]);

/** A point at this distance from the origin, in some direction. */
export function pointAt(distance: number, dimension: number, random: Random): number[] {
  const direction = Array.from({ length: dimension }, () => random() - 0.5);
  return direction.map((x) => (distance * x) / Math.hypot(...direction));
}

/** Charges of both signs in the unit ball. */
export const cluster = (count: number, dimension: number, random: Random): Charge[] =>
  Array.from({ length: count }, () => ({ charge: random() - 0.5, point: pointAt(random(), dimension, random) }));

/** Σ q·f(y), for functions f of a charge's place. */
export const sumOver = (charges: readonly Charge[], functions: (point: Numbers) => Numbers): number[] =>
  charges
    .map(({ charge, point }) => functions(point).map((value) => charge * value))
    .reduce((all, terms) => plus(all, terms));

/** Σ q·K(|x − y|) */
export const potentialOf = (charges: readonly Charge[], kernel: (distance: number) => number, x: Numbers): number =>
  sumOver(charges, (y) => [kernel(Math.hypot(...plus(x, y, -1)))])[0];

/** Σ |q| */
export const totalOf = (charges: readonly Charge[]): number =>
  charges.reduce((all, { charge }) => all + Math.abs(charge), 0);
