import type { AcceptanceRule, CubeTree, Scheme } from "@farfield/core";

/** The ways to store and translate a far field. */
export type SchemeName =
  | "surface"
  | "wideband"
  | "chebyshev"
  | "complex"
  | "harmonic"
  | "plane-wave"
  | "lamb-helmholtz"
  | "taylor"
  | "hermite";

/** The ways to decide which boxes are far. */
export type TraversalName = "lists" | "dual" | "treecode";

/** The ways to split points into boxes. */
export type TreeName = "cube" | "balanced" | "kd" | "median" | "revised-binary";

/**
 * Choices that are otherwise made from the tolerance. With any of them, a far field is used even where a direct sum
 * would be cheaper.
 */
export interface MethodOptions {
  /** `"auto"`, the default, takes the cheapest that fits the kernel. A scheme object brings its own order. */
  readonly scheme?: "auto" | SchemeName | Scheme<CubeTree> | undefined;
  /** By default `"lists"`, or `"dual"` where the other options need that. */
  readonly traversal?: TraversalName | undefined;
  /**
   * By default `"cube"` for lists and for Gaussians, and `"kd"` otherwise. Lists need cubes, which in `"balanced"`
   * differ by at most one level where leaves touch.
   */
  readonly tree?: TreeName | undefined;
  /** A fixed order of a named scheme, in place of a tolerance. The error is measured, but nothing is promised. */
  readonly order?: number | undefined;
  /** The most points in a leaf. */
  readonly leafSize?: number | undefined;
  /** For lists: how many boxes lie between two that are far. */
  readonly separation?: 1 | 2 | undefined;
  /** For the other traversals: the largest ratio of radii to distance, from 0.1 to 0.8, or a rule of your own. */
  readonly acceptance?: number | AcceptanceRule | undefined;
}
