// Ewald's sums in a cell that is periodic along every axis: a screened kernel over near images, and the rest over waves.
import { exactSum } from "./exact-sum.js";
import { radialReference } from "./radial.js";
import { dot, HESSIAN_AXES, type Reference } from "./reference.js";

/** Points within one period of each other, and the periods. */
export interface EwaldProblem {
  readonly cell: readonly number[];
  readonly sources: ArrayLike<number>;
  readonly targets: ArrayLike<number>;
}

/** Both parts are cut off where their Gaussian is exp(−this²). */
const CUTOFF = 6.2;
const EULER = 0.5772156649015329;

/** The upper incomplete gamma function, for a = 0 or ½: by its series near zero, and by Legendre's fraction beyond. */
function upperGamma(a: number, x: number): number {
  if (x > 1.5) {
    let rest = 0;
    for (let n = 90; n >= 1; n--) rest = (n * (n - a)) / (x + 2 * n + 1 - a - rest);
    return (x ** a * Math.exp(-x)) / (x + 1 - a - rest);
  }
  let [term, sum] = [1, 0];
  for (let n = 1; n < 30; n++) {
    term *= -x / n;
    sum += term / (a + n);
  }
  return a ? Math.sqrt(Math.PI) - x ** a * (1 / a + sum) : -EULER - Math.log(x) - sum;
}

/** Every vector of whole steps up to `most` along each axis. */
const stepsUpTo = ([most, ...others]: readonly number[]): number[][] =>
  most === undefined
    ? [[]]
    : stepsUpTo(others).flatMap((rest) => Array.from({ length: 2 * most + 1 }, (_, step) => [step - most, ...rest]));

/** What the sums of one problem share. The screened kernel falls off as exp(−ξ²r²). */
class Split {
  readonly dimension: 2 | 3;
  readonly volume: number;
  /** 1/(4ξ²) */
  readonly tau: number;
  /** The screened kernel less the whole one at r = 0, and its second derivative along any axis. */
  readonly self: readonly [number, number];
  private readonly problem: EwaldProblem;
  private readonly xi: number;

  constructor(problem: EwaldProblem) {
    const n = problem.cell.length as 2 | 3;
    [this.problem, this.dimension] = [problem, n];
    this.volume = problem.cell.reduce((all, length) => all * length);
    this.xi = 5 / this.volume ** (1 / n);
    this.tau = 1 / (4 * this.xi ** 2);
    const value = n === 3 ? -this.xi / (2 * Math.PI ** 1.5) : -(EULER + 2 * Math.log(this.xi)) / (4 * Math.PI);
    this.self = [value, (this.xi ** 2 / Math.PI) ** (n / 2) / n];
  }

  /** r²ᵐ·(−d/r dr)ᵐ of the screened kernel, for m up to 3. */
  screened(r: number): number[] {
    const [n, x] = [this.dimension, (this.xi * r) ** 2];
    const gammas = [upperGamma(n / 2 - 1, x)];
    for (let a = n / 2 - 1; gammas.length < 4; a++) gammas.push(a * gammas[gammas.length - 1] + x ** a * Math.exp(-x));
    return gammas.map((gamma, m) => (2 ** m * gamma) / (4 * Math.PI ** (n / 2) * r ** (n - 2)));
  }

  /** The sum of a short-ranged kernel over all images. */
  near<Input extends string, Output extends string>(
    { pair, ...reference }: Reference<Input, Output>,
    strengths: Partial<Record<Input, ArrayLike<number>>>,
  ): Record<Output, Float64Array> {
    const { cell, sources, targets } = this.problem;
    const reach = CUTOFF / this.xi;
    const steps = stepsUpTo(cell.map((length) => Math.ceil(reach / length)));
    const images = steps.flatMap((step) =>
      Array.from(sources, (x, index) => x + step[index % cell.length] * cell[index % cell.length]),
    );
    const repeated = Object.entries<ArrayLike<number> | undefined>(strengths).flatMap(([name, values]) =>
      values ? [[name, steps.flatMap(() => Array.from(values))]] : [],
    );
    const cut: Reference<Input, Output> = { ...reference, pair: (each, terms) => each.r < reach && pair(each, terms) };
    const outputs = Object.keys(reference.outputs) as Output[];
    return exactSum(cut, { sources: images, targets, outputs, ...Object.fromEntries(repeated) });
  }

  /** Visits one of each pair of opposite waves, with its weight, and exp(ik·x) at each source and at each target. */
  eachWave(visit: (k: number[], weight: number, atSources: number[][], atTargets: number[][]) => void): void {
    const { cell, sources, targets } = this.problem;
    const largest = 2 * CUTOFF * this.xi;
    const steps = stepsUpTo(cell.map((length) => Math.floor((largest * length) / (2 * Math.PI))));
    for (const step of steps.slice(0, steps.length >> 1)) {
      const k = step.map((each, axis) => (2 * Math.PI * each) / cell[axis]);
      const square = k.reduce((sum, each) => sum + each * each, 0);
      if (square > largest ** 2) continue;
      const phases = (points: ArrayLike<number>) => {
        const [cosines, sines]: number[][] = [[], []];
        for (let start = 0; start < points.length; start += k.length) {
          let angle = 0;
          for (let axis = 0; axis < k.length; axis++) angle += k[axis] * points[start + axis];
          cosines.push(Math.cos(angle));
          sines.push(Math.sin(angle));
        }
        return [cosines, sines];
      };
      visit(k, (2 * Math.exp(-square * this.tau)) / (square * this.volume), phases(sources), phases(targets));
    }
  }
}

