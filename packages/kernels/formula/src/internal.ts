/**
 * What Farfield's own packages share: formulas in the position. It may change in any release.
 *
 * @module
 * @internal
 */
export { type PlaceFormula, readPlaceFormulas } from "./place-formula.js";
