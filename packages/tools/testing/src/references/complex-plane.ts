// Kernels of z = target − source as a complex number. Each term is a real multiple of a strength and of a power of
// e = z/|z|, since z = r e and z̄ = r/e.
import type { Reference } from "./reference.js";

/** Adds factor · eᵗᵘʳⁿˢ times one complex number of `from` to one of `to`, if both are there. */
function addTurned(e: Float64Array, to: Float64Array | undefined, at: number) {
  return (from: Float64Array | undefined, index: number, factor: number, turns: number): void => {
    if (!to || !from) return;
    let [re, im] = [factor * from[2 * index], factor * from[2 * index + 1]];
    const [cos, sin] = [e[0], Math.sign(turns) * e[1]];
    for (let turn = 0; turn < Math.abs(turns); turn++) [re, im] = [re * cos - im * sin, re * sin + im * cos];
    to[2 * at] += re;
    to[2 * at + 1] += im;
  };
}

/** The reference for `cauchy2d`: 2πu = −c log|z| + d/z, 2πu′ = −c/z − d/z², and 2πu″ = c/z² + 2d/z³. */
export function cauchy2dReference(): Reference<"charges" | "dipoles", "potential" | "gradient" | "hessian"> {
  const scale = 1 / (2 * Math.PI);
  return {
    dimension: 2,
    inputs: { charges: 2, dipoles: 2 },
    outputs: { potential: 2, gradient: 2, hessian: 2 },
    pair({ r, e, strengths: { charges, dipoles } }, { potential, gradient, hessian }) {
      const [value, first, second] = [potential, gradient, hessian].map((to) => addTurned(e, to, 0));
      value(charges, 0, -scale * Math.log(r), 0);
      value(dipoles, 0, scale / r, -1);
      first(charges, 0, -scale / r, -1);
      first(dipoles, 0, -scale / r ** 2, -2);
      second(charges, 0, scale / r ** 2, -2);
      second(dipoles, 0, (2 * scale) / r ** 3, -3);
    },
  };
}

/**
 * The reference for `biharmonic2d`. Times 8π, the velocity is 2c₁ log|z| + c₂ z/z̄ + d₁/z + d₂ z/z̄² + d₃/z̄, and the
 * gradient is c₁/z − d₁/z², then c₂/z̄ + d₂/z̄², then c₁/z̄ − c₂ z/z̄² − 2d₂ z/z̄³ − d₃/z̄².
 */
export function biharmonic2dReference(): Reference<"charges" | "dipoles", "velocity" | "gradient"> {
  const scale = 1 / (8 * Math.PI);
  return {
    dimension: 2,
    inputs: { charges: 4, dipoles: 6 },
    outputs: { velocity: 2, gradient: 6 },
    pair({ r, e, strengths: { charges, dipoles } }, { velocity, gradient }) {
      const value = addTurned(e, velocity, 0);
      const [first, second, third] = [0, 1, 2].map((at) => addTurned(e, gradient, at));
      value(charges, 0, 2 * scale * Math.log(r), 0);
      value(charges, 1, scale, 2);
      value(dipoles, 0, scale / r, -1);
      value(dipoles, 1, scale / r, 3);
      value(dipoles, 2, scale / r, 1);
      first(charges, 0, scale / r, -1);
      first(dipoles, 0, -scale / r ** 2, -2);
      second(charges, 1, scale / r, 1);
      second(dipoles, 1, scale / r ** 2, 2);
      third(charges, 0, scale / r, 1);
      third(charges, 1, -scale / r, 3);
      third(dipoles, 1, (-2 * scale) / r ** 2, 4);
      third(dipoles, 2, -scale / r ** 2, 2);
    },
  };
}
