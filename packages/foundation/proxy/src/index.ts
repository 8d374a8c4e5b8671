export { Expansions } from "./expansions.js";
export { Grid, gridNodes, type Node, symmetryCount, turned } from "./grid.js";
export {
  kernelMatrix,
  type LevelKernel,
  levelKernel,
  type Points,
  planKernelMatrix,
  pointSet,
} from "./level-kernel.js";
export { cachedOperator } from "./operator-cache.js";
export { type ElementOperators, type Partners, ProxyField, REACH, type Template, templateOf } from "./proxy-field.js";
