export { Monomials, stepped } from "./monomials.js";
export type { PairFormula } from "./operators.js";
export { type Coefficients, coefficientsFor, type PairJob, type Runner } from "./runner.js";
export {
  type ComplexProduct,
  type ComplexSlot,
  complexPowers,
  complexSum,
  conjugate,
  fromParts,
  toParts,
} from "./schedule/complex.js";
export { type FunctionName, ONE, type Product, Schedule, type Slot, ZERO } from "./schedule/schedule.js";
export { isScalarLaplace, type SeriesSchemeDefinition, seriesScheme } from "./scheme.js";
export { type BoxPair, type Joint, type Reading, type Series, type Shape, scaledByDegree } from "./series.js";
export { type LoadedLists, SeriesField } from "./series-field.js";
export { type SeriesValues, seriesValues } from "./values.js";
