import type { RunOptions } from "@farfield/core";
import type { CheckedMesh, Mesh } from "@farfield/mesh";

/**
 * The wanted length of edges, in each direction: a symmetric, positive definite matrix M, as xx, yy, zz, xy, xz, yz. An edge
 * e is right if eᵀMe = 1. Give six numbers for each vertex, or a function that returns six.
 */
export type Metric = ArrayLike<number> | ((x: number, y: number, z: number) => ArrayLike<number>);

/**
 * Takes a point near the true surface onto it, and returns x, y, z. `isOnLine` says that the point belongs on a rim, a ridge
 * or the border of a group, and `group` is that of a triangle there.
 */
export type Projection = (
  point: readonly [x: number, y: number, z: number],
  where: { readonly isOnLine: boolean; readonly group: number | undefined },
) => ArrayLike<number>;

/** A mesh, and where it is taken to be smooth. */
export interface SurfaceOptions {
  readonly mesh: Mesh;
  /** An edge is a ridge, and a vertex a corner, if the surface or a line turns there by more degrees than this. 40 by default. */
  readonly ridgeAngle?: number | undefined;
}

/** What a mesh is made to fit. Give `size` or `metric`. */
export interface SizeOptions extends RunOptions {
  /** One length for all edges. */
  readonly size?: number | undefined;
  readonly metric?: Metric | undefined;
}

/** The options of {@link remesh}. */
export interface RemeshOptions extends SurfaceOptions, SizeOptions {
  /** By default new vertices go on the triangles of `mesh`. */
  readonly project?: Projection | undefined;
}

/** How well a mesh fits its metric. */
export interface RemeshInfo {
  /** The share of the edges whose length in the metric lies from 1/√2 to √2. */
  readonly unitEdges: number;
  /** A triangle's longest extent over its shortest, which is 1 if it is equilateral: the mean and the largest. */
  readonly meanAnisotropy: number;
  readonly maxAnisotropy: number;
  readonly warnings: readonly string[];
}

/** What {@link remesh} returns. */
export interface Remeshed {
  /** Flat triangles, with the groups of the given mesh. */
  readonly mesh: CheckedMesh;
  readonly info: RemeshInfo;
  /**
   * Carries a field from the mesh that this one was made from: linearly if it is on the vertices, the default, and from
   * under the centroid if it is on the triangles. Each may have several numbers, such as re and im.
   */
  transfer(values: ArrayLike<number>, on?: "vertices" | "triangles"): Float64Array;
  /** Carries a field on the vertices of the first mesh, such as its {@link curvatureMetric}. */
  transferOriginal(values: ArrayLike<number>): Float64Array;
  /** Remeshes `mesh` in turn, on the surface and the lines of the first mesh, so that the shape does not wear away. */
  remesh(options: SizeOptions): Promise<Remeshed>;
}

/** A field on a surface. */
export interface FieldOptions extends SurfaceOptions {
  /** The same count of numbers for each vertex: one for a real field, re and im for a complex one, or more. */
  readonly values: ArrayLike<number>;
}

/** `"isotropic"` stretches no triangle. `"semi-isotropic"` does, but caps its length near the edge of an even mesh. */
export type MetricMode = "anisotropic" | "semi-isotropic" | "isotropic";

/** The options of {@link optimalMetric}. */
export interface OptimalMetricOptions extends FieldOptions, RunOptions {
  /** The area of the surface in the metric. A mesh that fits it has about 1.3 times as many vertices. */
  readonly complexity: number;
  /** `"anisotropic"` by default. */
  readonly mode?: MetricMode | undefined;
  /** The p of the Lᵖ norm in which the error is least. From 1 to 100; 2 by default. */
  readonly norm?: number | undefined;
  /** Bounds on the length of edges. By default a millionth of the mesh's size, and its size. */
  readonly minSize?: number | undefined;
  readonly maxSize?: number | undefined;
  /** The most that a triangle is stretched. From 1 to 1e4; 1000 by default. */
  readonly maxAnisotropy?: number | undefined;
  /** About the most that sizes grow from one edge to the next. At least 1.1; 3 by default, and `Infinity` for no bound. */
  readonly gradation?: number | undefined;
  /** A metric at the vertices, such as {@link curvatureMetric}'s. The result asks for no longer edges than it does. */
  readonly intersect?: ArrayLike<number> | undefined;
}

/** What {@link optimalMetric} returns. */
export interface OptimalMetric {
  /** Six numbers for each vertex. */
  readonly metric: Float64Array;
  /** That which was asked for, within 1%, unless the bounds on sizes or `intersect` forbid it. */
  readonly complexity: number;
}

/** The options of {@link curvatureMetric}. */
export interface CurvatureMetricOptions extends SurfaceOptions {
  /** How far the middle of an edge may lie from the surface, or from a curved line. */
  readonly deviation: number;
  /** The length of edges where the surface is flat. By default the mesh's size. */
  readonly maxSize?: number | undefined;
}
