export * from "@farfield/samples";
export { type Charge, cluster, dot, plus, pointAt, potentialOf, sumOver, totalOf } from "./clusters.js";
export { slopesAt } from "./differences.js";
export { type LayoutNode, type ManyBody, manyBodyError, nodesAt } from "./many-body.js";
export { onePair, type Problem, smallProblem } from "./problems.js";
export * from "./references/flows.js";
export * from "./references/index.js";
export * from "./references/prisms.js";
export * from "./references/spheres.js";
