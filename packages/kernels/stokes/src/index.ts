import { parameter, position, power } from "@farfield/codegen";
import {
  axesOf,
  composeKernel,
  FarfieldError,
  Field,
  field,
  type Kernel,
  type PlainForm,
  quote,
  type ScalarKernel,
  tensor,
} from "@farfield/core";
import { laplace2d, laplace3d } from "@farfield/kernel-laplace";

/** The fluid of a Stokes kernel. */
export interface StokesOptions {
  /** The dynamic viscosity μ; 1 by default. */
  readonly viscosity?: number | undefined;
}

/** A kernel of Stokes flow, with forces and the named kinds of force dipole as inputs. */
export type StokesKernel<Dipoles extends string = "stresslets"> = Kernel<
  "forces" | Dipoles,
  "velocity" | "pressure" | "gradient",
  PlainForm<"forces", "velocity">
>;

function viscosityOf(options: StokesOptions): number {
  const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);
  if (typeof options !== "object" || options === null) {
    throw refuse(`The options of a Stokes kernel are ${quote(options)}; pass { viscosity }.`);
  }
  const { viscosity = 1, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw refuse(`A Stokes kernel has no option ${quote(unknown)}; pass { viscosity }.`);
  if (Number.isFinite(viscosity) && viscosity > 0) return viscosity;
  throw refuse(`viscosity is ${quote(viscosity)}; it must be a positive, finite number.`);
}

/**
 * Stokes flow in n dimensions as n + 1 Laplace sums. With G the Laplace kernel, the Stokeslet is
 * (δᵢⱼ G − rⱼ ∂ᵢG)/(2μ). So for φⱼ = Σ G fⱼ and ψ = Σ G y·f,
 *
 *     uᵢ = (φᵢ − xⱼ ∂ᵢφⱼ + ∂ᵢψ)/(2μ)        p = −∂ⱼφⱼ
 */
function stokesFlow(laplace: ScalarKernel, options: StokesOptions) {
  const viscosity = viscosityOf(options);
  const { dimension, parameters, scaling } = laplace;
  const mu = parameter(parameters.length);
  const vector = axesOf(dimension);
  const matrix = vector.flatMap((row) => vector.map((column) => row + column));
  const psi = field(dimension);
  const overAxes = (term: (axis: number) => Field) => Field.sum(vector.map((_, axis) => term(axis)));

  const force = (j: number) => field(j).plus(psi.times(position(j)));
  const velocity = (i: number) =>
    field(i)
      .minus(overAxes((j) => field(j).derivative(i).times(position(j))))
      .plus(psi.derivative(i))
      .times(0.5, power(mu, -1));
  const halfDoublet = (j: number, k: number) => force(j).derivative(k).times(mu);
  // A strength of −2μ in ψ alone is the flow −∇G out of a point source.
  const stresslet = (j: number, k: number) =>
    halfDoublet(j, k).plus(halfDoublet(k, j), psi.times(j === k ? -2 : 0, mu));

  return {
    forces: tensor(vector, 0, force),
    dipoles: (make: (j: number, k: number) => Field) => tensor(matrix, 1, make),
    halfDoublet,
    stresslet,
    shared: {
      dimension,
      basis: laplace.basis,
      wavenumber: laplace.wavenumber,
      shifts: vector.map((_, axis) => ({ axis, from: axis, to: dimension, factor: 1 })),
      parameters: [...parameters, viscosity],
      scaling: scaling && {
        ...scaling,
        parametersAt: (length: number) => [...scaling.parametersAt(length), viscosity],
      },
      outputs: {
        velocity: tensor(vector, 0, velocity),
        pressure: tensor([""], 1, () => overAxes((j) => field(j).derivative(j)).times(-1)),
        gradient: tensor(matrix, 1, (i, j) => velocity(i).derivative(j)),
      },
      plain: { input: "forces", output: "velocity" } as const,
      home: import.meta.url,
    },
  };
}

/**
 * Slow viscous flow in space: a force f gives the velocity (f/r + r r·f/r³)/(8πμ) and the pressure r·f/(4πr³).
 * Stresslets, rotlets and doublets are 3 × 3 matrices S, row by row; a stresslet gives 3 r (r·S·r)/(4πr⁵).
 */
export function stokes3d(options: StokesOptions = {}): StokesKernel<"stresslets" | "rotlets" | "doublets"> {
  const { shared, forces, dipoles, halfDoublet, stresslet } = stokesFlow(laplace3d(), options);
  return composeKernel({
    ...shared,
    name: "stokes3d",
    inputs: {
      forces,
      stresslets: dipoles(stresslet),
      rotlets: dipoles((j, k) => halfDoublet(j, k).minus(halfDoublet(k, j))),
      doublets: dipoles((j, k) => halfDoublet(j, k).times(2)),
    },
  });
}

/**
 * Slow viscous flow in the plane: a force f gives the velocity (−f log r + r r·f/r²)/(4πμ) and the pressure
 * r·f/(2πr²). A stresslet is a 2 × 2 matrix S, row by row, and gives −r (r·S·r)/(πr⁴). That is the sign of fmm2d, and
 * the opposite of the one in space.
 */
export function stokes2d(options: StokesOptions = {}): StokesKernel {
  const { shared, forces, dipoles, stresslet } = stokesFlow(laplace2d(), options);
  return composeKernel({
    ...shared,
    name: "stokes2d",
    inputs: { forces, stresslets: dipoles((j, k) => stresslet(j, k).times(-1)) },
  });
}
