// The potential 1/r of a particle, smoothed within its radius a. With ρ = r/a, the slopes (1/r·d/dr)ⁿ are
//
//   Gaussian    (2/√π)·(−2)ⁿ·Bₙ(ρ²)/a²ⁿ⁺¹              Bₙ(t) = ∫₀¹ u²ⁿ·exp(−t·u²) du
//   cubic       −C₀/a³,  3ρ·C₁/a⁵,  (3·C₁/ρ − 9ρ²·C₂)/a⁷      Cₙ = ∫₀¹ uⁿ·exp(−ρ³·u) du
import { type Code, type Vector, vector } from "@farfield/codegen";
import { emitBell, emitBoys, emitMoments, FADED, type Jet, powerSlopes, radialJet } from "@farfield/numerics/internal";

/** What a core's formulas get: ρ², ρ and 1/ρ, which is 0 at the centre. They return the slopes for a = 1. */
type Profile = (code: Code, square: Vector, rho: Vector, inverse: Vector, count: number) => Vector[];

const ROOT_PI = Math.sqrt(Math.PI);

export const gaussian: Profile = (code, square, rho, inverse, count) =>
  emitBoys(code, square, rho, inverse, emitBell(code, square), count + 1)
    .slice(1)
    .map((B, n) => B.times((2 / ROOT_PI) * (-2) ** (n + 1)));

export const cubic: Profile = (code, square, rho, inverse, count) => {
  const perCube = code.let(inverse.times(inverse).times(inverse));
  const t = code.let(square.times(rho));
  const bell = emitBell(code, t);
  const [C0, C1, C2] = emitMoments(code, { t, perT: perCube, bell }, 1, count, () =>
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
