export { smoothSurface } from "./smooth-surface.js";
export type { LevelSetValues, SmoothInfo, SmoothMesh, SmoothOptions, SmoothSurface } from "./types.js";
