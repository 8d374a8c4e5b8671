// From d3's theta to a method that is at least as accurate. In d3 a cell acts as one point if its side is less than θ
// times its distance. Here boxes of about that size get a series of the fourth rank, or higher.
import { type AcceptanceRule, NEGLIGIBLE, TOO_NEAR } from "@farfield/core";
import type { Reach } from "./kernel.js";

interface Method {
  readonly order: number;
  /** This times θ bounds the radii of two far boxes, as a share of their distance. */
  readonly opening: number;
  readonly leafSize: number;
  /** Up to so many nodes, all pairs are summed. */
  readonly few: number;
}

/** By dimension. The hardest case is a dense core in the corner of a box, which d3 sees at its centre of mass. */
export const METHODS: Readonly<Record<1 | 2 | 3, Method>> = {
  1: { order: 7, opening: 0.7, leafSize: 48, few: 1200 },
  2: { order: 7, opening: 0.8, leafSize: 80, few: 1200 },
  3: { order: 4, opening: 1, leafSize: 128, few: 2000 },
};

/** So many pairs cost less than a translation. */
export const DIRECT_BELOW = 100;

/** A larger theta than d3's default would save little. */
const WIDEST = 0.9;

/** From this theta on, d3's error is far above that of floats. */
const SINGLE_FROM = 0.4;

/** Far boxes have to be this much smaller if `distanceMin` or `distanceMax` runs between their nodes. */
const [AT_KINK, AT_CUTOFF] = [0.4, 0.1];

export const precisionFor = (theta: number): "single" | "full" => (theta >= SINGLE_FROM ? "single" : "full");

/** Where `distanceMin` or `distanceMax` runs between the nodes of two small boxes, their centres decide, as in d3. */
export function ruleFor(
  { opening }: Method,
  theta: number,
  { least, most }: Reach,
  onInnerPair: () => void,
): AcceptanceRule {
  const [near, cutoff] = [Math.sqrt(least), Math.sqrt(most)];
  const threshold = opening * Math.min(WIDEST, theta);
  return ({ distance, sourceRadius, targetRadius }) => {
    const radii = sourceRadius + targetRadius;
    if (distance - radii >= cutoff) return NEGLIGIBLE;
    const share = distance + radii > cutoff ? AT_CUTOFF : Math.abs(distance - near) < radii ? AT_KINK : 1;
    if (radii >= share * threshold * distance) return TOO_NEAR;
    if (distance < near) onInnerPair();
    return distance < cutoff ? Infinity : NEGLIGIBLE;
  };
}