const along = (k: readonly number[], vectors: ArrayLike<number>, point: number) =>
  k.reduce((sum, each, axis) => sum + each * vectors[point * k.length + axis], 0);

/** Laplace's sum with a conducting boundary, an even background and a mean of zero. */
export function ewaldLaplace(
  problem: EwaldProblem & { charges?: ArrayLike<number> | undefined; dipoles?: ArrayLike<number> | undefined },
): Record<"potential" | "gradient" | "hessian", Float64Array> {
  const { charges, dipoles } = problem;
  const split = new Split(problem);
  const { dimension: n, self } = split;
  const { rows, columns } = HESSIAN_AXES[n];
  const screened = radialReference(n, 1, (r) => split.screened(r).map((value) => [value, 0]));
  const atZero: typeof screened.pair = ({ strengths }, { potential, gradient, hessian }) => {
    const charge = strengths.charges?.[0] ?? 0;
    potential?.fill(charge * self[0]);
    hessian?.fill(charge * self[1], 0, n);
    if (strengths.dipoles) gradient?.set(strengths.dipoles.map((dipole) => -dipole * self[1]));
  };
  const { potential, gradient, hessian } = split.near({ ...screened, atZero }, { charges, dipoles } as never);
  split.eachWave((k, weight, [cosines, sines], at) => {
    let [re, im] = [0, 0];
    for (let source = 0; source < cosines.length; source++) {
      const [q, p] = [charges?.[source] ?? 0, dipoles ? along(k, dipoles, source) : 0];
      re += weight * (q * cosines[source] - p * sines[source]);
      im -= weight * (q * sines[source] + p * cosines[source]);
    }
    for (let target = 0; target < potential.length; target++) {
      const [value, slope] = [re * at[0][target] - im * at[1][target], -re * at[1][target] - im * at[0][target]];
      potential[target] += value;
      for (let axis = 0; axis < n; axis++) gradient[target * n + axis] += k[axis] * slope;
      for (let part = 0; part < rows.length; part++)
        hessian[target * rows.length + part] -= k[rows[part]] * k[columns[part]] * value;
    }
  });
  const total = Array.from(charges ?? []).reduce((sum, charge) => sum + charge, 0);
  return { potential: potential.map((value) => value - (total * split.tau) / split.volume), gradient, hessian };
}

/** The velocity and the pressure of forces in a fluid of viscosity 1, with a mean flow of zero. */
export function ewaldStokes(problem: EwaldProblem & { forces: ArrayLike<number> }) {
  const { forces } = problem;
  const split = new Split(problem);
  const { dimension: n, tau } = split;
  const screened: Reference<"forces", "velocity"> = {
    ...{ dimension: n, inputs: { forces: n }, outputs: { velocity: n } },
    pair({ r, e, strengths: { forces: force = e } }, { velocity }) {
      const [plain, radial] = split.screened(r);
      velocity?.set(force.map((part, axis) => (plain * part + radial * dot(force, e) * e[axis]) / 2));
    },
    atZero: ({ strengths }, { velocity }) => velocity?.set(strengths.forces?.map((f) => (f * split.self[0]) / 2) ?? []),
  };
  const { velocity } = split.near(screened, { forces });
  split.eachWave((k, weight, [cosines, sines], at) => {
    const projection = tau + 1 / along(k, k, 0);
    for (let axis = 0; axis < n; axis++) {
      let [re, im] = [0, 0];
      for (let source = 0; source < cosines.length; source++) {
        const part = weight * (forces[source * n + axis] - projection * k[axis] * along(k, forces, source));
        re += part * cosines[source];
        im += part * sines[source];
      }
      for (let target = 0; target < at[0].length; target++)
        velocity[target * n + axis] += re * at[0][target] + im * at[1][target];
    }
  });
  const totals = problem.cell.map(() => 0);
  for (let index = 0; index < forces.length; index++) totals[index % n] += forces[index];
  return {
    velocity: velocity.map((value, index) => value - (totals[index % n] * tau) / split.volume),
    pressure: ewaldLaplace({ ...problem, dipoles: forces }).potential,
  };
}

/** The curl of the periodic vector potential. */
export function ewaldBiotSavart(problem: EwaldProblem & { vorticity: ArrayLike<number> }): { velocity: Float64Array } {
  const slopes = [0, 1, 2].map((axis) => {
    const charges = Array.from(problem.vorticity).filter((_, index) => index % 3 === axis);
    return ewaldLaplace({ ...problem, charges }).gradient;
  });
  const velocity = slopes[0].map((_, index) => {
    const [start, j, k] = [index - (index % 3), (index + 1) % 3, (index + 2) % 3];
    return slopes[k][start + j] - slopes[j][start + k];
  });
  return { velocity };
}
