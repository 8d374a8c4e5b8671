// What can be asked for. Inside the package z points down, so that every output is a plain derivative of U = G∫ρ/r.
import { distance, power } from "@farfield/codegen";
import { composeKernel, field, type Kernel, type Quantity } from "@farfield/core";

/** Newton's constant in m³/(kg s²), from CODATA 2018. */
export const GRAVITATIONAL_CONSTANT = 6.6743e-11;

/** Every output, with x east, y north and z down: the potential, the gravity vector, and its gradient tensor. */
export const gravityOutputs = ["potential", "gx", "gy", "gz", "gxx", "gxy", "gxz", "gyy", "gyz", "gzz"] as const;

/** The potential is in J/kg, gravity in mGal, and its gradients in Eötvös. */
export type GravityOutput = (typeof gravityOutputs)[number];

/** One array for each output, with a value for each station. */
export type Fields = Record<string, Float64Array>;

/** The axes that an output differentiates the potential along. */
export const axesOf = (output: GravityOutput): number[] =>
  output === "potential" ? [] : [...output.slice(1)].map((axis) => "xyz".indexOf(axis));

export const isTensor = (output: GravityOutput): boolean => axesOf(output).length === 2;

/** From derivatives of ∫ρ/r in SI units to the output's own unit. */
export const unitFactorOf = (output: GravityOutput): number =>
  GRAVITATIONAL_CONSTANT * [1, 1e5, 1e9][axesOf(output).length];

/** 1/r, with each derivative as an output of its own, so that only those are computed that were asked for. */
export const newtonKernel = (): Kernel =>
  composeKernel<string, string, Kernel["plain"]>({
    name: "gravity",
    dimension: 3,
    basis: power(distance, -1),
    parameters: [],
    wavenumber: { re: 0, im: 0 },
    scaling: { degree: -1, parametersAt: () => [], selfSimilar: true },
    plain: { input: "masses", output: "gz" },
    inputs: { masses: { fields: { "": field(0) }, derivatives: 0 } },
    outputs: Object.fromEntries(
      gravityOutputs.map((name) => [
        name,
        { fields: { "": field(0).derivative(...axesOf(name)) }, derivatives: axesOf(name).length },
      ]),
    ),
  });

/** Some outputs as the checks of names and of lengths take them. */
export const quantitiesOf = (outputs: readonly GravityOutput[]): Record<string, Quantity> =>
  Object.fromEntries(outputs.map((name) => [name, { components: [""], terms: [], derivatives: 0 }]));
