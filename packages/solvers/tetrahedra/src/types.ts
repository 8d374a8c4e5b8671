import type { InteractionCounts, RunOptions } from "@farfield/core";
import type { CheckedMesh, CheckedTetrahedralMesh, TetrahedralMesh } from "@farfield/mesh";
import type { AssemblyOptions, Space } from "@farfield/solver-bem";

/** The options of {@link tetrahedralGrid}. */
export interface GridOptions extends RunOptions {
  readonly mesh: TetrahedralMesh;
  /** How often the cells near the boundary are split in eight, from 0, the default, to 10. */
  readonly levels?: number | undefined;
  /** On so many of those levels, every cell is split. 0 by default. */
  readonly uniformLevels?: number | undefined;
  /**
   * A cell is near the boundary if its radius and that of a cell with a face there add up to more than this times their
   * distance. From 0.25 to 4, and 0.8 by default; a larger one gives fewer cells.
   */
  readonly separation?: number | undefined;
}

/** A solid in cells that shrink towards its boundary. A function on it is linear in each cell, and given at the nodes. */
export interface TetrahedralGrid {
  /** A large cell may meet several small ones in one face. */
  readonly cells: CheckedTetrahedralMesh;
  /** For each cell, the tetrahedron of the mesh that it lies in, and how many splits it is from that. */
  readonly origins: Int32Array;
  readonly levels: Uint8Array;
  /** Four points inside each cell: x0 y0 z0 x1 y1 z1 … */
  readonly nodes: Float64Array;
  /** For each node, a quarter of its cell's volume. Together they integrate quadratics exactly. */
  readonly weights: Float64Array;
  /** The outer faces of the cells, with the normals pointing out of the solid. */
  readonly boundary: CheckedMesh;
}

/** Taylor expansions whose order is picked by hand, level by level. They keep no tolerance. */
export interface Expansions {
  /** Between the smallest cells, from 1 to 20. */
  readonly order: number;
  /** What each coarser level adds to that, from 0 to 4; 1 by default. No order exceeds 20. */
  readonly growth?: number | undefined;
  /** Cells are far if their radii add up to at most this times their distance. From 0.25 to 0.9; 0.5 by default. */
  readonly separation?: number | undefined;
}

/** How sums over cells are taken, and where. */
export interface SumSettings extends RunOptions, Pick<AssemblyOptions, "backend" | "threads"> {
  /** The relative error of a product against exact integrals over the cells. From 1e-8 to 1e-2; 1e-4 by default. */
  readonly tolerance?: number | undefined;
  readonly expansions?: Expansions | undefined;
}

/** What all three maps take. */
export interface MapOptions extends SumSettings {
  /** From {@link tetrahedralGrid}. */
  readonly grid: TetrahedralGrid;
}

/** The options of {@link volumeToVolume}. */
export interface VolumeMapOptions extends MapOptions {
  /** x0 y0 z0 x1 y1 z1 …, anywhere in space. By default the grid's nodes. */
  readonly targets?: ArrayLike<number> | undefined;
}

/** The options of {@link volumeToBoundary} and {@link boundaryToVolume}. */
export interface BoundaryMapOptions extends MapOptions {
  /** The functions on the grid's boundary; `"P0"` by default. */
  readonly space?: Space | undefined;
}

/** How a map was made. */
export interface GridMapInfo {
  readonly backend: string;
  /** `p2p` counts the pairs of a cell and a point, or a triangle, that are integrated directly. */
  readonly interactions: Pick<InteractionCounts, "m2l" | "p2p">;
  /** How many of the translations have each order. */
  readonly orders: readonly number[];
  readonly seconds: number;
}

/** A linear map, known by its products. Calls that overlap run one after another. */
export interface GridMap {
  readonly rows: number;
  readonly columns: number;
  readonly info: GridMapInfo;
  apply(x: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
  /** Frees its memory, once the calls that were already made have ended. */
  dispose(): void;
}

/** The options of {@link solvePoisson}. */
export interface PoissonOptions extends GridOptions, SumSettings {
  /** f in −Δu = f. It also gets the number of the mesh's tetrahedron, and may jump from one to the next. */
  readonly source: number | ((x: number, y: number, z: number, tetrahedron: number) => number);
  /** u on the boundary. */
  readonly boundaryValues: number | ((x: number, y: number, z: number) => number);
  /** `"direct"`, the default, solves for the normal derivative. `"indirect"` needs no double layer. */
  readonly formulation?: "direct" | "indirect" | undefined;
}

/** The options of {@link PoissonSolution.evaluate}. */
export interface SolutionOptions extends RunOptions {
  /** The value for points outside the solid, such as NaN. Without it they are refused. */
  readonly outside?: number | undefined;
}

/** How a solve went. */
export interface PoissonInfo {
  /** Of GMRES, and the relative residual that it left. */
  readonly iterations: number;
  readonly residual: number;
  readonly seconds: number;
  /** An `evaluate` whose sums miss the tolerance adds to them. */
  readonly warnings: readonly string[];
}

/** What {@link solvePoisson} returns. It holds only arrays, and needs no disposal. */
export interface PoissonSolution {
  readonly grid: TetrahedralGrid;
  /** Of the single layer, on each triangle of `grid.boundary`. In the direct formulation it is ∂u/∂n, outwards. */
  readonly density: Float64Array;
  readonly info: PoissonInfo;
  /** u at x0 y0 z0 x1 y1 z1 …, inside the solid or on its boundary. */
  evaluate(points: ArrayLike<number>, options?: SolutionOptions): Promise<Float64Array>;
}
