export { ConvergenceError, type FailureReason } from "./failure.js";
export { cg } from "./methods/cg.js";
export { type CgnrOptions, cgnr } from "./methods/cgnr.js";
export { type GmresOptions, gmres } from "./methods/gmres.js";
export { minres } from "./methods/minres.js";
export { type PlanLike, type PlanOperatorOptions, planOperator } from "./plan-operator.js";
export type {
  AdjustableOperator,
  InnerProducts,
  LinearMap,
  Operator,
  Solution,
  SolveOptions,
  SolveProgress,
} from "./types.js";
export { dotProducts } from "./vectors.js";
