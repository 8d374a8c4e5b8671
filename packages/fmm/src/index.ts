export {
  type Backend,
  type ComplexNumber,
  type ErrorCode,
  FarfieldError,
  type Kernel,
  type PlainForm,
  type Progress,
  type Quantity,
  type RunOptions,
  type ScalarKernel,
} from "@farfield/core";
export { direct, evaluate } from "./evaluate.js";
export * from "./kernels.js";
export { createPlan } from "./plan.js";
export type { ApplyOptions, NewPoints, Plan, PlanOptions } from "./plan-types.js";
export type { EvaluateOptions, Info, MeasuredInfo, ProblemOptions, Result, Strengths } from "./types.js";
