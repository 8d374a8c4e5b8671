import type { Info } from "@farfield/fmm";
import { pickRows, sampleIndices, seededRandom } from "@farfield/testing";

/** Picks the same rows, at most `size` of them, from any table with `count` rows. */
export function sampler(count: number, size: number): (values: ArrayLike<number>) => Float64Array {
  const rows = sampleIndices(count, size, seededRandom(7));
  return (values) => pickRows(values, rows, values.length / count);
}

/** The length of each vector of a flat table. */
export const lengthsOf = (values: Float64Array, width: number): number[] =>
  Array.from({ length: values.length / width }, (_, row) =>
    Math.hypot(...values.subarray(row * width, (row + 1) * width)),
  );

export const differenceOf = (a: Float64Array, b: Float64Array): Float64Array => a.map((x, index) => x - b[index]);

export const largestOf = (values: readonly number[]): number => values.reduce((most, x) => Math.max(most, x), 0);

export const meanOf = (values: readonly number[]): number => values.reduce((all, x) => all + x, 0) / values.length;

/** The largest distance between two tables of vectors. */
export const largestGap = (a: Float64Array, b: Float64Array): number => largestOf(lengthsOf(differenceOf(a, b), 3));

/** The least time of three rounds in which the calls take turns. */
export async function fastest(...calls: (() => Promise<{ info: Pick<Info, "seconds"> }>)[]): Promise<number[]> {
  const seconds = calls.map(() => Infinity);
  for (let round = 0; round < 3; round++) {
    for (const [index, call] of calls.entries()) seconds[index] = Math.min(seconds[index], (await call()).info.seconds);
  }
  return seconds;
}

/** The mean of a cost over the orders of a sum's far interactions. */
export function meanByOrder(
  { orders, order }: Pick<Info, "order" | "orders">,
  costAt: (order: number) => number,
): number {
  const total = (weightAt: (order: number) => number) =>
    orders?.reduce((all, count, p) => all + count * weightAt(p), 0);
  return (total(costAt) ?? costAt(order)) / (total(() => 1) ?? 1);
}

/** The exponent p of the power c·xᵖ that fits some values best, by least squares on their logarithms. */
export function slopeOf(xs: readonly number[], values: readonly number[]): number {
  const middle = meanOf(xs.map(Math.log));
  const offsets = xs.map((x) => Math.log(x) - middle);
  return meanOf(offsets.map((x, at) => x * Math.log(values[at]))) / meanOf(offsets.map((x) => x * x));
}
