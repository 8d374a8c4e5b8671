import { helmholtz2d, helmholtz3d, type Kernel, laplace2d, laplace3d, stokes3d } from "@farfield/fmm";
import { helmholtzReference, laplaceReference, type Reference, stokes3dReference } from "@farfield/testing";

/** Flat arrays by input or output name. */
export type Fields = Record<string, Float64Array>;

/** A kernel, what goes in and comes out, and an independent way to the right answer. */
export interface Interaction {
  /** The name of the kernel's factory and its argument, by which peers know it. */
  name: string;
  parameters: object;
  kernel(): Kernel;
  reference: Reference;
  inputs: string[];
  outputs: string[];
}

/** The potential and gradient of charges. */
export function laplace(dimension: 2 | 3): Interaction {
  return {
    name: `laplace${dimension}d`,
    parameters: {},
    kernel: dimension === 3 ? laplace3d : laplace2d,
    reference: laplaceReference(dimension),
    inputs: ["charges"],
    outputs: ["potential", "gradient"],
  };
}

/** The potential of complex charges. */
export function helmholtz(dimension: 2 | 3, wavenumber: number): Interaction {
  const parameters = { wavenumber };
  return {
    name: `helmholtz${dimension}d`,
    parameters,
    kernel: () => (dimension === 3 ? helmholtz3d : helmholtz2d)(parameters),
    reference: helmholtzReference({ dimension, wavenumber }),
    inputs: ["charges"],
    outputs: ["potential"],
  };
}

/** The velocity of forces. */
export function stokes(): Interaction {
  const parameters = { viscosity: 1 };
  return {
    name: "stokes3d",
    parameters,
    kernel: () => stokes3d(parameters),
    reference: stokes3dReference(parameters),
    inputs: ["forces"],
    outputs: ["velocity"],
  };
}
