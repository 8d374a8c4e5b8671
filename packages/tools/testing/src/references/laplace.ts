import { exactSum } from "./exact-sum.js";
import { dot, HESSIAN_AXES, type Reference } from "./reference.js";

/** What a Laplace sum can give. */
export type LaplaceOutput = "potential" | "gradient" | "hessian";

/** The arguments of `exactLaplace`. */
export interface LaplaceProblem<Output extends LaplaceOutput> {
  dimension: 2 | 3;
  sources: ArrayLike<number>;
  charges?: ArrayLike<number> | undefined;
  dipoles?: ArrayLike<number> | undefined;
  targets: ArrayLike<number>;
  outputs: readonly Output[];
}

/**
 * K = 1/(4πr) in 3D or −log(r)/(2π) in 2D. A dipole d contributes d·∇_y K.
 *
 * In n dimensions, with e = (x − y)/r, f = −K′(r) = 1/(4πr²) or 1/(2πr), and p = d·e:
 *
 *     u      = q K + f p
 *     ∂ᵢ u   = −q f eᵢ + (f/r) (dᵢ − n p eᵢ)
 *     ∂ᵢ∂ⱼ u = q (f/r) (n eᵢeⱼ − δᵢⱼ) + n (f/r²) ((n + 2) p eᵢeⱼ − p δᵢⱼ − dᵢeⱼ − dⱼeᵢ)
 */
export function laplaceReference(dimension: 2 | 3): Reference<"charges" | "dipoles", LaplaceOutput> {
  const n = dimension;
  const { rows, columns } = HESSIAN_AXES[n];
  return {
    dimension,
    inputs: { charges: 1, dipoles: n },
    outputs: { potential: 1, gradient: n, hessian: rows.length },
    pair({ r, e, strengths: { charges, dipoles: d } }, { potential, gradient, hessian }) {
      const q = charges ? charges[0] : 0;
      const p = d ? dot(d, e) : 0;
      const kernel = n === 3 ? 1 / (4 * Math.PI * r) : -Math.log(r) / (2 * Math.PI);
      const f = n === 3 ? kernel / r : 1 / (2 * Math.PI * r);

      // Dipole terms are left out, not multiplied by zero: their higher powers of 1/r overflow first.
      if (potential) potential[0] = q * kernel + (d ? f * p : 0);
      for (let i = 0; gradient && i < n; i++) {
        gradient[i] = -q * f * e[i] + (d ? (f / r) * (d[i] - n * p * e[i]) : 0);
      }
      for (let component = 0; hessian && component < rows.length; component++) {
        const i = rows[component];
        const j = columns[component];
        const delta = i === j ? 1 : 0;
        const ofCharge = q * (n * e[i] * e[j] - delta);
        const ofDipole = d ? (n / r) * ((n + 2) * p * e[i] * e[j] - p * delta - d[i] * e[j] - d[j] * e[i]) : 0;
        hessian[component] = (f / r) * (ofCharge + ofDipole);
      }
    },
  };
}

/** `exactSum` of `laplaceReference(dimension)`. */
export function exactLaplace<const Output extends LaplaceOutput>(
  problem: LaplaceProblem<Output>,
): Record<Output, Float64Array> {
  return exactSum(laplaceReference(problem.dimension), problem);
}
