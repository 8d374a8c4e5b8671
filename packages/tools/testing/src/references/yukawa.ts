import { type ComplexPair, lowestK, times } from "./bessel.js";
import { radialReference, type ScalarReference } from "./radial.js";

/** K and r·(−K′), for w = λr. */
function lowestTwo(dimension: number, w: ComplexPair, r: number): ComplexPair[] {
  if (dimension === 2) {
    const { k0, scaledK1 } = lowestK(w);
    return [k0, scaledK1].map(([re, im]) => [re / (2 * Math.PI), im / (2 * Math.PI)]);
  }
  const size = Math.exp(-w[0]) / (4 * Math.PI * r);
  const kernel: ComplexPair = [size * Math.cos(w[1]), -size * Math.sin(w[1])];
  return [kernel, times(kernel, [1 + w[0], w[1]])];
}

/**
 * The reference for `yukawa2d` and `yukawa3d`, which is complex if the screening λ is `{ re, im }`.
 *
 * In n dimensions, the differential equation gives gₘ₊₂ = (n + 2m)·gₘ₊₁ + (λr)²·gₘ for the g of {@link radialReference}.
 */
export function yukawaReference(options: {
  dimension: 2 | 3;
  screening: number | { re: number; im: number };
}): ScalarReference {
  const { dimension: n, screening } = options;
  const { re, im } = typeof screening === "number" ? { re: screening, im: 0 } : screening;
  return radialReference(n, typeof screening === "number" ? 1 : 2, (r, highest) => {
    const w: ComplexPair = [re * r, im * r];
    const g = lowestTwo(n, w, r);
    for (let m = 0; m < highest - 1; m++) {
      const lower = times(times(w, w), g[m]);
      g.push([(n + 2 * m) * g[m + 1][0] + lower[0], (n + 2 * m) * g[m + 1][1] + lower[1]]);
    }
    return g;
  });
}
