import type { MetricMode, Projection, RemeshInfo } from "@farfield/remesh";
import type { Scattering, ScatterOptions } from "../types.js";

/** The options of {@link scatterAdaptively}. Give either a `wavenumber` or a `frequency`. */
export interface AdaptiveOptions extends Omit<ScatterOptions, "initialGuess" | "edgesPerWavelength"> {
  /**
   * About how many the last mesh has, from 50 to 400,000. By default as many as the given mesh, but at least 1000, and twice
   * what an even mesh needs for the wave.
   */
  readonly vertices?: number | undefined;
  /** `"anisotropic"` by default. */
  readonly mode?: MetricMode | undefined;
  /** How often the mesh is remade at each size, before that doubles. From 1 to 20; 3 by default. */
  readonly passes?: number | undefined;
  /** Whether each solve starts from the one before. True by default. */
  readonly warmStart?: boolean | undefined;
  /** Edges and corners sharper than so many degrees are kept. 40 by default. */
  readonly ridgeAngle?: number | undefined;
  /** Takes new vertices to the true surface. By default they go on the triangles of `mesh`. */
  readonly project?: Projection | undefined;
  /** Called after each solve. The loop waits for a promise that it returns. */
  readonly onStep?: ((sound: Scattering, step: AdaptiveStep) => unknown) | undefined;
}

/** One mesh, and the solve on it. */
export interface AdaptiveStep extends Omit<RemeshInfo, "warnings"> {
  /** From 0. Each has twice the vertices of the one before. */
  readonly level: number;
  readonly vertices: number;
  readonly unknowns: number;
  readonly iterations: number;
  /** The relative change of the far field from the end of the level before, if there is one. */
  readonly change: number | undefined;
}

/** The sound on the last mesh. Its `info` is that of the last solve, but for the seconds and the warnings. */
export interface AdaptedScattering extends Scattering {
  readonly steps: readonly AdaptiveStep[];
  /** The last step's `change`. It estimates the error of the far field, mostly from above, if the given shape is exact. */
  readonly change: number;
}
