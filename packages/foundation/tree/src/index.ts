export { type AdaptiveListsOptions, adaptiveLists } from "./adaptive-lists.js";
export { type CubeTreeOptions, cubeTree } from "./cube-tree.js";
