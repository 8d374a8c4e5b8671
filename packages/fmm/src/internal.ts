/**
 * What Farfield's own applications share with `evaluate`. It may change in any release.
 *
 * @module
 * @internal
 */
export { onBackend } from "./backend-choice.js";
export { checkCapacity } from "./capacity.js";
export { evaluation } from "./evaluate.js";
export { expect, expectOneOf, isObject, readObject } from "./expect.js";
export { usesGpu } from "./graphics.js";
export { Line } from "./line.js";
export { type Judged, planProbed } from "./plan-state.js";
export { probeNumbers } from "./probe.js";
export { type Place, type PlaceOptions, readProcessorPlace } from "./processor-place.js";
export { together } from "./ranks.js";
export {
  type Request,
  RUN_OPTIONS,
  readKernel,
  readPlace,
  readRequest,
  readRunOptions,
  readTolerance,
  TIGHTEST,
} from "./request.js";
export * as schema from "./schema.js";
export { searchSizes } from "./search.js";
export { joined, Stepper, SUM_OPTIONS } from "./stepper.js";
export { stepOf } from "./steps.js";
export { runTimed } from "./timed.js";
