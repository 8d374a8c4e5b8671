export {
  type AcceptanceRule,
  type Backend,
  type ComplexNumber,
  type ErrorCode,
  FarfieldError,
  type InteractionCounts,
  type Kernel,
  type Meeting,
  NEGLIGIBLE,
  type PlainForm,
  type Progress,
  type Quantity,
  type RunOptions,
  type ScalarKernel,
  TOO_NEAR,
} from "@farfield/core";
export * from "@farfield/kernel-biharmonic";
export * from "@farfield/kernel-biot-savart";
export { type InversePowerOptions, inversePower } from "@farfield/kernel-cartesian";
export * from "@farfield/kernel-cauchy";
export type { FormulaOptions, MatrixFormula, MatrixKernel, ScalarFormula } from "@farfield/kernel-formula";
export * from "@farfield/kernel-gauss";
export type { HelmholtzOptions } from "@farfield/kernel-helmholtz";
export * from "@farfield/kernel-kelvin";
export * from "@farfield/kernel-laplace";
export type { MaxwellKernel } from "@farfield/kernel-maxwell";
export * from "@farfield/kernel-modified-biharmonic";
export * from "@farfield/kernel-stokes";
export type { YukawaOptions } from "@farfield/kernel-yukawa";
export { axisConditions, latticeConventions } from "./boundary/cell.js";
export type { AxisCondition, Boundary, LatticeConvention } from "./boundary/types.js";
export { direct, evaluate } from "./evaluate.js";
export { traversalNames, treeNames } from "./method.js";
export type { MethodOptions, SchemeName, TraversalName, TreeName } from "./method-types.js";
export { createPlan } from "./plan.js";
export type { ApplyOptions, NewPoints, Plan, PlanOptions } from "./plan-types.js";
export { schemeNames } from "./schemes.js";
export { type Tuning, tune } from "./tune.js";
export type { EvaluateOptions, Info, MeasuredInfo, ProblemOptions, Result, Strengths } from "./types.js";
export { defineKernel, helmholtz2d, helmholtz3d, maxwell3d, yukawa2d, yukawa3d } from "./waves.js";
