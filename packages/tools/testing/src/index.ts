export { type Cloud, type CloudName, clouds } from "./clouds.js";
export { largestError, pickRows, relativeError } from "./compare.js";
export { slopesAt } from "./differences.js";
export { onePair, type Problem, smallProblem } from "./problems.js";
export { type Random, randomStrengths, sampleIndices, seededRandom } from "./random.js";
export * from "./references/index.js";
