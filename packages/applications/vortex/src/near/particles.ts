// The potential 1/r of a particle, smoothed within its radius a. With ρ = r/a, the slopes (1/r·d/dr)ⁿ are
//
//   Gaussian    (2/√π)·(−2)ⁿ·Bₙ(ρ²)/a²ⁿ⁺¹              Bₙ(t) = ∫₀¹ u²ⁿ·exp(−t·u²) du
//   cubic       −C₀/a³,  3ρ·C₁/a⁵,  (3·C₁/ρ − 9ρ²·C₂)/a⁷      Cₙ = ∫₀¹ uⁿ·exp(−ρ³·u) du
//
// Far out these follow from each other upwards. Near the centre that cancels, so a series gives the last, and the others
// follow downwards.
import { type Code, type Vector, vector } from "@farfield/codegen";
import { emitScaledComplement } from "@farfield/numerics";
import { type Jet, powerSlopes, radialJet } from "@farfield/numerics/internal";
import { emitBell, emitMoment, FADED, SMALL } from "./bells.js";

/** What a core's formulas get: ρ², ρ and 1/ρ, which is 0 at the centre. They return the slopes for a = 1. */
type Profile = (code: Code, square: Vector, rho: Vector, inverse: Vector, count: number) => Vector[];

/** The integrals Iₙ up to `count`, with (c + b·n)·Iₙ = b·t·Iₙ₊₁ + exp(−t), from I₀ for a large t. */
function integrals(code: Code, t: Vector, perT: Vector, b: number, count: number, first: (bell: Vector) => Vector) {
  const bell = emitBell(code, t);
  const all = Array.from({ length: count }, () => code.let(vector(0)));
  const isSmall = code.let(t.below(SMALL));
  code.if(isSmall.not().any(), () => {
    code.set(all[0], first(bell));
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

const ROOT_PI = Math.sqrt(Math.PI);

export const gaussian: Profile = (code, square, rho, inverse, count) => {
  const erf = (bell: Vector) => vector(1).minusProduct(bell, emitScaledComplement(code, code.let(rho.min(20)), 1e-15));
  const first = (bell: Vector) =>
    erf(bell)
      .times(inverse)
      .times(ROOT_PI / 2);
  return integrals(code, square, code.let(inverse.times(inverse)), 2, count + 1, first)
    .slice(1)
    .map((B, n) => B.times((2 / ROOT_PI) * (-2) ** (n + 1)));
};

export const cubic: Profile = (code, square, rho, inverse, count) => {
  const perCube = code.let(inverse.times(inverse).times(inverse));
  const [C0, C1, C2] = integrals(code, code.let(square.times(rho)), perCube, 1, count, (bell) =>
    vector(1).minus(bell).times(perCube),
  );
  const slopes = [C0.times(-1), C1?.times(rho).times(3)];
  return [...slopes, C2 && C1.times(inverse).times(3).minusProduct(square.times(9), C2)].slice(0, count);
};

/** Up to `count` derivatives at the offset r. A singular particle gives nothing at its own place. */
export function particleJet(
  code: Code,
  r: readonly Vector[],
  count: number,
  core?: { profile: Profile; radius: Vector; perRadius: Vector },
): Jet {
  const square = code.let(r[0].times(r[0]).plusProduct(r[1], r[1]).plusProduct(r[2], r[2]));
  const inverse = code.let(square.equals(0).choose(0, vector(1).over(square.sqrt())));
  const singular = powerSlopes(code, -1, inverse);
  if (!core) return radialJet(code, r, singular);
  const { profile, radius, perRadius } = core;
  const slopes = Array.from({ length: count }, (_, n) => code.let(singular(n + 1)));
  const perSquare = code.let(perRadius.times(perRadius));
  const t = code.let(square.times(perSquare));
  const isInside = code.let(t.below(profile === cubic ? FADED ** (2 / 3) : FADED));
  code.if(isInside.any(), () => {
    const [rho, perRho] = [code.let(square.times(inverse).times(perRadius)), code.let(inverse.times(radius))];
    let scale = perRadius;
    for (const [n, own] of profile(code, t, rho, perRho, count).entries()) {
      scale = code.let(scale.times(perSquare));
      code.set(slopes[n], isInside.choose(own.times(scale), slopes[n]));
    }
  });
  return radialJet(code, r, (n) => slopes[n - 1]);
}
