/**
 * Complex arithmetic, polynomials, smooth cores, and the closed forms and nodes of simplices, for Farfield's own
 * solvers. It may change in any release.
 *
 * @module
 * @internal
 */
export { emitBell, emitBoys, emitMoments, emitRise, FADED } from "./functions/bells.js";
export * from "./functions/bessel/arithmetic.js";
export { asymptoticAmplitude, lowestK } from "./functions/bessel/modified.js";
export { horner, hornerOf } from "./functions/polynomial.js";
export { FULL, type Jet, powerSlopes, radialJet, total } from "./simplices/jets.js";
export { Simplex, View } from "./simplices/potentials.js";
export { polynomialCount, triangleBasis } from "./triangle-basis.js";
export { exactDegreeOf, HIGHEST_RULE_ORDER, interpolatingRule } from "./triangle-nodes.js";
