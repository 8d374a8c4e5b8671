// A multi-index α counts how often each axis occurs in a monomial or a derivative. Its rank |α| is the sum of its entries.

const factorials = [1];

/** n!, which is finite up to 170. */
export function factorial(n: number): number {
  for (let k = factorials.length; k <= n; k++) factorials.push(k * factorials[k - 1]);
  return factorials[n];
}

/** n choose k, for 0 ≤ k ≤ n ≤ 170. */
export const binomial = (n: number, k: number): number => Math.round(factorial(n) / factorial(k) / factorial(n - k));

/** The multi-indices of one rank, in the order xx, xy, yy, xz, yz, zz: the last entry rises slowest. */
export function multiIndices(dimension: number, rank: number): number[][] {
  if (dimension === 1) return [[rank]];
  return Array.from({ length: rank + 1 }, (_, last) =>
    multiIndices(dimension - 1, rank - last).map((rest) => [...rest, last]),
  ).flat();
}

/** The place of a multi-index among the `multiIndices` of its rank, in up to three dimensions. */
export function placeInRank([x, y = 0, z = 0]: readonly number[]): number {
  return y + (z * (2 * (x + y + z) + 3 - z)) / 2;
}
