export { gravity } from "./gravity.js";
export { GRAVITATIONAL_CONSTANT, type GravityOutput, gravityOutputs } from "./outputs.js";
export { createGravityPlan } from "./plan.js";
export { terrainEffect } from "./terrain/terrain.js";
export type * from "./types.js";
