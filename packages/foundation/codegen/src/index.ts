export { emitC } from "./emit/c.js";
export { cPrelude } from "./emit/c-prelude.js";
export { emitWasm } from "./emit/wasm.js";
export { MAX_WASM_PAGES } from "./emit/wasm-encoding.js";
export { derivative, derivativeAlong } from "./expression/derivative.js";
export {
  call,
  constant,
  distance,
  type Expression,
  type ExpressionLike,
  offset,
  type Power,
  parameter,
  power,
  product,
  type Shape,
  strength,
  sum,
  type UnaryFunction,
} from "./expression/expression.js";
export { PAIR_SCRATCH, type PairFormula, pairLoop, pairSignature } from "./pair-loop.js";
export type { Code, Statement } from "./program/code.js";
export { MAX_LANES, type Machine, machines } from "./program/machine.js";
export {
  type ArgumentsOf,
  defineRoutine,
  type ParametersOf,
  type Program,
  type Routine,
  type Signature,
} from "./program/routine.js";
export type { Int, IntLike, Ints, Mask, Operation, Origin, Real, RealLike, Reals } from "./program/values.js";
export { int, real, type Type, type Value, type Vector, type VectorLike, vector } from "./program/values.js";
