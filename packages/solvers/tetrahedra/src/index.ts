export { tetrahedralGrid } from "./grid/grid.js";
export { boundaryToVolume, volumeToBoundary, volumeToVolume } from "./maps.js";
export { solvePoisson } from "./poisson/solve.js";
export type {
  BoundaryMapOptions,
  Expansions,
  GridMap,
  GridMapInfo,
  GridOptions,
  MapOptions,
  PoissonInfo,
  PoissonOptions,
  PoissonSolution,
  SolutionOptions,
  SumSettings,
  TetrahedralGrid,
  VolumeMapOptions,
} from "./types.js";
