export {
  openingAngle,
  type RuleOptions,
  separatedSpheres,
  type VariableOrderOptions,
  variableOrder,
} from "./acceptance.js";
export { type AdaptiveListsOptions, adaptiveLists } from "./adaptive-lists.js";
export { type CellTreeOptions, cellTree } from "./cell-tree.js";
export { type CubeTreeOptions, cubeTree } from "./cube-tree.js";
export { type DescentOptions, dualTree, treecode } from "./descent.js";
export { type Elements, elementTree } from "./element-tree.js";
export { grouping, singleLevel } from "./single-level.js";
export { kdTree, medianTree, revisedBinaryTree, type TightTreeOptions } from "./tight-trees.js";
