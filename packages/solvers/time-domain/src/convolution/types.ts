import type { Backend, ComplexNumber, RunOptions } from "@farfield/core";

/** The argument of {@link convolutionWeights}. */
export interface ConvolutionWeightsOptions {
  /** The Laplace transform of a real kernel. It must be analytic where Re s > 0. */
  readonly transform: (s: ComplexNumber) => ComplexNumber;
  readonly timeStep: number;
  /** How many weights. */
  readonly count: number;
}

/** A source at rest. Its sample n belongs to the time n·timeStep, and it is silent before. */
export interface Source2d {
  /** x and y. */
  readonly position: ArrayLike<number>;
  /** A number q for each step. Alone, it gives the solution of p̈/c² − Δp = q·δ. */
  readonly charge?: ArrayLike<number> | undefined;
  /** x and y for each step. A dipole d gives d·∇ of a charge's field, by the source's position. */
  readonly dipole?: ArrayLike<number> | undefined;
}

/** The argument of {@link solveWaves2d}. */
export interface Waves2dOptions extends RunOptions {
  /** For each rigid body, the corners of its panels in either direction: x0 y0 x1 y1 … None by default. */
  readonly outlines?: readonly ArrayLike<number>[] | undefined;
  readonly sources: readonly Source2d[];
  /** x0 y0 x1 y1 …, outside the bodies. */
  readonly targets: ArrayLike<number>;
  /** 343 by default. */
  readonly speedOfSound?: number | undefined;
  readonly timeStep: number;
  /** The number of samples of each signal. */
  readonly steps: number;
  /** Against the exact solution for these panels and this step. From 1e-6 to 1e-2, and 1e-4 by default. */
  readonly tolerance?: number | undefined;
  /** With `false`, every sum has a far field, even where a plain sum would be cheaper. */
  readonly allowDirect?: boolean | undefined;
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  readonly threads?: number | undefined;
}

/** What {@link solveWaves2d} has done. */
export interface Waves2dInfo {
  /** At how many complex frequencies it solved. */
  readonly frequencies: number;
  /** Of GMRES, at all of them together. */
  readonly iterations: number;
  /** The schemes of the products on the walls, among them `"direct"` for plain sums. */
  readonly schemes: readonly string[];
  readonly warnings: readonly string[];
}

/** The result of {@link solveWaves2d}. */
export interface Waves2d {
  /** For each target, the whole field at each step: that of the sources and that of the walls. */
  readonly pressures: readonly Float64Array[];
  readonly info: Waves2dInfo;
}
