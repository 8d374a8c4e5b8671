/**
 * What Farfield's own applications share with `evaluate`. It may change in any release.
 *
 * @module
 * @internal
 */
export { onBackend } from "./backend-choice.js";
export { evaluation } from "./evaluate.js";
export { expect, isObject, readObject } from "./expect.js";
export { usesGpu } from "./graphics.js";
export { type Request, readRequest, TIGHTEST } from "./request.js";
