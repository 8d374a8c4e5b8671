/**
 * The parts that Farfield's own experiments look into. It may change in any release.
 *
 * @module
 * @internal
 */
export { hitsOf } from "./charts/newton.js";
export { stagesFor } from "./heuristics.js";
export { evaluateLevelSet, type LevelSet, levelSetOf } from "./level-set/level-set.js";
export { skeletonOf } from "./skeleton/skeleton.js";
export { tilesOf } from "./skeleton/tiles.js";
