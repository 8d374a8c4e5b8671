import { distance, parameter, power, product } from "@farfield/codegen";
import {
  axesOf,
  FarfieldError,
  hessianAxesOf,
  quote,
  type ScalarInput,
  type ScalarKernel,
  type ScalarOutput,
  scalarKernel,
} from "@farfield/core";
import { exp } from "@farfield/numerics";

/** The argument of {@link gaussian}. */
export interface GaussianOptions {
  /** How many coordinates a point has. */
  readonly dimension: 1 | 2 | 3;
  /** The distance h at which the kernel has fallen to 1/e. For a standard deviation σ it is σ√2. */
  readonly bandwidth: number;
}

function checked(options: GaussianOptions): GaussianOptions {
  const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);
  const remedy = "pass { dimension, bandwidth }";
  if (typeof options !== "object" || options === null) {
    throw refuse(`The options of gaussian are ${quote(options)}; ${remedy}.`);
  }
  const { dimension, bandwidth, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw refuse(`gaussian has no option ${quote(unknown)}; ${remedy}.`);
  if (![1, 2, 3].includes(dimension)) throw refuse(`dimension is ${quote(dimension)}; it must be 1, 2 or 3.`);
  if (!(Number.isFinite(bandwidth) && bandwidth > 0)) {
    throw refuse(`bandwidth is ${quote(bandwidth)}; it must be a positive, finite number.`);
  }
  return { dimension, bandwidth };
}

/** Near zero the kernel is 1 − r²/h², so only its value and its second derivatives, −2δᵢⱼ/h², are left there. */
function limits(dimension: number, input: ScalarInput, output: ScalarOutput, bandwidth: number): number[] | undefined {
  const curvature = 2 / bandwidth ** 2;
  const axes = axesOf(dimension);
  if (input === "dipoles") {
    return output === "gradient" ? axes.flatMap((i) => axes.map((j) => (i === j ? curvature : 0))) : undefined;
  }
  if (output === "hessian") return hessianAxesOf(dimension).map(([i, j]) => (i === j ? -curvature : 0));
  return output === "potential" ? [1] : undefined;
}

/** The Gaussian exp(−r²/h²), for the bandwidth h. It is smooth, so a source counts at its own position too. */
export function gaussian(options: GaussianOptions): ScalarKernel {
  const { dimension, bandwidth } = checked(options);
  return scalarKernel({
    name: "gaussian",
    dimension,
    basis: exp(product(-1, power(distance, 2), power(parameter(0), -2))),
    parameters: [bandwidth],
    scaling: { degree: 0, parametersAt: (length) => [bandwidth / length], selfSimilar: false },
    atZero: (input, output, [scaled]) => limits(dimension, input, output, scaled),
    home: import.meta.url,
  });
}
