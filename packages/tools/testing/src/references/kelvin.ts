import { dot, HESSIAN_AXES, type Reference } from "./reference.js";

type Material = { shearModulus: number; poissonRatio: number };
type KelvinReference = Reference<"forces", "displacement" | "gradient" | "stress">;

/**
 * In n dimensions, with G the Laplace kernel, f = −G′(r), s = F·e and c = 1/(4μ(1 − ν)):
 *
 *     u    = c ((3 − 4ν) G F + f r s e)
 *     ∂ⱼuᵢ = c f (s δᵢⱼ + eᵢFⱼ − (3 − 4ν) Fᵢeⱼ − n s eᵢeⱼ)
 *     σᵢⱼ  = −f ((1 − 2ν)(Fᵢeⱼ + eᵢFⱼ − s δᵢⱼ) + n s eᵢeⱼ)/(2 − 2ν)
 */
function kelvinReference(n: 2 | 3, { shearModulus: mu, poissonRatio: nu }: Material): KelvinReference {
  const { rows, columns } = HESSIAN_AXES[n];
  const c = 1 / (4 * mu * (1 - nu));
  return {
    dimension: n,
    inputs: { forces: n },
    outputs: { displacement: n, gradient: n * n, stress: rows.length },
    pair({ r, e, strengths: { forces } }, { displacement, gradient, stress }) {
      if (!forces) return;
      const laplace = n === 3 ? 1 / (4 * Math.PI * r) : -Math.log(r) / (2 * Math.PI);
      const f = n === 3 ? laplace / r : 1 / (2 * Math.PI * r);
      const s = dot(forces, e);
      for (let i = 0; i < n; i++) {
        if (displacement) displacement[i] = c * ((3 - 4 * nu) * laplace * forces[i] + f * r * s * e[i]);
        for (let j = 0; gradient && j < n; j++) {
          const mixed = e[i] * forces[j] - (3 - 4 * nu) * forces[i] * e[j];
          gradient[i * n + j] = c * f * ((i === j ? s : 0) + mixed - n * s * e[i] * e[j]);
        }
      }
      for (let component = 0; stress && component < rows.length; component++) {
        const [i, j] = [rows[component], columns[component]];
        const mixed = forces[i] * e[j] + e[i] * forces[j] - (i === j ? s : 0);
        stress[component] = (-f * ((1 - 2 * nu) * mixed + n * s * e[i] * e[j])) / (2 - 2 * nu);
      }
    },
  };
}

/** The reference for `kelvin3d`. */
export const kelvin3dReference = (material: Material): KelvinReference => kelvinReference(3, material);

/** The reference for `kelvin2d`. */
export const kelvin2dReference = (material: Material): KelvinReference => kelvinReference(2, material);
