import { dot, type Pair, type Reference, type Terms } from "./reference.js";

type Output = "velocity" | "pressure" | "gradient";

/** How much of a stresslet, a rotlet and a point source each kind of force dipole is. */
const DIPOLES = {
  stresslets: { strain: 1, spin: 0, source: 0 },
  rotlets: { strain: 0, spin: 1, source: 0 },
  doublets: { strain: 1, spin: 1, source: -1 },
};
type Dipole = keyof typeof DIPOLES;

/** −G′(r), for the Laplace kernel G in n dimensions. */
const flux = (n: number, r: number) => (n === 3 ? 1 / (4 * Math.PI * r * r) : 1 / (2 * Math.PI * r));

/**
 * With f the flux and s = F·e:
 *
 *     u = (G F + f r s e)/(2μ)        p = f s        ∂ⱼuᵢ = f (s δᵢⱼ + eᵢFⱼ − Fᵢeⱼ − n s eᵢeⱼ)/(2μ)
 */
function addForce(n: number, viscosity: number, { r, e }: Pair<never>, force: Float64Array, terms: Terms<Output>) {
  const { velocity, pressure, gradient } = terms;
  const f = flux(n, r);
  const laplace = n === 3 ? f * r : -Math.log(r) / (2 * Math.PI);
  const s = dot(force, e);
  if (pressure) pressure[0] += f * s;
  for (let i = 0; i < n; i++) {
    if (velocity) velocity[i] += (laplace * force[i] + f * r * s * e[i]) / (2 * viscosity);
    for (let j = 0; gradient && j < n; j++) {
      const shape = (i === j ? s : 0) + e[i] * force[j] - force[i] * e[j] - n * s * e[i] * e[j];
      gradient[i * n + j] += (f * shape) / (2 * viscosity);
    }
  }
}

/** For a matrix S, q = e·S·e: the stresslet is n f q e, the rotlet f (S − Sᵀ) e, and the point source f tr(S) e. */
function addDipole(
  n: number,
  viscosity: number,
  { r, e }: Pair<never>,
  matrix: Float64Array,
  { strain, spin, source }: (typeof DIPOLES)[Dipole],
  { velocity, pressure, gradient }: Terms<Output>,
) {
  const axes = [0, 1, 2].slice(0, n);
  const total = (term: (k: number) => number) => axes.reduce((sum, k) => sum + term(k), 0);
  const right = axes.map((i) => total((k) => matrix[i * n + k] * e[k]));
  const left = axes.map((i) => total((k) => matrix[k * n + i] * e[k]));
  const q = total((k) => right[k] * e[k]);
  const trace = total((k) => matrix[k * n + k]);
  const f = flux(n, r);
  if (pressure) pressure[0] += strain * 2 * viscosity * (f / r) * (n * q - trace);
  for (const i of axes) {
    const turn = right[i] - left[i];
    if (velocity) velocity[i] += f * (strain * n * q * e[i] + spin * turn + source * trace * e[i]);
    for (let j = 0; gradient && j < n; j++) {
      const delta = i === j ? 1 : 0;
      const ofStrain = n * (q * delta + e[i] * (right[j] + left[j]) - (n + 2) * q * e[i] * e[j]);
      const ofSpin = matrix[i * n + j] - matrix[j * n + i] - n * turn * e[j];
      const ofSource = trace * (delta - n * e[i] * e[j]);
      gradient[i * n + j] += (f / r) * (strain * ofStrain + spin * ofSpin + source * ofSource);
    }
  }
}

/** The reference for `stokes3d`. */
export function stokes3dReference({ viscosity = 1 } = {}): Reference<"forces" | Dipole, Output> {
  const kinds = Object.keys(DIPOLES) as Dipole[];
  return {
    dimension: 3,
    inputs: { forces: 3, stresslets: 9, rotlets: 9, doublets: 9 },
    outputs: { velocity: 3, pressure: 1, gradient: 9 },
    pair(pair, terms) {
      if (pair.strengths.forces) addForce(3, viscosity, pair, pair.strengths.forces, terms);
      for (const kind of kinds) {
        const matrix = pair.strengths[kind];
        if (matrix) addDipole(3, viscosity, pair, matrix, DIPOLES[kind], terms);
      }
    },
  };
}

/** The reference for `stokes2d`, whose stresslet has the opposite sign. */
export function stokes2dReference({ viscosity = 1 } = {}): Reference<"forces" | "stresslets", Output> {
  return {
    dimension: 2,
    inputs: { forces: 2, stresslets: 4 },
    outputs: { velocity: 2, pressure: 1, gradient: 4 },
    pair(pair, terms) {
      const { forces, stresslets } = pair.strengths;
      if (forces) addForce(2, viscosity, pair, forces, terms);
      if (stresslets) addDipole(2, viscosity, pair, stresslets, { ...DIPOLES.stresslets, strain: -1 }, terms);
    },
  };
}
