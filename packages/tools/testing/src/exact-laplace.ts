import { CompensatedSums } from "./compensated-sums.js";

export type LaplaceOutput = "potential" | "gradient" | "hessian";

export interface LaplaceProblem<Output extends LaplaceOutput> {
  dimension: 2 | 3;
  sources: ArrayLike<number>;
  charges?: ArrayLike<number> | undefined;
  dipoles?: ArrayLike<number> | undefined;
  targets: ArrayLike<number>;
  outputs: readonly Output[];
}

/** The axes of each Hessian component: xx, yy, xy in 2D and xx, yy, zz, xy, xz, yz in 3D. */
const HESSIAN_AXES = {
  2: { rows: [0, 1, 0], columns: [0, 1, 1] },
  3: { rows: [0, 1, 2, 0, 0, 1], columns: [0, 1, 2, 1, 2, 2] },
};

function checkLengths({ dimension, sources, charges, dipoles, targets }: LaplaceProblem<LaplaceOutput>): void {
  if (sources.length % dimension !== 0 || targets.length % dimension !== 0) {
    throw new RangeError(`sources and targets need ${dimension} coordinates for each point.`);
  }
  if (!charges && !dipoles) throw new RangeError("Give charges, dipoles or both.");
  if (charges && charges.length !== sources.length / dimension) {
    throw new RangeError(`charges has ${charges.length} values for ${sources.length / dimension} sources.`);
  }
  if (dipoles && dipoles.length !== sources.length) {
    throw new RangeError(`dipoles has ${dipoles.length} values, but needs ${sources.length}.`);
  }
}

/** The length of (x, y, z). The slow hypot is only for lengths whose square would leave the range of a double. */
function length(x: number, y: number, z: number): number {
  const square = x * x + y * y + z * z;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y, z);
}

/**
 * Sums every pair for K = 1/(4πr) in 3D or −log(r)/(2π) in 2D. A dipole d contributes d·∇_y K, and a pair at zero
 * distance nothing. The derivatives are written out by hand, so that they check the generated ones.
 *
 * In n dimensions, with e = (x − y)/r, f = −K′(r) = 1/(4πr²) or 1/(2πr), and p = d·e:
 *
 *     u      = q K + f p
 *     ∂ᵢ u   = −q f eᵢ + (f/r) (dᵢ − n p eᵢ)
 *     ∂ᵢ∂ⱼ u = q (f/r) (n eᵢeⱼ − δᵢⱼ) + n (f/r²) ((n + 2) p eᵢeⱼ − p δᵢⱼ − dᵢeⱼ − dⱼeᵢ)
 */
export function exactLaplace<const Output extends LaplaceOutput>(
  problem: LaplaceProblem<Output>,
): Record<Output, Float64Array> {
  checkLengths(problem);
  const { dimension: n, sources, charges, dipoles, targets } = problem;
  const outputs: readonly LaplaceOutput[] = problem.outputs;
  const { rows, columns } = HESSIAN_AXES[n];
  const sourceCount = sources.length / n;
  const targetCount = targets.length / n;
  const sumsFor = (output: LaplaceOutput, width: number) =>
    outputs.includes(output) ? new CompensatedSums(targetCount * width) : undefined;
  const potential = sumsFor("potential", 1);
  const gradient = sumsFor("gradient", n);
  const hessian = sumsFor("hessian", rows.length);
  const e = new Float64Array(3);
  const d = new Float64Array(3);

  for (let target = 0; target < targetCount; target++) {
    for (let source = 0; source < sourceCount; source++) {
      for (let i = 0; i < n; i++) e[i] = targets[target * n + i] - sources[source * n + i];
      const r = length(e[0], e[1], e[2]);
      if (r === 0) continue;
      for (let i = 0; i < n; i++) e[i] /= r;
      if (dipoles) for (let i = 0; i < n; i++) d[i] = dipoles[source * n + i];
      const q = charges ? charges[source] : 0;
      const p = d[0] * e[0] + d[1] * e[1] + d[2] * e[2];
      const kernel = n === 3 ? 1 / (4 * Math.PI * r) : -Math.log(r) / (2 * Math.PI);
      const f = n === 3 ? kernel / r : 1 / (2 * Math.PI * r);

      // Dipole terms are left out, not multiplied by zero: their higher powers of 1/r overflow first.
      potential?.add(target, q * kernel + (dipoles ? f * p : 0));
      for (let i = 0; gradient && i < n; i++) {
        gradient.add(target * n + i, -q * f * e[i] + (dipoles ? (f / r) * (d[i] - n * p * e[i]) : 0));
      }
      for (let component = 0; hessian && component < rows.length; component++) {
        const i = rows[component];
        const j = columns[component];
        const delta = i === j ? 1 : 0;
        const ofCharge = q * (n * e[i] * e[j] - delta);
        const ofDipole = (n / r) * ((n + 2) * p * e[i] * e[j] - p * delta - d[i] * e[j] - d[j] * e[i]);
        hessian.add(target * rows.length + component, (f / r) * (ofCharge + ofDipole));
      }
    }
  }

  const sums = { potential, gradient, hessian };
  const entries = outputs.map((output) => {
    const totals = sums[output]?.totals();
    if (!totals) throw new RangeError(`"${output}" is not one of potential, gradient and hessian.`);
    return [output, totals];
  });
  return Object.fromEntries(entries);
}
