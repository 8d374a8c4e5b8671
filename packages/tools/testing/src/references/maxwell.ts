import { type ComplexPair, times } from "./bessel.js";
import { helmholtzReference } from "./helmholtz.js";
import type { Reference } from "./reference.js";

/** Where ∂ᵢ∂ⱼ lies in a Hessian. */
const HESSIAN_PLACES = [
  [0, 3, 4],
  [3, 1, 5],
  [4, 5, 2],
];

const at = (values: Float64Array, index: number): ComplexPair => [values[2 * index], values[2 * index + 1]];

/**
 * The reference for `maxwell3d`, from the Helmholtz kernel G and its derivatives:
 *
 *     E = G J + ∇G × M + ρ ∇G        ∇×E = ∇G × J + (M·∇)∇G + k² G M        ∇·E = J·∇G − k² G ρ
 */
export function maxwell3dReference({
  wavenumber,
}: {
  wavenumber: number | { re: number; im: number };
}): Reference<"electricCurrents" | "magneticCurrents" | "charges", "field" | "curl" | "divergence"> {
  const k: ComplexPair = typeof wavenumber === "number" ? [wavenumber, 0] : [wavenumber.re, wavenumber.im];
  const helmholtz = helmholtzReference({ dimension: 3, wavenumber });
  const unitCharge = { charges: Float64Array.of(1, 0) };
  const green = { potential: new Float64Array(2), gradient: new Float64Array(6), hessian: new Float64Array(12) };
  return {
    dimension: 3,
    inputs: { electricCurrents: 6, magneticCurrents: 6, charges: 2 },
    outputs: { field: 6, curl: 6, divergence: 2 },
    pair({ r, e, strengths: { electricCurrents, magneticCurrents, charges } }, { field, curl, divergence }) {
      for (const values of Object.values(green)) values.fill(0);
      helmholtz.pair({ r, e, strengths: unitCharge }, green);
      const value = at(green.potential, 0);
      const slope = (axis: number) => at(green.gradient, axis);
      const timesSquare = times(times(k, k), value);
      const add = (
        to: Float64Array | undefined,
        i: number,
        factor: ComplexPair,
        from: Float64Array | undefined,
        j: number,
        sign = 1,
      ) => {
        if (!to || !from) return;
        for (const [part, term] of times(factor, at(from, j)).entries()) to[2 * i + part] += sign * term;
      };
      for (let i = 0; i < 3; i++) {
        const [next, last] = [(i + 1) % 3, (i + 2) % 3];
        for (const [to, from] of [
          [field, magneticCurrents],
          [curl, electricCurrents],
        ]) {
          add(to, i, slope(next), from, last);
          add(to, i, slope(last), from, next, -1);
        }
        add(field, i, value, electricCurrents, i);
        add(field, i, slope(i), charges, 0);
        for (let j = 0; j < 3; j++) add(curl, i, at(green.hessian, HESSIAN_PLACES[i][j]), magneticCurrents, j);
        add(curl, i, timesSquare, magneticCurrents, i);
        add(divergence, 0, slope(i), electricCurrents, i);
      }
      add(divergence, 0, timesSquare, charges, 0, -1);
    },
  };
}
