import type { Backend, RunOptions } from "@farfield/core";
import type { ElevationGrid, TensorMesh } from "@farfield/mesh";
import type { GravityOutput } from "./outputs.js";

export type { ElevationGrid, TensorMesh };

/** The methods that sum over the cells. See {@link GravityMethod}. */
export type SumMethod = "fmm" | "prism" | "gauss1" | "gauss2" | "fmm-points";

/**
 * Only the first two keep the tolerance.
 *
 * - `"fmm"`: a fast multipole method whose elements are the prisms themselves.
 * - `"prism"`: the closed form for every cell and station.
 * - `"gauss1"`, `"gauss2"`: one point mass in each cell, or eight.
 * - `"fmm-points"`: a fast multipole method for the sum of `"gauss1"`.
 * - `"fem"`: Poisson's equation by trilinear finite elements and multigrid. It has no gradient tensor.
 */
export type GravityMethod = SumMethod | "fem";

/**
 * What finite elements assume at the edge of their domain. With `"robin"` the potential falls off as that of a point mass.
 * `"radial"` is the same as if the boundary were a sphere, which is less accurate. With `"dirichlet"` it is zero.
 */
export type FemBoundary = "robin" | "radial" | "dirichlet";

/** The options of every job. */
export interface SurveyOptions<Output extends GravityOutput> extends RunOptions {
  /** `["gz"]` by default. */
  readonly outputs?: readonly Output[] | undefined;
  /** The relative L2 error of each output, from 1e-12 to 1e-2. 1e-6 by default. */
  readonly tolerance?: number | undefined;
  /** With an MPI backend, every rank passes the whole job and gets the whole result. */
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  /** By default one for each core. */
  readonly threads?: number | undefined;
}

/** A mesh, and where its gravity is wanted. */
export interface MeshSurveyOptions<Output extends GravityOutput> extends SurveyOptions<Output> {
  readonly mesh: TensorMesh;
  /** East, north and up of each station, in metres. */
  readonly stations: ArrayLike<number>;
  /** Fixes the order of the expansions of `"fmm"` or `"fmm-points"`, from 1 to 40. The tolerance is then not kept. */
  readonly order?: number | undefined;
}

/** The options of {@link gravity}. */
export interface GravityOptions<Output extends GravityOutput = "gz"> extends MeshSurveyOptions<Output> {
  /** One for each cell, in kg/m³. Air is 0. */
  readonly densities: ArrayLike<number>;
  /** `"fmm"` by default. */
  readonly method?: GravityMethod | undefined;
  /** For `"fem"`; `"robin"` by default. */
  readonly boundary?: FemBoundary | undefined;
  /**
   * For `"fem"`: how far growing cells of air reach beyond the mesh and the stations, in multiples of their extent. From
   * 0 to 100, and 2 by default.
   */
  readonly padding?: number | undefined;
}

/** What ran, and how well. */
export interface GravityInfo {
  readonly method: GravityMethod;
  /** How many cells took part. Those without mass do not, except in a plan. */
  readonly cells: number;
  /** Of the expansions; 0 without any. */
  readonly order: number;
  /** Only for `"fem"`. */
  readonly iterations?: number;
  readonly backend: string;
  readonly threads: number;
  /** The largest relative error of an output against the exact sum over the prisms, at a sample of stations. */
  readonly estimatedError: number;
  readonly warnings: readonly string[];
  readonly seconds: number;
  /** The seconds of each stage. `check` is the measurement of the error. */
  readonly timings: Readonly<Record<string, number>>;
}

/** Each output at each station. */
export type GravityResult<Output extends GravityOutput = "gz"> = Record<Output, Float64Array> & {
  /** If a gradient was asked for: the stations on an edge, counted from 0. The tensor is infinite there, and given as NaN. */
  readonly onEdge: readonly number[];
  readonly info: GravityInfo;
};

/** The options of {@link createGravityPlan}. */
export interface GravityPlanOptions<Output extends GravityOutput = "gz"> extends MeshSurveyOptions<Output> {
  /** One for each cell: 0 for air, which takes no part whatever its density. By default all cells are active. */
  readonly active?: ArrayLike<number> | undefined;
  /** `"fmm"` by default. */
  readonly method?: SumMethod | undefined;
}

/** The sensitivity matrix of a survey, known by its products. Calls run one after another. */
export interface GravityPlan<Output extends GravityOutput = "gz"> {
  /** If a gradient was asked for: the stations on an edge of an active cell. Their rows for the tensor are zero. */
  readonly onEdge: readonly number[];
  /** The error is that for random densities. */
  readonly info: GravityInfo;
  /** The outputs for a density in each cell, in kg/m³. */
  apply(densities: ArrayLike<number>, options?: RunOptions): Promise<Record<Output, Float64Array>>;
  /** The transposed product: from a value for each output at each station to one for each cell. */
  applyAdjoint(values: Readonly<Record<Output, ArrayLike<number>>>, options?: RunOptions): Promise<Float64Array>;
  /** Frees its memory once the calls so far have ended. */
  dispose(): void;
}

/** Downward gravity, and its gradient. */
export type TerrainOutput = "gz" | "gxz" | "gyz" | "gzz";

/** The options of {@link terrainEffect}. */
export interface TerrainOptions<Output extends TerrainOutput = "gz"> extends SurveyOptions<Output> {
  readonly grid: ElevationGrid;
  /** Of the rock, in kg/m³. */
  readonly density: number;
  /** The elevation that the rock stands on; 0 by default. Ground below it counts as missing rock. */
  readonly base?: number | undefined;
  /** East, north and up of each station. By default there is one over the middle of each cell with data. */
  readonly stations?: ArrayLike<number> | undefined;
  /** How far those default stations lie above the ground; 0 by default. */
  readonly height?: number | undefined;
}

/** The outputs, and the stations that they are at. */
export type TerrainResult<Output extends TerrainOutput = "gz"> = GravityResult<Output> & {
  readonly stations: Float64Array;
};
