import * as fmm from "@farfield/fmm";

/** The options that set a built-in kernel's parameters, by the names that the kernels have for them. */
export interface KernelParameters {
  readonly dimension: 1 | 2 | 3;
  readonly wavenumber: number | fmm.ComplexNumber;
  readonly screening: number | fmm.ComplexNumber;
  readonly bandwidth: number;
  readonly exponent: number;
  readonly viscosity: number;
  readonly shearModulus: number;
  readonly poissonRatio: number;
}

export type ParameterName = keyof KernelParameters;

/** A built-in kernel, and the options that it takes. */
export interface BuiltIn {
  readonly takes: readonly ParameterName[];
  make(parameters: KernelParameters): fmm.Kernel;
}

/** The values of the options that may be left out. */
export const DEFAULTS: Partial<KernelParameters> = { dimension: 3, viscosity: 1 };

function builtIn<Name extends ParameterName = never>(
  make: (parameters: Pick<KernelParameters, NoInfer<Name>>) => fmm.Kernel,
  ...takes: Name[]
): BuiltIn {
  return { takes, make };
}

function modifiedBiharmonic2d({ screening }: Pick<KernelParameters, "screening">): fmm.Kernel {
  if (typeof screening === "number") return fmm.modifiedBiharmonic2d({ screening });
  throw new fmm.FarfieldError("INVALID_ARGUMENT", "--screening is complex; modifiedBiharmonic2d needs a real one.");
}

/** The kernels that `--kernel` offers. Their own inputs and outputs decide which columns are read and written. */
export const KERNELS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
    laplace3d: builtIn(fmm.laplace3d),
    laplace2d: builtIn(fmm.laplace2d),
    helmholtz3d: builtIn(fmm.helmholtz3d, "wavenumber"),
    helmholtz2d: builtIn(fmm.helmholtz2d, "wavenumber"),
    yukawa3d: builtIn(fmm.yukawa3d, "screening"),
    yukawa2d: builtIn(fmm.yukawa2d, "screening"),
    gaussian: builtIn(fmm.gaussian, "dimension", "bandwidth"),
    inversePower: builtIn((given) => fmm.inversePower(given as fmm.InversePowerOptions), "dimension", "exponent"),
    stokes3d: builtIn(fmm.stokes3d, "viscosity"),
    stokes2d: builtIn(fmm.stokes2d, "viscosity"),
    biotSavart3d: builtIn(fmm.biotSavart3d),
    kelvin3d: builtIn(fmm.kelvin3d, "shearModulus", "poissonRatio"),
    kelvin2d: builtIn(fmm.kelvin2d, "shearModulus", "poissonRatio"),
    maxwell3d: builtIn(fmm.maxwell3d, "wavenumber"),
    cauchy2d: builtIn(fmm.cauchy2d),
    biharmonic2d: builtIn(fmm.biharmonic2d),
    modifiedBiharmonic2d: builtIn(modifiedBiharmonic2d, "screening"),
  }),
);
