/**
 * What Farfield's own packages share: the steps that grow a tree, and a search. It may change in any release.
 *
 * @module
 * @internal
 */
export { separations } from "./adaptive-lists.js";
export { balance } from "./balance.js";
export { type Bounds, emptyBounds, extentOf, include } from "./bounds.js";
export { withImages } from "./cell-images.js";
export type { Draft } from "./draft.js";
export { finish } from "./finish.js";
export { builderOf, type Layout, layouts, type Placement, plant } from "./layout.js";
export { ListBuilder } from "./list-builder.js";
export { type MixedTreeOptions, mixedTree, withMargins } from "./mixed-tree.js";
export { NEAR_SIGNATURE, nearTasks } from "./near-tasks.js";
export { SphereSearch } from "./sphere-search.js";
