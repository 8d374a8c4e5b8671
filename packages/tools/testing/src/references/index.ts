export { type ExactProblem, exactSum } from "./exact-sum.js";
export { exactLaplace, type LaplaceOutput, type LaplaceProblem, laplaceReference } from "./laplace.js";
export type { Pair, PairRule, Reference, Terms } from "./reference.js";
