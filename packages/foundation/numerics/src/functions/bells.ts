// The exponentials of smooth cores within a routine.
import { type Code, type Vector, vector } from "@farfield/codegen";
import { factorial } from "../multi-index.js";
import { FULL } from "../simplices/jets.js";
import { emitScaledComplement } from "./error-function.js";
import { emitExp } from "./exponential.js";
import { emitSeries } from "./polynomial.js";

/** Series take over below this, where the closed forms of cores cancel. */
const SMALL = 0.5625;

/** ∫₀¹ uᵃ·exp(−t·uᵇ) du for t up to `SMALL`. */
const emitMoment = (code: Code, a: number, b: number, t: Vector): Vector =>
  emitSeries(
    code,
    Array.from({ length: 20 }, (_, k) => (-1) ** k / (factorial(k) * (a + b * k + 1))),
    SMALL,
    t,
    FULL / 16,
  );

/** Beyond this, exp(−t) is nothing beside 1, even after the factors of three derivatives. */
export const FADED = 52;

export const emitBell = (code: Code, t: Vector): Vector =>
  code.let(emitExp(code, code.let(t.min(2 * FADED).times(-1)), FULL));

/** 1 − exp(−t), and exp(−t). */
export function emitRise(code: Code, t: Vector): [rise: Vector, bell: Vector] {
  const bell = emitBell(code, t);
  const rise = code.let(vector(1).minus(bell));
  code.if(t.below(SMALL).any(), () => code.set(rise, t.below(SMALL).choose(t.times(emitMoment(code, 0, 1, t)), rise)));
  return [rise, bell];
}

/** A number t, its inverse, and exp(−t). */
export interface Bell {
  readonly t: Vector;
  readonly perT: Vector;
  readonly bell: Vector;
}

/**
 * The first `count` integrals Iₙ = ∫₀¹ uᵇⁿ·exp(−t·uᵇ) du, for which (1 + b·n)·Iₙ = b·t·Iₙ₊₁ + exp(−t). For a large t they
 * follow upwards from `first`, which gives I₀. Near 0 that cancels, so a series gives the last, and the others follow downwards.
 */
export function emitMoments(
  code: Code,
  { t, perT, bell }: Bell,
  b: number,
  count: number,
  first: () => Vector,
): Vector[] {
  const all = Array.from({ length: count }, () => code.let(vector(0)));
  const isSmall = code.let(t.below(SMALL));
  code.if(isSmall.not().any(), () => {
    code.set(all[0], first());
    for (let n = 1; n < count; n++)
      code.set(
        all[n],
        all[n - 1]
          .times(1 + b * (n - 1))
          .minus(bell)
          .times(perT)
          .times(1 / b),
      );
  });
  code.if(isSmall.any(), () => {
    let own = code.let(emitMoment(code, b * (count - 1), b, t));
    for (let n = count - 1; n >= 0; n--) {
      code.set(all[n], isSmall.choose(own, all[n]));
      if (n) own = code.let(bell.plusProduct(t.times(b), own).times(1 / (1 + b * (n - 1))));
    }
  });
  return all;
}

/** The first `count` of Boys's functions, ∫₀¹ u²ⁿ·exp(−ρ²·u²) du. `inverse` is 1/ρ, and may be anything where ρ is small. */
export function emitBoys(
  code: Code,
  square: Vector,
  rho: Vector,
  inverse: Vector,
  bell: Vector,
  count: number,
): Vector[] {
  const erf = () => vector(1).minusProduct(bell, emitScaledComplement(code, code.let(rho.min(20)), 1e-15));
  return emitMoments(code, { t: square, perT: code.let(inverse.times(inverse)), bell }, 2, count, () =>
    erf()
      .times(inverse)
      .times(Math.sqrt(Math.PI) / 2),
  );
}
