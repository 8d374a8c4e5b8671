export { clear } from "./clear.js";
export { crossApproximation, type LazyMatrix, type LowRank } from "./cross-approximation.js";
export * from "./functions/index.js";
export { type Matrix, type PackedMatrix, packMatrix } from "./matrix.js";
export { Links, Multiplier, type Product, type Vectors } from "./multiply.js";
export { type PseudoInverse, pseudoInverse } from "./pseudo-inverse.js";
