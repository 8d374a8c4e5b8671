import { type ComplexPair, lowestK, times } from "./bessel.js";
import { HESSIAN_AXES, type Reference } from "./reference.js";

/** A kernel with charges and dipoles, and the potential and its derivatives. */
export type ScalarReference = Reference<"charges" | "dipoles", "potential" | "gradient" | "hessian">;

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
 * In n dimensions let gₘ = r²ᵐ·(−d/r dr)ᵐ K. The differential equation gives gₘ₊₂ = (n + 2m)·gₘ₊₁ + (λr)²·gₘ. With
 * e = (x − y)/r and p = d·e:
 *
 *     u         = q g₀ + p g₁/r
 *     r ∂ᵢu     = −q g₁eᵢ + (g₁dᵢ − g₂p eᵢ)/r
 *     r² ∂ᵢ∂ⱼu  = q (g₂eᵢeⱼ − g₁δᵢⱼ) + (g₃p eᵢeⱼ − g₂(p δᵢⱼ + dᵢeⱼ + dⱼeᵢ))/r
 */
export function yukawaReference(options: {
  dimension: 2 | 3;
  screening: number | { re: number; im: number };
}): ScalarReference {
  const { dimension: n, screening } = options;
  const { re, im } = typeof screening === "number" ? { re: screening, im: 0 } : screening;
  const width = typeof screening === "number" ? 1 : 2;
  const { rows, columns } = HESSIAN_AXES[n];
  const d = new Float64Array(n);
  return {
    dimension: n,
    inputs: { charges: width, dipoles: n * width },
    outputs: { potential: width, gradient: n * width, hessian: rows.length * width },
    pair({ r, e, strengths: { charges, dipoles } }, { potential, gradient, hessian }) {
      const w: ComplexPair = [re * r, im * r];
      const g = lowestTwo(n, w, r);
      for (let m = 0; m < Number(!!dipoles) + (hessian ? 2 : gradient ? 1 : 0) - 1; m++) {
        const lower = times(times(w, w), g[m]);
        g.push([(n + 2 * m) * g[m + 1][0] + lower[0], (n + 2 * m) * g[m + 1][1] + lower[1]]);
      }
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
