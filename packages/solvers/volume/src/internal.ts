/**
 * What Farfield's own checks need. It may change in any release.
 *
 * @module
 * @internal
 */
export { planVolume } from "./potential/plan.js";
