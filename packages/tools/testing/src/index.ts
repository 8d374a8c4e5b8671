export { type Cloud, type CloudName, clouds } from "./clouds.js";
export { pickRows, relativeError } from "./compare.js";
export { exactLaplace, type LaplaceOutput, type LaplaceProblem } from "./exact-laplace.js";
export { type Random, randomStrengths, sampleIndices, seededRandom } from "./random.js";
