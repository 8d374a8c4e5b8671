// How far a core reaches: from there on, an expansion may stand in for it.
import { complementaryErrorFunction } from "@farfield/numerics";
import { type Elements, Kind } from "./elements.js";

/** The share of the singular velocity that a core lacks at ρ radii, and how much larger each derivative makes that. */
const PROFILES: Readonly<Record<number, (rho: number) => [deficit: number, growth: number]>> = {
  [Kind.gaussian]: (rho) => [
    complementaryErrorFunction(rho) + (2 / Math.sqrt(Math.PI)) * rho * Math.exp(-rho * rho),
    rho * rho,
  ],
  [Kind.cubic]: (rho) => [Math.exp(-(rho ** 3)), rho ** 3],
  [Kind.coredSegment]: (rho) => [Math.exp(-rho * rho), 2 * rho * rho],
};

/** The cutoff of Wang ("Variable order revised binary treecode"), where a cubic core lacks 1.6e-7. */
const LEAST_CUBIC_REACH = 2.5;

/** The ρ from which a falling error is within a bound. */
function firstWithin(errorAt: (rho: number) => number, bound: number): number {
  let [low, high] = [1, 28];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    [low, high] = errorAt(middle) > bound ? [middle, high] : [low, middle];
  }
  return high;
}

/** In radii: where a core's velocity, or some derivatives of it, lack at most a share. */
export function relativeReach(kind: number, share: number, derivatives: number): number {
  const errorAt = (rho: number) => {
    const [deficit, growth] = PROFILES[kind](rho);
    return deficit * growth ** derivatives;
  };
  return Math.max(firstWithin(errorAt, share), kind === Kind.cubic ? LEAST_CUBIC_REACH : 0);
}

/** In radii: where a particle whose strength is `peak` times its squared radius errs by at most a velocity. */
export const absoluteReach = (kind: number, peak: number, error: number): number =>
  firstWithin((rho) => (peak * PROFILES[kind](rho)[0]) / (4 * Math.PI * rho * rho), error);

/**
 * Each element's reach in the caller's units. Bounding each particle's absolute error is not enough: thousands just
 * beyond that reach err in the same direction. So the share is bounded too.
 */
export function marginsOf(
  { kinds, cores, strengths, hasDipoles }: Elements,
  share: number,
  hasGradient: boolean,
  error: number,
): Float64Array {
  const { vorticity: w = [], outflows = [] } = strengths;
  const peaks = new Float64Array(hasDipoles.length);
  for (let at = 0; at < kinds.length; at++) {
    if (cores[at] === 0) continue;
    const size = Math.sqrt(w[3 * at] ** 2 + w[3 * at + 1] ** 2 + w[3 * at + 2] ** 2) || 0;
    peaks[kinds[at]] = Math.max(peaks[kinds[at]], (size + Math.abs(outflows[at] ?? 0)) / cores[at] ** 2);
  }
  const reaches = hasDipoles.map((isSteeper, kind) =>
    PROFILES[kind]
      ? Math.max(
          relativeReach(kind, share, Number(isSteeper) + Number(hasGradient)),
          error > 0 ? absoluteReach(kind, peaks[kind], error) : 0,
        )
      : 0,
  );
  return cores.map((core, at) => core * reaches[kinds[at]]);
}
