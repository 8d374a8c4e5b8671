import { ONE, type Product, type Schedule, type Slot, ZERO } from "./schedule.js";

/** A complex number in a schedule. */
export type ComplexSlot = readonly [re: Slot, im: Slot];

/** A real constant times two complex numbers. */
export type ComplexProduct = readonly [factor: number, a: ComplexSlot, b: ComplexSlot];

/** The sum of the products. */
export function complexSum(schedule: Schedule, products: readonly ComplexProduct[]): ComplexSlot {
  const [re, im]: Product[][] = [[], []];
  for (const [factor, a, b] of products) {
    re.push([factor, a[0], b[0]], [-factor, a[1], b[1]]);
    im.push([factor, a[0], b[1]], [factor, a[1], b[0]]);
  }
  return [schedule.sum(re), schedule.sum(im)];
}

/** z⁰ up to z^highest. */
export function complexPowers(schedule: Schedule, z: ComplexSlot, highest: number): ComplexSlot[] {
  const powers: ComplexSlot[] = [[ONE, ZERO]];
  for (let n = 1; n <= highest; n++) powers.push(complexSum(schedule, [[1, powers[n - 1], z]]));
  return powers;
}

/** factor · z̄ */
export const conjugate = (schedule: Schedule, [re, im]: ComplexSlot, factor = 1): ComplexSlot => [
  schedule.times(factor, re),
  schedule.times(-factor, im),
];

/** A real number and then complex ones, as their parts: a₀, Re a₁, Im a₁ … */
export const toParts = (numbers: readonly ComplexSlot[]): Slot[] => [numbers[0][0], ...numbers.slice(1).flat()];

/** The numbers whose {@link toParts} these are. */
export const fromParts = (parts: readonly Slot[]): ComplexSlot[] =>
  Array.from({ length: (parts.length + 1) / 2 }, (_, n) => (n ? [parts[2 * n - 1], parts[2 * n]] : [parts[0], ZERO]));
