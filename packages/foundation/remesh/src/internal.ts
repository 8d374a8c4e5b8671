/**
 * What Farfield's own adaptation loops need. It may change in any release.
 *
 * @module
 * @internal
 */
export { curvatureOf } from "./metric/curvature.js";
export { METRIC_MODES } from "./metric/optimal.js";
