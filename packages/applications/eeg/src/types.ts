import type { CheckedMesh, Mesh } from "@farfield/mesh";
import type { AssemblyOptions, Space } from "@farfield/solver-bem";

/** A surface that parts two regions. It may be open if others close it, and may face either way. */
export interface HeadSurface {
  readonly mesh: Mesh;
  /** The names of the two regions, in any order. */
  readonly between: readonly [string, string];
}

/** Regions of constant conductivity. They need not be nested. Surfaces that meet must have common vertices there. */
export interface Head {
  readonly surfaces: readonly HeadSurface[];
  /** For each region, in S/m. That of the region around the head is 0. */
  readonly conductivities: Readonly<Record<string, number>>;
}

/** Current dipoles, each of which is one source. */
export interface Dipoles {
  /** x0 y0 z0 x1 y1 z1 …, in metres. */
  readonly positions: ArrayLike<number>;
  /** Three numbers each, in A·m. */
  readonly moments: ArrayLike<number>;
}

/** One source: a piece of cortex, with current along its normals. */
export interface Patch {
  readonly mesh: Mesh;
  /** The moment for each area, in A/m: one number, or one for each vertex. 1 by default. */
  readonly density?: number | ArrayLike<number> | undefined;
}

/** The points at which MEG sensors take the field. */
export interface Coils {
  readonly positions: ArrayLike<number>;
  /** The direction of each coil's component. Its length does not matter. */
  readonly orientations: ArrayLike<number>;
  /** What each coil's component is multiplied by; 1 by default. */
  readonly weights?: ArrayLike<number> | undefined;
  /** The sensor, from 0, that each coil adds to, as the two of a gradiometer do. By default each is a sensor. */
  readonly sensors?: ArrayLike<number> | undefined;
}

/**
 * The integral equation, and how it is tested: at centroids, or by Galerkin's method with constant or linear functions.
 * `"symmetric"` has a linear potential and a constant current.
 */
export type Formulation =
  | "symmetric"
  | "single-layer-collocation"
  | "single-layer-p0"
  | "single-layer-p1"
  | "double-layer-collocation"
  | "double-layer-p0"
  | "double-layer-p1";

/** A head, its sources and the method. The sources are the dipoles, and then the patches. */
export interface HeadOptions extends AssemblyOptions {
  readonly head: Head;
  readonly dipoles?: Dipoles | undefined;
  readonly patches?: readonly Patch[] | undefined;
  /** `"symmetric"` by default, which is the most accurate for sources near the skull. */
  readonly formulation?: Formulation | undefined;
  /** `"direct"` is elimination on a dense matrix. By default the size and the number of solves decide. */
  readonly solver?: "auto" | "direct" | "iterative" | undefined;
  /**
   * For the iterative solver of the symmetric method. `"surface"`, the default, is GMRES with powers of the surface's
   * Laplacian. `"diagonal"` is MINRES with the diagonal.
   */
  readonly preconditioner?: "surface" | "diagonal" | undefined;
  /** The relative residual at which iterations end; by default a hundredth of `tolerance`. */
  readonly residual?: number | undefined;
}

/** The options of {@link leadField}. Give electrodes, coils or both. */
export interface LeadFieldOptions extends HeadOptions {
  /** x0 y0 z0 x1 y1 z1 … Each is moved to the nearest point of the scalp. */
  readonly electrodes?: ArrayLike<number> | undefined;
  readonly coils?: Coils | undefined;
  /** Whether to solve once for each sensor, and not once for each source. By default whichever takes fewer solves. */
  readonly reciprocity?: boolean | undefined;
}

/** How a head was solved. */
export interface HeadInfo {
  readonly formulation: Formulation;
  readonly unknowns: number;
  readonly assembly: "dense" | "fmm";
  readonly solver: "direct" | "iterative";
  readonly reciprocity: boolean;
  /** Of each solve; none for the direct solver. */
  readonly iterations: readonly number[];
  readonly backend: string;
  readonly seconds: number;
  /** The part of those that went into making the matrix. */
  readonly assemblySeconds: number;
  readonly warnings: readonly string[];
}

/** What each sensor gets from each source: a row for each sensor, and in it a number for each source. */
export interface LeadField {
  /** In volts, against the mean over the scalp. */
  readonly eeg: Float64Array;
  /** In teslas, times the coils' weights. */
  readonly meg: Float64Array;
  /** The length of a row. */
  readonly sources: number;
  readonly info: HeadInfo;
}

/** The options of {@link surfacePotential}. */
export interface SurfacePotentialOptions extends HeadOptions {
  /** `"scalp"`, the default, is every surface that faces air. */
  readonly surfaces?: "scalp" | "all" | undefined;
}

/** The potential of each source on the surfaces. */
export interface SurfacePotential {
  /** Its groups are the head's surfaces. */
  readonly mesh: CheckedMesh;
  /** Whether there is a row for each triangle or, with `"P1"`, for each vertex. */
  readonly space: Space;
  /** In volts, against the mean over the scalp. A row has a number for each source. */
  readonly potential: Float64Array;
  readonly sources: number;
  readonly info: HeadInfo;
}
