import type { ScalarReference } from "./radial.js";
import { yukawaReference } from "./yukawa.js";

/** The reference for `helmholtz2d` and `helmholtz3d`: the Yukawa kernel with λ = −ik, as (i/4)·H₀(z) = K₀(−iz)/(2π). */
export function helmholtzReference(options: {
  dimension: 2 | 3;
  wavenumber: number | { re: number; im: number };
}): ScalarReference {
  const { dimension, wavenumber } = options;
  const { re, im } = typeof wavenumber === "number" ? { re: wavenumber, im: 0 } : wavenumber;
  return yukawaReference({ dimension, screening: { re: im, im: -re } });
}
