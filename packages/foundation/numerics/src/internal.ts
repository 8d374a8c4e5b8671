/**
 * The closed forms of simplices, for the routines of Farfield's own solvers. It may change in any release.
 *
 * @module
 * @internal
 */
export { FULL, type Jet, powerSlopes, radialJet, total } from "./simplices/jets.js";
export { Simplex, View } from "./simplices/potentials.js";
