/**
 * The parts that Farfield's own experiments look into. It may change in any release.
 *
 * @module
 * @internal
 */
export { Exterior } from "./liquid/exterior.js";
export { Motion } from "./motion.js";
export { readSettings } from "./settings.js";
