export { largestWideband, type WidebandLevelsOptions, widebandLevels } from "./bands.js";
export {
  type DiagonalAcceptanceOptions,
  type DiagonalSchemeOptions,
  diagonalAcceptance,
  diagonalScheme,
} from "./single-level.js";
export { suitsDiagonal } from "./wavenumber.js";
export { type WidebandSchemeOptions, widebandScheme } from "./wideband.js";
