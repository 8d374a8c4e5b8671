import type { Backend, RunOptions } from "@farfield/core";

/** An isotropic, linearly elastic solid without loss. */
export interface Medium {
  /** In kg/m³. */
  readonly density: number;
  /** The speeds of compressional and of shear waves, in m/s. */
  readonly pSpeed: number;
  readonly sSpeed: number;
}

/** A compressional wave, or a shear wave that moves in the plane (SV). */
export type WaveType = "P" | "S";

/** A Gaussian beam in the first medium. From a width of half a wavelength, it has no field behind its waist. */
export interface Beam {
  readonly wave: WaveType;
  /** The centre of the waist: x and z, in metres. */
  readonly source: ArrayLike<number>;
  /** The angle θ of the axis from +z towards +x, between −90 and 90. The default is 0. */
  readonly angleDegrees?: number | undefined;
  /** How far from the axis the amplitude at the waist has fallen to 1/e, in metres. */
  readonly width: number;
  /** The displacement at `source`, in metres: along (sin θ, cos θ) for P, along (−cos θ, sin θ) for S. The default is 1. */
  readonly amplitude?: number | undefined;
}

/** Two solids that vibrate as exp(−iωt). */
export interface MediaOptions {
  /** The solid on the side of smaller z, which the beam comes from, and the solid on the side of larger z. */
  readonly media: readonly Medium[];
  /** In Hz. */
  readonly frequency: number;
}

/** The ways to multiply by the matrix of the interface. */
export type ProductMethod = "multilevel" | "single-level" | "rays" | "dense";

/** The options of {@link createInterfaceOperator}. */
export interface OperatorOptions extends MediaOptions, RunOptions {
  /** The interface, from its left end to its right end, in metres: x0 z0 x1 z1 … Neighbours bound a segment. */
  readonly vertices: ArrayLike<number>;
  /** The default is `"multilevel"`. */
  readonly method?: ProductMethod | undefined;
  /** The relative error of a product against the dense matrix, from 1e-2 to 1e-8. The default is 1e-5. */
  readonly tolerance?: number | undefined;
  /** `"auto"`, the default, takes native code where it can be had and WebAssembly elsewhere. */
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  /** The most threads to use; by default, one for each processor. */
  readonly threads?: number | undefined;
}

/** How products are made. */
export interface OperatorInfo {
  readonly method: ProductMethod;
  /** Complex numbers: four for each segment. */
  readonly unknowns: number;
  /** Roughly how many real multiplications a product takes. */
  readonly operations: number;
  /** The relative error of a product with random numbers, at a sample of rows. It is 0 for the dense matrix. */
  readonly estimatedError: number;
  /** One sentence for each reason to doubt the result. */
  readonly warnings: readonly string[];
}

/**
 * The matrix of the integral equations. A vector has four complex numbers for each segment. Those that it multiplies are
 * the displacement (x, z) and the traction (x, z) over `tractionScale`. Those that it gives are the incident
 * displacement (x, z) of the first medium and of the second. Calls that overlap run one after another.
 */
export interface InterfaceOperator {
  readonly info: OperatorInfo;
  /** In Pa/m. It gives tractions the size of displacements, which iterative solvers need. */
  readonly tractionScale: number;
  apply(unknowns: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
  /** The product with the conjugate transpose. */
  applyAdjoint(values: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
  /** Frees the memory, once the calls that were already made have ended. */
  dispose(): void;
}

/** The options of {@link scatterBeam}. */
export interface ScatterBeamOptions extends Omit<OperatorOptions, "tolerance"> {
  readonly beam: Beam;
  /** The relative residual at which the solve ends, and the error of its products: 1e-2 to 1e-8. The default is 1e-4. */
  readonly tolerance?: number | undefined;
  /** The default is 5000. */
  readonly maxIterations?: number | undefined;
}

/** Displacements in metres, with four numbers for each target: re and im of the x component, then of the z component. */
export interface WaveField {
  readonly total: Float64Array;
  /** The beam alone. It is zero in the second medium. */
  readonly incident: Float64Array;
  /** The rest: the reflected field in the first medium, and the transmitted field in the second. */
  readonly scattered: Float64Array;
  /** Where each target lies: 0 in the first medium, 1 in the second. */
  readonly medium: Uint8Array;
  /** One sentence for each reason to doubt this evaluation. */
  readonly warnings: readonly string[];
}

/** How a solve went. */
export interface BeamScatteringInfo extends OperatorInfo {
  /** Of CGNR. Each takes a product and an adjoint product. */
  readonly iterations: number;
  readonly residual: number;
  readonly seconds: number;
}

/** The result of {@link scatterBeam}. */
export interface BeamScattering {
  /** Of the segments: x and z. */
  readonly midpoints: Float64Array;
  /** At the midpoints, in metres, laid out as in {@link WaveField}. */
  readonly displacement: Float64Array;
  /** The stress times the normal that points into the second medium, in Pa, laid out likewise. */
  readonly traction: Float64Array;
  readonly info: BeamScatteringInfo;
  /** The field at any points, on either side of the interface or on it: x0 z0 x1 z1 … */
  fieldAt(targets: ArrayLike<number>, options?: RunOptions): Promise<WaveField>;
}

/** The options of {@link flatInterfaceField}. */
export interface FlatOptions extends MediaOptions, RunOptions {
  readonly beam: Beam;
  /** x0 z0 x1 z1 …, in metres. */
  readonly targets: ArrayLike<number>;
}

/** The options of {@link planeWaveCoefficients}. */
export interface PlaneWaveOptions extends Pick<MediaOptions, "media">, Pick<Beam, "wave" | "angleDegrees"> {}

/** The options of {@link roughInterface}. All lengths are in metres. */
export interface RoughOptions {
  /** The x of the two ends. */
  readonly from: number;
  readonly to: number;
  /** How many there are, all of one width in x. */
  readonly segments: number;
  /** The standard deviation of z. With 0 the interface is flat. */
  readonly rmsHeight: number;
  /** Heights at a distance d have the correlation exp(−d²/correlationLength²). */
  readonly correlationLength: number;
  /** A whole number that picks the profile. The default is 1. */
  readonly seed?: number | undefined;
}
