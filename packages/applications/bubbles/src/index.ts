export type { SavedFlow, Simulation } from "@farfield/core";
export { createBubbleCloud } from "./cloud.js";
export { simulateBubbles } from "./simulate.js";
export type * from "./types.js";
