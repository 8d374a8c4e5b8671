export { defineKernel } from "./define.js";
export type { MatrixKernel } from "./matrix-kernel.js";
export type { FormulaOptions, MatrixFormula, ScalarFormula } from "./options.js";
