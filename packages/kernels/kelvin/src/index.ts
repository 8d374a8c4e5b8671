import { parameter, position, power, product, sum } from "@farfield/codegen";
import {
  axesOf,
  composeKernel,
  FarfieldError,
  Field,
  field,
  hessianAxesOf,
  type Kernel,
  type PlainForm,
  quote,
  type ScalarKernel,
  tensor,
} from "@farfield/core";
import { laplace2d, laplace3d } from "@farfield/kernel-laplace";

/** An isotropic, linearly elastic material. */
export interface KelvinOptions {
  /** The shear modulus μ. For Young's modulus E it is E/(2 + 2ν). */
  readonly shearModulus: number;
  /** Poisson's ratio ν, above −1 and at most ½. */
  readonly poissonRatio: number;
}

/** A kernel of elastostatics. */
export type KelvinKernel = Kernel<
  "forces",
  "displacement" | "gradient" | "stress",
  PlainForm<"forces", "displacement">
>;

function materialOf(options: KelvinOptions): [shearModulus: number, poissonRatio: number] {
  const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);
  const remedy = "pass { shearModulus, poissonRatio }";
  if (typeof options !== "object" || options === null) {
    throw refuse(`The options of a Kelvin kernel are ${quote(options)}; ${remedy}.`);
  }
  const { shearModulus, poissonRatio, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw refuse(`A Kelvin kernel has no option ${quote(unknown)}; ${remedy}.`);
  if (!(Number.isFinite(shearModulus) && shearModulus > 0)) {
    throw refuse(`shearModulus is ${quote(shearModulus)}; it must be a positive, finite number.`);
  }
  if (!(Number.isFinite(poissonRatio) && poissonRatio > -1 && poissonRatio <= 0.5)) {
    throw refuse(`poissonRatio is ${quote(poissonRatio)}; it must be above -1 and at most 0.5.`);
  }
  return [shearModulus, poissonRatio];
}

/**
 * Kelvin's solution in n dimensions as n + 1 Laplace sums, in the form of Papkovich and Neuber. With G the Laplace
 * kernel, φⱼ = Σ G fⱼ and ψ = Σ G y·f,
 *
 *     uᵢ = ((3 − 4ν) φᵢ − xⱼ ∂ᵢφⱼ + ∂ᵢψ)/(4μ(1 − ν))
 *
 * The fields are harmonic, so the stress's term λ ∇·u is ν ∇·φ/(1 − ν), which stays finite at ν = ½.
 */
function kelvin(name: string, laplace: ScalarKernel, options: KelvinOptions): KelvinKernel {
  const material = materialOf(options);
  const { dimension, parameters, scaling } = laplace;
  const [mu, nu] = material.map((_, index) => parameter(parameters.length + index));
  const overComplement = power(sum(1, product(-1, nu)), -1);
  const vector = axesOf(dimension);
  const matrix = vector.flatMap((row) => vector.map((column) => row + column));
  const psi = field(dimension);
  const overAxes = (term: (axis: number) => Field) => Field.sum(vector.map((_, axis) => term(axis)));

  const displacement = (i: number) =>
    field(i)
      .times(sum(3, product(-4, nu)))
      .minus(overAxes((j) => field(j).derivative(i).times(position(j))))
      .plus(psi.derivative(i))
      .times(0.25, power(mu, -1), overComplement);
  const gradient = (i: number, j: number) => displacement(i).derivative(j);
  const dilation = overAxes((j) => field(j).derivative(j)).times(nu, overComplement);
  const shear = (i: number, j: number) => gradient(i, j).plus(gradient(j, i)).times(mu);

  return composeKernel({
    name,
    dimension,
    basis: laplace.basis,
    wavenumber: laplace.wavenumber,
    parameters: [...parameters, ...material],
    scaling: scaling && { ...scaling, parametersAt: (length) => [...scaling.parametersAt(length), ...material] },
    inputs: { forces: tensor(vector, 0, (j) => field(j).plus(psi.times(position(j)))) },
    outputs: {
      displacement: tensor(vector, 0, displacement),
      gradient: tensor(matrix, 1, gradient),
      stress: tensor(hessianAxesOf(dimension), 1, (i, j) => (i === j ? shear(i, j).plus(dilation) : shear(i, j))),
    },
    plain: { input: "forces", output: "displacement" },
    home: import.meta.url,
  });
}

/** A point force f in an elastic solid: the displacement is ((3 − 4ν) f/r + r r·f/r³)/(16πμ(1 − ν)). */
export function kelvin3d(options: KelvinOptions): KelvinKernel {
  return kelvin("kelvin3d", laplace3d(), options);
}

/** A line force f in plane strain: the displacement is (−(3 − 4ν) f log r + r r·f/r²)/(8πμ(1 − ν)). */
export function kelvin2d(options: KelvinOptions): KelvinKernel {
  return kelvin("kelvin2d", laplace2d(), options);
}
