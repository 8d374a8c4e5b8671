/**
 * The parts of the maps, for Farfield's own experiments. It may change in any release.
 *
 * @module
 * @internal
 */

export { boundaryEnd, cellSources, cellTargets, nodeTargets, planMap } from "./maps.js";
export { projectOnVertices, testedWith } from "./poisson/boundary-data.js";
export { readSumSettings } from "./settings.js";
export { clusterTree } from "./sum/cluster-tree.js";
export { separatedClusters } from "./sum/traversal.js";
