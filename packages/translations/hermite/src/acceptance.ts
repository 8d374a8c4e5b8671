import { type AcceptanceRule, checkWhole, FarfieldError, NEGLIGIBLE, quote, TOO_NEAR } from "@farfield/core";
import { factorial } from "@farfield/numerics";

/** The options of {@link gaussianRule}. */
export interface GaussianRuleOptions {
  readonly bandwidth: number;
  /** The scheme's order. */
  readonly order: number;
  /** The error allowed in one pair of points, as a share of the kernel's peak. */
  readonly accuracy: number;
  /** How many pairs of points cost as much as one M2L of an order. By default none do. */
  readonly pairsPerM2l?: ((order: number) => number) | undefined;
}

/** The first term that an order leaves out, for points this many bandwidths from the centre (Cramér's inequality). */
export const hermiteError = (order: number, radius: number): number =>
  (Math.SQRT2 * radius) ** order / Math.sqrt(factorial(order));

/** One task forms a box's expansion, so a larger box would keep the other threads, and an abort, waiting. */
const MOST_POINTS = 2 ** 15;

/**
 * For `dualTree`: the fast Gauss transform. Boxes beyond the Gaussian's reach are left out. Any others that are small
 * against the bandwidth are accepted, even if they overlap, at the lowest order that is accurate at their distance.
 */
export function gaussianRule({
  bandwidth,
  order,
  accuracy,
  pairsPerM2l = () => 0,
}: GaussianRuleOptions): AcceptanceRule {
  checkWhole("order", order, 1);
  for (const [name, value] of Object.entries({ bandwidth, accuracy })) {
    if (!(value > 0 && value < Infinity))
      throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(value)}; give a positive number.`);
  }
  const logErrors = Array.from({ length: order + 1 }, (_, n) => Math.log(hermiteError(n, 1)));
  const allowed = Math.log(accuracy);
  return ({ distance, sourceRadius, targetRadius, sources, targets }) => {
    const gap = Math.max(0, distance - sourceRadius - targetRadius) / bandwidth;
    if (-gap * gap < allowed) return NEGLIGIBLE;
    if (Math.max(sources, targets) > MOST_POINTS) return TOO_NEAR;
    const logRadius = Math.log(Math.max(sourceRadius, targetRadius) / bandwidth);
    // A Hessian of dipoles needs four degrees, however small the boxes.
    let needed = Math.min(order, 4);
    while (needed <= order && logErrors[needed] + needed * logRadius - (gap * gap) / 2 > allowed) needed++;
    return needed > order || sources * targets < pairsPerM2l(needed) ? TOO_NEAR : needed;
  };
}
