import type { Backend, ComplexNumber, InteractionCounts, RunOptions } from "@farfield/core";
import type { Mesh } from "@farfield/mesh";

/** `"P0"` has one constant on each triangle. `"P1"` is continuous and linear on each, with one value at each vertex. */
export type Space = "P0" | "P1";

/** A space, for Galerkin's method, or the points of a collocation. */
export type Test = Space | "centroids" | "vertices";

/** S, D, D* and N. The last two are the normal derivatives of the first two, so N is negative. */
export type OperatorName = "single" | "double" | "adjoint" | "hypersingular";

/** A fast method that is picked by hand, for Laplace's equation. Its expansions then keep no tolerance. */
export interface Acceleration {
  /** `"multilevel"` by default. Its work grows like N, that of `"single-level"` like N^(4/3), and of `"grouping"` like N^(3/2). */
  readonly variant?: "grouping" | "single-level" | "multilevel" | undefined;
  /** The highest degree of the spherical harmonics, from 1 to 30; 10 by default. */
  readonly degree?: number | undefined;
  /** A box is far from what lies beyond so many of its radii. From 1.2 to 10; 2 by default. */
  readonly separation?: number | undefined;
  /** The most triangles in a leaf of the octree. */
  readonly leafSize?: number | undefined;
}

/** How a matrix is made, and where. */
export interface AssemblyOptions extends RunOptions {
  /** The relative error of a product against exact integrals over the given triangles. From 1e-8 to 1e-2; 1e-4 by default. */
  readonly tolerance?: number | undefined;
  /** `"dense"` stores every entry. `"fmm"` stores those of close triangles. By default the size decides. */
  readonly assembly?: "auto" | "dense" | "fmm" | undefined;
  readonly acceleration?: Acceleration | undefined;
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  /** By default one for each core. */
  readonly threads?: number | undefined;
}

/** What all operators on a mesh take. */
export interface LayerOptions extends AssemblyOptions {
  readonly mesh: Mesh;
  /** Of the density. */
  readonly space: Space;
  /** For the kernel exp(ikr)/(4πr), with Im k ≥ 0. Vectors are then complex: re, im, re, im … Without it, the kernel is 1/(4πr). */
  readonly wavenumber?: number | ComplexNumber | undefined;
}

/** The options of {@link boundaryOperator}. */
export interface BoundaryOperatorOptions extends LayerOptions {
  readonly operator: OperatorName;
  /** By default Galerkin's method with `space`. */
  readonly test?: Test | undefined;
}

/** The options of {@link layerPotential}. */
export interface LayerPotentialOptions extends LayerOptions {
  readonly layer: "single" | "double";
  /** x0 y0 z0 x1 y1 z1 …, at any distance from the surface. One that lies on it gets the mean of the two sides. */
  readonly targets: ArrayLike<number>;
  /** A vector for each target. The result is then the gradient's dot product with it, in place of the potential. */
  readonly directions?: ArrayLike<number> | undefined;
}

/** How an operator was made. */
export interface OperatorInfo {
  readonly assembly: "dense" | "fmm";
  readonly backend: string;
  /** The pairs of a test and a triangle whose integrals are stored, and the bytes that those take. */
  readonly integratedPairs: number;
  readonly storedBytes: number;
  /** Of the fast sums, whose points are quadrature nodes. */
  readonly interactions?: InteractionCounts;
  readonly seconds: number;
  readonly warnings: readonly string[];
}

/** A matrix, known by its products. It is an `operator` for the Krylov solvers. Calls that overlap run one after another. */
export interface BoundaryMatrix {
  readonly rows: number;
  readonly columns: number;
  /** If true, vectors have two numbers for each row or column. */
  readonly complex: boolean;
  readonly info: OperatorInfo;
  apply(x: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
  /** The product with the conjugate transpose. */
  applyAdjoint(y: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
  /** Frees its memory, once the calls that were already made have ended. */
  dispose(): void;
}
