// What a basis does to a wave exp(−iξt) (Hu, "On hybrid temporal basis functions for stable numerical solution of time
// domain boundary integral equations").
import { schema } from "@farfield/fmm/internal";
import { horner } from "@farfield/numerics/internal";
import { derivativeOf, type TemporalBasis } from "./basis.js";
import { readBasis } from "./schemes.js";

/** The places between two steps at which the worst is looked for. */
const PLACES = 200;

/** What a stencil with these weights gives for the wave, which is 1 at the present step, as re and im. */
export function responseOf(weights: readonly number[], future: number, frequency: number): number[] {
  return [Math.cos, Math.sin].map((wave) =>
    weights.reduce((sum, weight, k) => sum + weight * wave((k - future) * frequency), 0),
  );
}

/** The same, less the true derivative of some order at η: (−iξ)ᵒʳᵈᵉʳ·exp(iηξ). */
export function errorOf(basis: TemporalBasis, order: number, place: number, frequency: number): number[] {
  const weights = derivativeOf(basis, order).map((terms) => horner(terms, place));
  const [[re, im], phase] = [responseOf(weights, basis.future, frequency), place * frequency - (order * Math.PI) / 2];
  return [re - frequency ** order * Math.cos(phase), im - frequency ** order * Math.sin(phase)];
}

/**
 * The worst errors between two steps in a wave of amplitude 1 and in its first two derivatives, for Δt = 1. Divide the
 * last two by `frequency` and by its square for relative errors.
 *
 * @param frequency - ωΔt, in radians a step.
 */
export function basisErrors(
  basis: TemporalBasis,
  frequency: number,
): [value: number, slope: number, curvature: number] {
  const [own, xi] = [readBasis("basis", basis), schema.nonNegative("frequency", frequency)];
  const worstOf = (order: number) =>
    Math.max(...Array.from({ length: PLACES + 1 }, (_, at) => Math.hypot(...errorOf(own, order, at / PLACES, xi))));
  return [worstOf(0), worstOf(1), worstOf(2)];
}
