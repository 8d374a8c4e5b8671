export * from "@farfield/samples";
export { slopesAt } from "./differences.js";
export { onePair, type Problem, smallProblem } from "./problems.js";
export * from "./references/index.js";
