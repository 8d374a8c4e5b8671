import { complex } from "@farfield/codegen";
import { axesOf, composeKernel, field, hessianAxesOf, type Kernel, tensor } from "@farfield/core";
import { helmholtz2d } from "@farfield/fmm";

export const INPUTS = ["dipoles", "quadrupoles"];
export const OUTPUTS = ["gradient"];

/**
 * The gradient of a wave's potential, for sources that are first and second derivatives. With g = (i/4)·H₀⁽¹⁾(kr), a prime
 * for the source, and ∇⊥ = (∂z, −∂x), Green's tensor is
 *
 *     ρω² G = ∇ ∇′ᵀ g_P + ∇⊥ ∇⊥′ᵀ g_S
 *
 * so one kernel serves P and S waves, whose sources and results are turned by a right angle.
 */
export function potentialKernel(wavenumber: number): Kernel {
  const { basis, parameters, scaling, ...wave } = helmholtz2d({ wavenumber });
  const derivative = (...axes: number[]) => field(0).derivative(...axes);
  const gradient = tensor(axesOf(2), 1, derivative);
  return composeKernel({
    ...{ name: "elastic potential", dimension: 2, complex: true, parameters, scaling, wavenumber: wave.wavenumber },
    basis: complex(basis[0][0], basis[1][0]),
    inputs: { dipoles: gradient, quadrupoles: tensor(hessianAxesOf(2), 2, derivative) },
    outputs: { gradient },
    plain: { input: "dipoles", output: "gradient" },
    home: import.meta.url,
  });
}
