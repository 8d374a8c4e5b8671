// What a target asks of the surface. With r = x − y, R = |r| and the normal ν into the medium, the surface radiates
//   Φ(x, t) = ∫ [ν·r (u + R u′)/R³ − g/R] (y, t − R) dS/4π,   g = ∂u/∂ν,
// and the target gets −(a ∂/∂t + γ + n·∇)Φ. That is a sum over the surface of A·u + B·u′ + C·u″, or of A·g + B·g′.

/** A target's row: its place, n, a, γ, and steps that are added to each of its delays. */
export const [PLACE, DIRECTION, RATE, LEVEL, LAG, TARGET_LENGTH] = [0, 3, 6, 7, 8, 9];

/** The arithmetic of numbers, or of a routine's vectors. */
export interface Algebra<Value> {
  times(a: Value, b: Value): Value;
  plus(a: Value, b: Value): Value;
  minus(a: Value, b: Value): Value;
}

/** A target and a point of the surface, whose weight w includes 1/4π. */
export interface Encounter<Value> {
  readonly distance: Value;
  readonly inverse: Value;
  /** w ν·r/R, n·r/R and w ν·n. */
  readonly leaving: Value;
  readonly arriving: Value;
  readonly facing: Value;
  /** a and γ. */
  readonly rate: Value;
  readonly level: Value;
}

/** A, B and C of the value u. */
export function valueFactors<Value>(
  { times, plus, minus }: Algebra<Value>,
  { distance, inverse, leaving, arriving, facing, rate, level }: Encounter<Value>,
): Value[] {
  const [square, both] = [times(inverse, inverse), times(leaving, arriving)];
  const bend = minus(plus(plus(both, both), both), facing);
  const steady = times(minus(times(bend, inverse), times(level, leaving)), square);
  const along = times(leaving, inverse);
  return [
    steady,
    minus(times(steady, distance), times(times(rate, along), inverse)),
    times(minus(arriving, rate), along),
  ];
}

/** A and B of the flux g, for the weight 1. */
export const fluxFactors = <Value>(
  { times, minus }: Algebra<Value>,
  { inverse, arriving, rate, level }: Encounter<Value>,
): Value[] => [times(minus(level, times(arriving, inverse)), inverse), times(minus(rate, arriving), inverse)];

export const numbers: Algebra<number> = { times: (a, b) => a * b, plus: (a, b) => a + b, minus: (a, b) => a - b };
