export { type Cloud, type CloudName, clouds } from "./clouds.js";
export { largestError, pickRows, relativeError } from "./compare.js";
export { type Random, randomStrengths, sampleIndices, seededRandom } from "./random.js";
