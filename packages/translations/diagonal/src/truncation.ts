// Where the series of a translation is cut, and for which boxes it can be. Its term of degree n is hₙ(kD)·jₙ(kd), where D
// is the distance between the centres and d the offset of a pair of points less that. Plane waves carry jₙ only to the
// rounding of their sum, so the growth of hₙ beyond n = kD magnifies that rounding. All lengths here are in radians.

/** Beyond n = x, Jₙ(x) falls and Hₙ(x) grows like the exponential of this, by Debye's formula. */
export function growth(degree: number, x: number): number {
  return degree > x ? degree * Math.acosh(degree / x) - Math.sqrt((degree - x) * (degree + x)) : 0;
}

/** Shares of the largest d, and the digits that each may lose since so few pairs of points come that close to it. */
type Spreads = readonly (readonly [share: number, spared: number])[];

/** Only the corners of a cube reach its radius. The figures were fitted to random clouds and to lattices. */
export const IN_CUBES: Spreads = [
  [0.9, 2.3],
  [0.75, 1.2],
  [0.5, 0.2],
];

/** The correct digits of a sum of plane waves, before the magnification. Longer phases round more. */
const roundedDigits = (reach: number) => 16.3 - Math.log10(4 + reach);

/** Rounding is not linear, so a Krylov solver stalls at it. However few digits are wanted, it may take no more than these. */
const MOST_LOST = 3;

/**
 * The degree that gives so many digits between boxes whose radii add up to `reach`, and whose centres lie `distance`
 * apart; or undefined if rounding would take those digits first.
 */
export function degreeFor(
  digits: number,
  reach: number,
  distance: number,
  spreads: Spreads = [[1, 0]],
): number | undefined {
  for (let degree = Math.ceil(reach) + 1; ; degree++) {
    const lost = growth(degree + 1, distance) / Math.LN10;
    if (lost > Math.max(0.5, Math.min(MOST_LOST, roundedDigits(reach) - digits))) return undefined;
    const isEnough = ([share, spared]: Spreads[number]) =>
      growth(degree + 1, share * reach) / Math.LN10 - lost >= digits - spared;
    // Between distant boxes, even two clusters in the worst corners lose only one digit.
    if (spreads.every(isEnough) && growth(degree + 1, reach) / Math.LN10 >= digits - 1) return degree;
  }
}

/** The degree beyond which the far field of sources within this radius is below so many digits; by default, its rounding. */
export function bandwidthOf(radius: number, digits = 16): number {
  let degree = Math.ceil(radius);
  while (growth(degree, radius) < digits * Math.LN10) degree++;
  return degree;
}
