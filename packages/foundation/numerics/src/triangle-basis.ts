/** Polynomials at one place of a triangle, and their derivatives by u and by v. */
export interface BasisValues {
  readonly values: Float64Array;
  readonly byU: Float64Array;
  readonly byV: Float64Array;
}

/** How many polynomials of two variables there are up to a total degree. */
export const polynomialCount = (degree: number): number => ((degree + 1) * (degree + 2)) / 2;

/**
 * Koornwinder's polynomials, in rising degree, which are orthonormal in the mean over the triangle u, v ≥ 0, u + v ≤ 1:
 *
 *   √((2k + 1)(k + m + 1)) · Qₖ · Pₘ^(2k+1, 0)(2v − 1),   Qₖ = (1 − v)ᵏ·Pₖ((2u + v − 1)/(1 − v))
 *
 * Qₖ has a recurrence without the division, so the corner v = 1 is no special case.
 */
export function triangleBasis(degree: number, u: number, v: number): BasisValues {
  const [values, byU, byV] = [0, 1, 2].map(() => new Float64Array(polynomialCount(degree)));
  const [x, y, rest] = [2 * u + v - 1, 2 * v - 1, 1 - v];
  let [lower, own] = [
    [0, 0, 0],
    [1, 0, 0],
  ];
  for (let k = 0; k <= degree; k++) {
    const alpha = 2 * k + 1;
    for (let m = 0, before = 0, jacobi = 1, slopeBefore = 0, slope = 0; k + m <= degree; m++) {
      const at = polynomialCount(k + m - 1) + k;
      const norm = Math.sqrt(alpha * (k + m + 1));
      values[at] = norm * own[0] * jacobi;
      byU[at] = norm * own[1] * jacobi;
      byV[at] = norm * (own[2] * jacobi + 2 * own[0] * slope);
      const c = 2 * m + alpha;
      const divisor = 2 * (m + 1) * (m + alpha + 1) * c;
      const rate = ((c + 1) * (c + 2) * c) / divisor;
      const factor = rate * y + ((c + 1) * alpha * alpha) / divisor;
      const back = (2 * m * (m + alpha) * (c + 2)) / divisor;
      [slopeBefore, slope] = [slope, factor * slope + rate * jacobi - back * slopeBefore];
      [before, jacobi] = [jacobi, factor * jacobi - back * before];
    }
    const [forth, back] = [alpha / (k + 1), (k * rest) / (k + 1)];
    const next = [
      forth * x * own[0] - back * rest * lower[0],
      forth * (x * own[1] + 2 * own[0]) - back * rest * lower[1],
      forth * (x * own[2] + own[0]) - back * (rest * lower[2] - 2 * lower[0]),
    ];
    [lower, own] = [own, next];
  }
  return { values, byU, byV };
}
