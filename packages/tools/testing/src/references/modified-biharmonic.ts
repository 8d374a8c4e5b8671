import { lowestK } from "./bessel.js";
import type { Reference } from "./reference.js";

type Input = "charges" | "dipoles" | "quadrupoles" | "octopoles";
type Output = "potential" | "gradient" | "hessian";

const INPUT_ORDERS: [Input, number][] = [
  ["charges", 0],
  ["dipoles", 1],
  ["quadrupoles", 2],
  ["octopoles", 3],
];
/** The order of each output, and how many of each component's derivatives are by y. */
const OUTPUT_ORDERS: [Output, number, number[]][] = [
  ["potential", 0, [0]],
  ["gradient", 1, [0, 1]],
  ["hessian", 2, [0, 2, 1]],
];

/** `EXPANSIONS[n][m][b]` is the coefficient of tᵇ in (1 + t)ⁿ⁻ᵐ(1 − t)ᵐ. */
const EXPANSIONS = Array.from({ length: 6 }, (_, n) =>
  Array.from({ length: n + 1 }, (_, m) => {
    let product = [1];
    for (let i = 0; i < n; i++) product = [...product, 0].map((c, b, all) => c + (i < m ? -1 : 1) * (all[b - 1] ?? 0));
    return product;
  }),
);

/** Σ (x/2)²ᵐ/m!²·(Hₘ − L) over m ≥ 1, which is K₀(x) + L, for L = log(x/2) + γ. */
function regularPart(x: number, logarithm: number): number {
  let [term, harmonic, total] = [1, 0, 0];
  for (let m = 1; m < 12; m++) {
    term *= (x / (2 * m)) ** 2;
    harmonic += 1 / m;
    total += term * (harmonic - logarithm);
  }
  return total;
}

/**
 * The reference for `modifiedBiharmonic2d`, with F = K₀(βr) + log r.
 *
 * With the derivatives ∂ by z = r·exp(iφ) and ∂̄ by z̄, ∂ₓ = ∂ + ∂̄ and ∂_y = i(∂ − ∂̄). For a + b > 0,
 * ∂ᵃ∂̄ᵇF = (−β/2)ᵃ⁺ᵇ·exp(i(b − a)φ)·Kₙ(βr) with n = |a − b|, except that the logarithm takes away the pole of Kₙ where
 * a or b is 0. What it leaves obeys Dₙ₊₁ = Kₙ₋₁ + 2n·Dₙ/(βr).
 */
export function modifiedBiharmonic2dReference({ screening: beta }: { screening: number }): Reference<Input, Output> {
  const scale = 1 / (2 * Math.PI * beta * beta);
  const level = -Math.log(beta / 2) - 0.5772156649015329;
  return {
    dimension: 2,
    inputs: { charges: 1, dipoles: 2, quadrupoles: 3, octopoles: 4 },
    outputs: { potential: 1, gradient: 2, hessian: 3 },
    pair({ r, e, strengths }, terms) {
      const [x, angle] = [beta * r, Math.atan2(e[1], e[0])];
      const { k0, scaledK1, excess } = lowestK([x, 0]);
      const whole = [k0[0], scaledK1[0] / x];
      const lessPole = [x < 1 ? level + regularPart(x, Math.log(r) - level) : k0[0] + Math.log(r), excess[0] / x];
      for (let n = 1; n < 5; n++) {
        whole.push(whole[n - 1] + (2 * n * whole[n]) / x);
        lessPole.push(whole[n - 1] + (2 * n * lessPole[n]) / x);
      }
      /** The derivative of order n, of which m are by y. */
      const derivative = (n: number, m: number) =>
        (-beta / 2) ** n *
        EXPANSIONS[n][m].reduce((total, c, b) => {
          const size = b === 0 || b === n ? lessPole[n] : whole[Math.abs(n - 2 * b)];
          const turn = (2 * b - n) * angle;
          return total + c * size * (m & 2 ? -1 : 1) * (m & 1 ? -Math.sin(turn) : Math.cos(turn));
        }, 0);
      for (const [output, outer, components] of OUTPUT_ORDERS) {
        const to = terms[output];
        for (const [input, inner] of INPUT_ORDERS) {
          const from = strengths[input];
          if (!to || !from) continue;
          for (const [component, m] of components.entries()) {
            for (let i = 0; i <= inner; i++)
              to[component] += (-1) ** inner * scale * from[i] * derivative(inner + outer, m + i);
          }
        }
      }
    },
    atZero({ strengths: { charges } }, { potential }) {
      if (charges && potential) potential[0] = charges[0] * scale * level;
    },
  };
}
