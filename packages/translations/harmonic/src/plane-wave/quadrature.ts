// For z > 0, 1/r = ∫₀^∞ e^{−λz} · (1/2π) ∫₀^{2π} e^{iλ(x cos α + y sin α)} dα dλ. The outer integral gets a Gauss-Legendre
// rule, and each inner one the trapezoidal rule, whose error with M angles is 2·J_M(λρ).
import { cached, checkWhole, FarfieldError, quote } from "@farfield/core";
import { besselJ, gaussLegendre } from "@farfield/numerics";

/** One term weight·e^{−λz}·cos λ(x cos α + y sin α). It stands for the angle α + π too. */
export interface PlaneWave {
  readonly decay: number;
  readonly angle: number;
  readonly weight: number;
}

/** The argument of {@link planeWaveRule}. */
export interface PlaneWaveRuleOptions {
  /** The largest error in 1/r, for boxes of side 1. From 1e-13 to 0.1. */
  readonly accuracy: number;
  readonly separation: 1 | 2;
}

/** Between far boxes, z goes from the separation to this, and x and y up to it. */
const farthest = (separation: number) => 2 * separation + 2;

function wavesOf(count: number, { accuracy, separation }: PlaneWaveRuleOptions): PlaneWave[] {
  const widest = Math.SQRT2 * farthest(separation);
  const { nodes, weights } = gaussLegendre(count, 0, Math.log(3 / accuracy) / separation);
  return nodes.flatMap((decay, node) => {
    const size = 2 * weights[node] * Math.exp(-decay * separation);
    let half = Math.ceil((decay * widest) / 2);
    while (size * Math.abs(besselJ(2 * half, decay * widest).re) > accuracy / count) half++;
    return Array.from({ length: half }, (_, step) => ({
      decay,
      angle: (Math.PI * step) / half,
      weight: weights[node] / half,
    }));
  });
}

/** The largest error on the nearest and the farthest plane, along an axis and a diagonal. Each is harmonic in between. */
function errorOf(waves: readonly PlaneWave[], separation: number): number {
  const steps = 48;
  let largest = 0;
  for (const z of [separation, farthest(separation)]) {
    for (const y of [0, 1]) {
      const sums = new Float64Array(steps + 1);
      const stride = farthest(separation) / steps;
      for (const { decay, angle, weight } of waves) {
        const [size, phase] = [weight * Math.exp(-decay * z), decay * stride * (Math.cos(angle) + y * Math.sin(angle))];
        for (let step = 0; step <= steps; step++) sums[step] += size * Math.cos(phase * step);
      }
      for (const [step, sum] of sums.entries())
        largest = Math.max(largest, Math.abs(sum - 1 / Math.hypot(step * stride, y * step * stride, z)));
    }
  }
  return largest;
}

/** Plane waves that add up to 1/r between any two far boxes in the direction of z. Nodes are added until a check passes. */
export function planeWaveRule(options: PlaneWaveRuleOptions): readonly PlaneWave[] {
  const { accuracy, separation } = options;
  checkWhole("separation", separation, 1, 2);
  if (!(accuracy >= 1e-13 && accuracy <= 0.1))
    throw new FarfieldError("INVALID_ARGUMENT", `accuracy is ${quote(accuracy)}; give a number from 1e-13 to 0.1.`);
  return cached(["plane waves", accuracy, separation], () => {
    const digits = -Math.log10(accuracy);
    for (
      let count = Math.ceil((3 - separation / 2) * digits);
      count < 10 * digits + 10;
      count += Math.ceil(digits / 4)
    ) {
      const waves = wavesOf(count, options);
      if (errorOf(waves, separation) < 0.7 * accuracy) return waves;
    }
    throw new FarfieldError("UNSUPPORTED", `No plane waves reach an accuracy of ${accuracy}; ask for less.`);
  });
}
