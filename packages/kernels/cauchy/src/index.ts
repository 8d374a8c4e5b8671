import { complex } from "@farfield/codegen";
import { composeKernel, type Field, field, type ScalarKernel, tensor } from "@farfield/core";
import { laplace2d } from "@farfield/kernel-laplace";

/** ∂/∂z = (∂/∂x − i ∂/∂y)/2 */
const byZ = (of: Field): Field =>
  of
    .derivative(0)
    .plus(of.derivative(1).times(complex(0, -1)))
    .times(0.5);

/**
 * Complex charges c and dipoles d in the complex plane: with z = target − source, the potential is
 * (−c log|z| + d/z)/(2π). The `gradient` and the `hessian` are one complex number each, the first and the second
 * derivative by z, where that of log|z| counts as 1/z.
 */
export function cauchy2d(): ScalarKernel {
  const { basis, wavenumber, parameters, scaling } = laplace2d();
  // ∂/∂z of log|z| is really 1/(2z). Charges have a field of their own, so that derivatives can count them twice.
  const [logarithms, poles] = [field(0), field(1)];
  const gradient = byZ(logarithms.times(2).plus(poles));
  const scalar = (derivatives: number, value: Field) => tensor([""], derivatives, () => value);
  return composeKernel({
    ...{ name: "cauchy2d", dimension: 2, complex: true, basis, wavenumber, parameters, scaling },
    inputs: { charges: scalar(0, logarithms), dipoles: scalar(1, byZ(poles).times(2)) },
    outputs: {
      potential: scalar(0, logarithms.plus(poles)),
      gradient: scalar(1, gradient),
      hessian: scalar(2, byZ(gradient)),
    },
    plain: { input: "charges", output: "potential" },
    home: import.meta.url,
  });
}
