export { besselK0, besselK1, hankel0, hankel1, regularK0 } from "./bessel/expressions.js";
export { besselH, besselI, besselJ, besselK, besselY } from "./bessel/numbers.js";
export { complementaryErrorFunction, erf, erfc, errorFunction } from "./error-function.js";
export { exp } from "./exponential.js";
export { log } from "./logarithm.js";
export { abs, pow, sqrt } from "./powers.js";
export { atan2, cos, sin } from "./trigonometric.js";
