export { biotSavart3dReference } from "./biot-savart.js";
export { biharmonic2dReference, cauchy2dReference } from "./complex-plane.js";
export { type ExactProblem, exactSum } from "./exact-sum.js";
export { gaussianReference } from "./gauss.js";
export { kelvin2dReference, kelvin3dReference } from "./kelvin.js";
export { exactLaplace, type LaplaceOutput, type LaplaceProblem, laplaceReference } from "./laplace.js";
export type { Pair, PairRule, Reference, Terms } from "./reference.js";
export { stokes2dReference, stokes3dReference } from "./stokes.js";
