export { erf, erfc } from "./error-function.js";
export { exp } from "./exponential.js";
export { log } from "./logarithm.js";
export { abs, pow, sqrt } from "./powers.js";
export { atan2, cos, sin } from "./trigonometric.js";
