export type { ConvolutionWeightsOptions, Source2d, Waves2d, Waves2dInfo, Waves2dOptions } from "./types.js";
export { solveWaves2d } from "./waves.js";
export { convolutionWeights } from "./weights.js";
