export {
  type Backend,
  type ErrorCode,
  FarfieldError,
  type Kernel,
  type PlainForm,
  type Progress,
  type Quantity,
  type RunOptions,
  type ScalarKernel,
} from "@farfield/core";
export { laplace2d, laplace3d } from "@farfield/kernel-laplace";
export { direct, evaluate } from "./evaluate.js";
export { type ApplyOptions, createPlan, type Plan, type PlanOptions } from "./plan.js";
export type { EvaluateOptions, Info, MeasuredInfo, ProblemOptions, Result, Strengths } from "./types.js";
