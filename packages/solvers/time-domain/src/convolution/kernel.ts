import type { ComplexNumber, ScalarKernel } from "@farfield/core";
import { helmholtz2d } from "@farfield/fmm";
import { home } from "../home.js";

/** K₀(sr/c)/2π, the Laplace transform of the plane's wave from an impulse. This package ships its loops. */
export const transformedKernel = (s: ComplexNumber, speedOfSound: number): ScalarKernel => ({
  ...helmholtz2d({ wavenumber: { re: -s.im / speedOfSound, im: s.re / speedOfSound } }),
  home,
});
