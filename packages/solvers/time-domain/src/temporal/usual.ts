import { lagrangeBasis } from "./basis.js";
import { optimalBasis } from "./optimal.js";
import { lagrangeScheme, type TemporalScheme } from "./schemes.js";

let known: TemporalScheme | undefined;

/** Hu's optimised hybrid, which is the default: the cubic basis for a signal, and an optimal one of six steps for its derivatives. */
export function optimalScheme(): TemporalScheme {
  if (!known) {
    const optimal = optimalBasis({ past: 5, order: 3, band: 0.5 });
    known = { value: lagrangeBasis(3), slope: optimal, curvature: optimal };
  }
  return structuredClone(known);
}

/**
 * The default where sound cannot leave, or a wall adds to it. The optimal scheme amplifies waves of about five steps a
 * little, which only their radiation makes up for. This one damps them.
 */
export const dampedScheme = (): TemporalScheme => lagrangeScheme(3, 3, 4);
