/**
 * The parts that Farfield's own experiments look into. It may change in any release.
 *
 * @module
 * @internal
 */

export { sumElements } from "./element-sum.js";
export { absoluteReach } from "./elements/cores.js";
export { gather, Kind } from "./elements/elements.js";
export { readSystems } from "./elements/systems.js";
export { flowKernel } from "./kernel.js";
export { blobVelocity } from "./plane/blob-sum.js";
export { merge } from "./plane/merge.js";
export { stretchingOf } from "./sample.js";
