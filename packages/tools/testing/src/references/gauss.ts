import { dot, HESSIAN_AXES, type PairRule, type Reference } from "./reference.js";

type Input = "charges" | "dipoles";
type Output = "potential" | "gradient" | "hessian";

/**
 * The reference for `gaussian`. With K = exp(−r²/h²), w = 2/h², v = w (x − y) and m = q + d·v:
 *
 *     u = m K        ∂ᵢu = (w dᵢ − m vᵢ) K        ∂ᵢ∂ⱼu = (m vᵢvⱼ − w (m δᵢⱼ + dᵢvⱼ + dⱼvᵢ)) K
 */
export function gaussianReference(options: { dimension: 2 | 3; bandwidth: number }): Reference<Input, Output> {
  const { dimension, bandwidth } = options;
  const { rows, columns } = HESSIAN_AXES[dimension];
  const w = 2 / bandwidth ** 2;
  const none = new Float64Array(dimension);
  const pair: PairRule<Input, Output> = ({ r, e, strengths }, { potential, gradient, hessian }) => {
    const { charges = none, dipoles: d = none } = strengths;
    const kernel = Math.exp(-((r / bandwidth) ** 2));
    const v = (i: number) => w * r * e[i];
    const m = charges[0] + w * r * dot(d, e);
    if (potential) potential[0] = m * kernel;
    for (let i = 0; gradient && i < dimension; i++) gradient[i] = (w * d[i] - m * v(i)) * kernel;
    for (let component = 0; hessian && component < rows.length; component++) {
      const [i, j] = [rows[component], columns[component]];
      hessian[component] = (m * v(i) * v(j) - w * ((i === j ? m : 0) + d[i] * v(j) + d[j] * v(i))) * kernel;
    }
  };
  return {
    dimension,
    inputs: { charges: 1, dipoles: dimension },
    outputs: { potential: 1, gradient: dimension, hessian: rows.length },
    pair,
    atZero: pair,
  };
}
