/**
 * Systems of several operators, for Farfield's own applications. It may change in any release.
 *
 * @module
 * @internal
 */
export { addProduct, addTransposedProduct, Entries, type Sparse } from "./algebra/sparse.js";
export { assemble, assembleDiagonal, inWorkspace } from "./assemble.js";
export { faceOf } from "./boundary-matrix.js";
export { sauterSchwabRule } from "./integrals/rules.js";
export { massOf } from "./mass.js";
export { type Matrix, product } from "./matrix.js";
export { ASSEMBLY_OPTIONS, readSettings, type Settings } from "./settings.js";
export { panelsOf, pointsAt, type Sites } from "./sites.js";
export { constantLayer, type Field, type Layer, linearLayer, type Side, type System } from "./system.js";
