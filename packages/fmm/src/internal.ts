/**
 * What Farfield's own applications share with `evaluate`. It may change in any release.
 *
 * @module
 * @internal
 */
export { onBackend } from "./backend-choice.js";
export { evaluation } from "./evaluate.js";
export { expect, expectOneOf, isObject, readObject } from "./expect.js";
export { usesGpu } from "./graphics.js";
export { type Judged, planProbed } from "./plan-state.js";
export { type Request, RUN_OPTIONS, readRequest, readRunOptions, TIGHTEST } from "./request.js";
