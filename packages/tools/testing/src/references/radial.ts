import type { ComplexPair } from "./bessel.js";
import { HESSIAN_AXES, type Reference } from "./reference.js";

/** A kernel with charges and dipoles, and the potential and its derivatives. */
export type ScalarReference = Reference<"charges" | "dipoles", "potential" | "gradient" | "hessian">;

/**
 * The reference for a kernel of the distance alone, whose values have `width` parts. `derivatives` gives
 * gₘ = r²ᵐ·(−d/r dr)ᵐ K up to the highest m. With e = (x − y)/r and p = d·e:
 *
 *     u         = q g₀ + p g₁/r
 *     r ∂ᵢu     = −q g₁eᵢ + (g₁dᵢ − g₂p eᵢ)/r
 *     r² ∂ᵢ∂ⱼu  = q (g₂eᵢeⱼ − g₁δᵢⱼ) + (g₃p eᵢeⱼ − g₂(p δᵢⱼ + dᵢeⱼ + dⱼeᵢ))/r
 */
export function radialReference(
  n: 2 | 3,
  width: 1 | 2,
  derivatives: (r: number, highest: number) => ComplexPair[],
): ScalarReference {
  const { rows, columns } = HESSIAN_AXES[n];
  const d = new Float64Array(n);
  return {
    dimension: n,
    inputs: { charges: width, dipoles: n * width },
    outputs: { potential: width, gradient: n * width, hessian: rows.length * width },
    pair({ r, e, strengths: { charges, dipoles } }, { potential, gradient, hessian }) {
      const g = derivatives(r, Number(!!dipoles) + (hessian ? 2 : gradient ? 1 : 0));
      // The real and the imaginary parts of the strengths, in turn.
      for (let part = 0; part < width; part++) {
        const add = (to: Float64Array, component: number, m: number, factor: number) => {
          if (factor === 0) return;
          to[component * width] += factor * (part ? -g[m][1] : g[m][0]);
          if (width === 2) to[component * width + 1] += factor * g[m][1 - part];
        };
        const q = charges ? charges[part] : 0;
        let p = 0;
        for (let i = 0; i < n; i++) {
          d[i] = dipoles ? dipoles[i * width + part] / r : 0;
          p += d[i] * e[i];
        }
        if (potential) {
          add(potential, 0, 0, q);
          add(potential, 0, 1, p);
        }
        for (let i = 0; gradient && i < n; i++) {
          add(gradient, i, 1, (d[i] - q * e[i]) / r);
          add(gradient, i, 2, (-p * e[i]) / r);
        }
        for (let component = 0; hessian && component < rows.length; component++) {
          const [i, j] = [rows[component], columns[component]];
          const delta = i === j ? 1 : 0;
          add(hessian, component, 1, (-q * delta) / r / r);
          add(hessian, component, 2, (q * e[i] * e[j] - p * delta - d[i] * e[j] - d[j] * e[i]) / r / r);
          add(hessian, component, 3, (p * e[i] * e[j]) / r / r);
        }
      }
    },
  };
}

/** The reference for `inversePower` in space, for which gₘ₊₁ = (ν + 2m)·gₘ. */
export const inversePowerReference = ({ exponent }: { exponent: number }): ScalarReference =>
  radialReference(3, 1, (r, highest) => {
    const g: ComplexPair[] = [[r ** -exponent, 0]];
    for (let m = 0; m < highest; m++) g.push([(exponent + 2 * m) * g[m][0], 0]);
    return g;
  });
