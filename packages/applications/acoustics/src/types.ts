import type { ComplexNumber, RunOptions } from "@farfield/core";
import type { CheckedMesh, Mesh, Repair } from "@farfield/mesh";
import type { AssemblyOptions } from "@farfield/solver-bem";

/** The wave amplitude·exp(ik d·x). */
export interface PlaneWave {
  /** Where it travels. Its length does not matter. */
  readonly direction: ArrayLike<number>;
  /** 1 by default. */
  readonly amplitude?: number | ComplexNumber | undefined;
}

/** The wave amplitude·exp(ikr)/(4πr). */
export interface PointSource {
  /** Outside the bodies, and off every surface. */
  readonly position: ArrayLike<number>;
  /** 1 by default. */
  readonly amplitude?: number | ComplexNumber | undefined;
}

/** The sound that there would be without the mesh. */
export type IncidentWave = PlaneWave | PointSource;

/**
 * `"soft"` has no pressure, and `"hard"` no normal velocity. An impedance Z is in units of the medium's ρc, with Re Z ≥ 0:
 * ∂u/∂n = −iku/Z, where n points into the medium and the time factor is exp(−iωt).
 */
export type SurfaceCondition = "soft" | "hard" | { readonly impedance: number | ComplexNumber };

/** What {@link scatter} and {@link scatterSweep} both take. */
export interface ScatteringProblem extends Omit<AssemblyOptions, "acceleration"> {
  /** What is closed is a solid body, and the rest a thin screen. It need not be mended first. */
  readonly mesh: Mesh;
  readonly surface: SurfaceCondition;
  /** Several waves sound together. */
  readonly incident: IncidentWave | readonly IncidentWave[];
  /** In the mesh's units for each second; 343 by default, which is air with a mesh in metres. */
  readonly speedOfSound?: number | undefined;
  /**
   * `"combined"`, the default, has one solution at every frequency. `"single-layer"` is collocation at the vertices, for
   * soft surfaces only. Its density is not unique where the inside of a body resonates.
   */
  readonly formulation?: "combined" | "single-layer" | undefined;
  /** Splits triangles until a wavelength holds so many of the longest edge. From 2 to 1000; by default the mesh is kept. */
  readonly edgesPerWavelength?: number | undefined;
  /** The relative residual of the solve, and the relative error of its products. From 1e-8 to 1e-2; 1e-4 by default. */
  readonly tolerance?: number | undefined;
  /** Whether the solver scales the matrix by its diagonal, which saves iterations on a graded mesh. True by default. */
  readonly diagonalScaling?: boolean | undefined;
  /** 2000 by default. */
  readonly maxIterations?: number | undefined;
}

/** The options of {@link scatter}. Give either a `wavenumber` or a `frequency`. */
export interface ScatterOptions extends ScatteringProblem {
  /** Radians for each unit of the mesh. */
  readonly wavenumber?: number | undefined;
  /** In hertz. */
  readonly frequency?: number | undefined;
  /** Where the solver starts: a `density`, with re and im at each vertex of the mesh that is solved on. By default zero. */
  readonly initialGuess?: ArrayLike<number> | undefined;
}

/** The options of {@link scatterSweep}. Give either `wavenumbers` or `frequencies`. */
export interface ScatterSweepOptions extends ScatteringProblem {
  readonly wavenumbers?: ArrayLike<number> | undefined;
  /** In hertz. */
  readonly frequencies?: ArrayLike<number> | undefined;
}

/** The pressure at some targets, as re, im, re, im … */
export interface NearField {
  readonly scattered: Float64Array;
  /** The incident field plus the scattered one. */
  readonly total: Float64Array;
  /** 1 for each target inside a body. It is silent there: `total` is 0, and `scattered` cancels the incident field. */
  readonly inside: Uint8Array;
  readonly warnings: readonly string[];
}

/** How a scattering problem was solved. */
export interface ScatteringInfo {
  readonly unknowns: number;
  readonly iterations: number;
  readonly residual: number;
  readonly assembly: "dense" | "fmm";
  readonly backend: string;
  /** How many triangles were taken for a thin screen, and not for the skin of a body. */
  readonly screenTriangles: number;
  /** The most that the mesh resolves, with six of its longest edge in a wavelength. The frequency is in hertz. */
  readonly highestWavenumber: number;
  readonly highestFrequency: number;
  /** What was mended in the given mesh. */
  readonly mended: Repair["mended"];
  readonly seconds: number;
  readonly warnings: readonly string[];
}

/** The sound at one frequency. Complex arrays are re, im, re, im … It holds nothing that has to be disposed of. */
export interface Scattering {
  readonly wavenumber: number;
  /** In hertz. */
  readonly frequency: number;
  /** The mesh that was solved on. It is the given one, unless that had to be mended or split. */
  readonly mesh: CheckedMesh;
  /** The total pressure at each vertex. On a screen it is that in front less that behind. */
  readonly pressure: Float64Array;
  /** The same for the pressure's derivative along the normal, which points out of a body. */
  readonly normalDerivative: Float64Array;
  /** What was solved for: `normalDerivative` on a soft surface, and else `pressure`. */
  readonly density: Float64Array;
  readonly info: ScatteringInfo;
  /** At x0 y0 z0 x1 …, however close. A target on a body gets the pressure there, and on a screen the mean of its sides. */
  nearField(targets: ArrayLike<number>, options?: RunOptions): Promise<NearField>;
  /** The amplitude f in some directions of any length. Far from the origin, the scattered wave is f·exp(ikr)/r. */
  farField(directions: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
}
