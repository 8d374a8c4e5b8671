export type { SavedFlow, Simulation } from "@farfield/core";
export type * from "./flow/types.js";
export { createVortexFlow } from "./flow/vortex-flow.js";
export { inducedVelocity, tuneVelocity, type VelocityTuning } from "./induced-velocity.js";
export { createPlaneFlow } from "./plane/plane-flow.js";
export type * from "./plane/types.js";
export type * from "./types.js";
