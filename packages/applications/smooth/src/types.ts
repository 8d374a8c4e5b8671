import type { Backend, RunOptions } from "@farfield/core";
import type { LagrangeMesh } from "@farfield/mesh";

/** The options of {@link smoothSurface}. */
export interface SmoothOptions extends RunOptions {
  /** The degree of the charts, from 1 to 16; 4 by default. Each has (order + 1)(order + 2)/2 points. */
  readonly order?: number | undefined;
  /**
   * The standard deviation of the blur. `"local"`, the default, follows the triangles nearby, and `"global"` their mean
   * over several of the largest. A number is one width for all, in the mesh's units.
   */
  readonly width?: "local" | "global" | number | undefined;
  /** A triangle's size over its width, from 1 to 20; 2.5 by default. A larger one keeps closer to the mesh. */
  readonly sharpness?: number | undefined;
  /** How often every triangle is first cut in four. Each time halves a width that follows the triangles. */
  readonly splitMesh?: number | undefined;
  /** How often every chart is cut in four. The surface stays the same. */
  readonly splitCharts?: number | undefined;
  /** Charts are cut until their polynomials' normals are within this angle of the true ones, in radians. */
  readonly chartTolerance?: number | undefined;
  /**
   * The most triangles, and charts, that automatic splitting may leave; 0 switches it off. By default 100,000, or four
   * times as many as were asked for if that is more.
   */
  readonly maxTriangles?: number | undefined;
  /** The least order of the quadrature that defines the level set, from 1 to 12; 4 by default. */
  readonly sourceOrder?: number | undefined;
  /** How far Φ may be from ½ at the points, from 1e-12 to 1e-2; 1e-11 by default. */
  readonly tolerance?: number | undefined;
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  readonly threads?: number | undefined;
}

/** How a surface was found, and how good it is. */
export interface SmoothInfo {
  /** Of the worst body: the error in Gauss's unit flux from a point deep inside it, by the quadrature. */
  readonly fluxError: number;
  /** The largest |Φ − ½| at a sample of the points, by direct sums. */
  readonly residual: number;
  /** The largest of {@link SmoothSurface.chartErrors}. */
  readonly chartError: number;
  /** Of the worst body: the share by which the volume differs from that of the mesh. */
  readonly volumeChange: number;
  /** The most steps of Newton's method that a point took. */
  readonly iterations: number;
  /** The triangles that set the width, after all splitting, and the points of their quadrature. */
  readonly triangles: number;
  readonly sources: number;
  readonly backend: string;
  readonly threads: number;
  readonly seconds: number;
  /** The seconds of each stage. */
  readonly timings: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
}

/** The charts as a mesh without gaps, and the geometry at its vertices. */
export interface SmoothMesh extends LagrangeMesh {
  readonly vertices: Float64Array;
  readonly elements: Int32Array;
  readonly normals: Float64Array;
  readonly meanCurvatures: Float64Array;
  readonly gaussianCurvatures: Float64Array;
}

/** The blurred body at some points. */
export interface LevelSetValues {
  /** Φ: 1 deep inside, 0 far outside, and ½ on the surface. */
  readonly values: Float64Array;
  /** Three numbers each. They point inwards. */
  readonly gradients: Float64Array;
  readonly widths: Float64Array;
}

/** A smooth surface, as charts on the triangle u, v ≥ 0, u + v ≤ 1. Its arrays hold the nodes of chart after chart. */
export interface SmoothSurface {
  readonly order: number;
  /** u0 v0 u1 v1 …: the nodes, which are the same on every chart. */
  readonly nodes: Float64Array;
  /** x0 y0 z0 x1 y1 z1 … */
  readonly points: Float64Array;
  /** Unit vectors that point out of the body, and so into a cavity. */
  readonly normals: Float64Array;
  /** Σ weight·f(point) is the integral of f over the surface. */
  readonly weights: Float64Array;
  /** ∂x/∂u and ∂x/∂v: six numbers for each point. */
  readonly tangents: Float64Array;
  /** 1/R and 1/R² on a ball. */
  readonly meanCurvatures: Float64Array;
  readonly gaussianCurvatures: Float64Array;
  /** For each chart, the caller's triangle that it lies over. */
  readonly parents: Int32Array;
  /** For each chart, the largest angle at a node between the normal of its polynomial and the true one. */
  readonly chartErrors: Float64Array;
  readonly info: SmoothInfo;
  /** A chart's polynomial at any place. */
  pointAt(chart: number, u: number, v: number): [x: number, y: number, z: number];
  /** The charts as curved triangles that share their rims, with the groups of the mesh. By default of their own order. */
  toMesh(order?: number): SmoothMesh;
  /** The function whose level set this is, at points given as x0 y0 z0 x1 … */
  levelSet(points: ArrayLike<number>, options?: RunOptions): Promise<LevelSetValues>;
}
