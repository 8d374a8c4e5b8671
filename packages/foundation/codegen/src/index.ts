export { emitC } from "./emit/c.js";
export { cPrelude } from "./emit/c-prelude.js";
export { emitWasm } from "./emit/wasm.js";
export { MAX_WASM_PAGES } from "./emit/wasm-encoding.js";
export { collect } from "./expression/collect.js";
export type { Complex, ComplexLike } from "./expression/complex.js";
export { complex, complexInverse, complexProduct, complexSum, isReal } from "./expression/complex.js";
export { derivative, partial } from "./expression/derivative.js";
export type { Expression, ExpressionLike, Power, Shape, SpecialFunction } from "./expression/expression.js";
export {
  call,
  constant,
  distance,
  offset,
  parameter,
  position,
  power,
  product,
  strength,
  sum,
} from "./expression/expression.js";
export { costOf, fold, isRadial, substitute, valueAt } from "./expression/inspect.js";
export { inverseRoot } from "./expression/inverse-root.js";
export { type Bindings, Lowering } from "./expression/lowering.js";
export { floatRange } from "./pairs/float-range.js";
export { ENTRY_LENGTH, type PairFormula, pairSignature, ROW_LENGTH } from "./pairs/formula.js";
export { pairLoop } from "./pairs/pair-loop.js";
export { pairScratch } from "./pairs/scratch.js";
export { GROUP_SIZE, type PairShader, pairShader } from "./pairs/shader.js";
export { mutualResults, singlePowerOf, suitsSingle } from "./pairs/terms.js";
export { addLanes } from "./program/add-lanes.js";
export type { Code, Statement, Variable } from "./program/code.js";
export { MAX_LANES, type Machine, machines } from "./program/machine.js";
export type { ArgumentsOf, ParametersOf, Program, Routine, Signature } from "./program/routine.js";
export { defineRoutine } from "./program/routine.js";
export type { Int, IntLike, Ints, Mask, Operation, Origin, Real, RealLike, Reals } from "./program/values.js";
export { int, real, type Type, type Value, type Vector, type VectorLike, vector } from "./program/values.js";
