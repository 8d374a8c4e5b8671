export { clear } from "./clear.js";
export { log } from "./logarithm.js";
export { type Matrix, type PackedMatrix, packMatrix } from "./matrix.js";
export { Links, Multiplier, type Product } from "./multiply.js";
export { type PseudoInverse, pseudoInverse } from "./pseudo-inverse.js";
