// The exponentials of smooth cores within a routine.
import { type Code, type Vector, vector } from "@farfield/codegen";
import { emitExp, emitSeries, factorial } from "@farfield/numerics";
import { FULL } from "@farfield/numerics/internal";

/** Series take over below this, where the closed forms of cores cancel. */
export const SMALL = 0.5625;

/** ∫₀¹ uᵃ·exp(−t·uᵇ) du for t up to `SMALL`. */
export const emitMoment = (code: Code, a: number, b: number, t: Vector): Vector =>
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
