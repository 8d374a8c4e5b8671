// Green's tensor and its traction in closed form, for every pair of midpoints.
import type { Work } from "@farfield/core";
import { lowestK, number } from "@farfield/numerics/internal";
import type { Polyline } from "../polyline.js";
import type { Solid } from "../solids.js";
import { BLOCK, BlockMatrix } from "./block-matrix.js";

/** (i/4)·H₀(x) and (i/4)·H₁(x)/x, which are K₀(w)/2π and w·K₁(w)/(2πx²) at w = −ix: the real parts, then the others. */
function hankels(x: number): number[][] {
  const [k0, v] = lowestK(number(0, -x));
  const [first, second] = [1 / (2 * Math.PI), 1 / (2 * Math.PI * x * x)];
  return [
    [first * k0.re, second * v.re],
    [first * k0.im, second * v.im],
  ];
}

/**
 * With e the unit vector from source to target, n the normal and q = e·n, the displacement is G t + D u, where
 *
 *     μG = a I + b e eᵀ        D = c e nᵀ + d (q I + n eᵀ) + f q e eᵀ
 *
 * Returns a to f, the real parts and then the imaginary parts.
 */
function radialParts({ wavenumbers: { P, S }, kappa }: Solid, r: number): number[][] {
  const [ofP, ofS] = [hankels(P * r), hankels(S * r)];
  return [0, 1].map((part) => {
    const [[p0, p1], [s0, s1]] = [ofP[part], ofS[part]];
    const b = 2 * s1 - s0 - kappa * (2 * p1 - p0);
    const [pSlope, sSlope] = [-P * P * r * p1, -S * S * r * s1];
    const bend = b / r;
    const c = (1 - 2 * kappa) * pSlope + 2 * bend;
    return [s0 - s1 + kappa * p1, b, c, sSlope + 2 * bend, 2 * (kappa * pSlope - sSlope) - 8 * bend];
  });
}

/** The one-point rule for every segment, at the midpoints of all others. */
export function* denseLayer({ count, midpoints, tangents, lengths }: Polyline, solid: Solid): Work<BlockMatrix> {
  const segments = Int32Array.from({ length: count }, (_, segment) => segment);
  const rows = Array.from(segments, () => ({ segments, blocks: new Float64Array(BLOCK * count) }));

  function fill(target: number, source: number, e: readonly number[], parts: readonly number[][]): void {
    const { blocks } = rows[target];
    const n = [-tangents[2 * source + 1], tangents[2 * source]];
    const q = e[0] * n[0] + e[1] * n[1];
    for (let part = 0; part < 2; part++) {
      const [a, b, c, d, f] = parts[part];
      for (let entry = 0; entry < 4; entry++) {
        const i = entry >> 1;
        const j = entry & 1;
        const at = BLOCK * source + 8 * i + 2 * j + part;
        blocks[at] = lengths[source] * (c * e[i] * n[j] + d * ((i === j ? q : 0) + n[i] * e[j]) + f * q * e[i] * e[j]);
        blocks[at + 4] = lengths[source] * solid.compliance * ((i === j ? a : 0) + b * e[i] * e[j]);
      }
    }
  }

  for (let target = 0; target < count; target++) {
    const done = (target / count) ** 2;
    yield { stage: "matrix", from: done, to: done };
    for (let source = 0; source < target; source++) {
      const [x, z] = [
        midpoints[2 * target] - midpoints[2 * source],
        midpoints[2 * target + 1] - midpoints[2 * source + 1],
      ];
      const r = Math.hypot(x, z);
      const parts = radialParts(solid, r);
      fill(target, source, [x / r, z / r], parts);
      fill(source, target, [-x / r, -z / r], parts);
    }
  }
  return new BlockMatrix(rows);
}
