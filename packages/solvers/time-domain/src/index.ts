export * from "./convolution/index.js";
export { fitImpedance, type ImpedanceFit, type ImpedanceFitOptions } from "./liners/fit.js";
export { type Impedance, impedanceAt, type Pole, type PolePair } from "./liners/impedance.js";
export { createMarch } from "./marching/march.js";
export { analyseStability, type Stability } from "./marching/stability.js";
export type {
  March,
  MarchInfo,
  MarchMesh,
  MarchOptions,
  SignalOptions,
  Signals,
  TransientSource,
} from "./marching/types.js";
export { lagrangeBasis, type TemporalBasis } from "./temporal/basis.js";
export { basisErrors } from "./temporal/errors.js";
export { type OptimalBasisOptions, optimalBasis } from "./temporal/optimal.js";
export { lagrangeScheme, type TemporalScheme } from "./temporal/schemes.js";
export { optimalScheme } from "./temporal/usual.js";
export { type DuctOptions, ductMesh } from "./walls/duct.js";
export type { Liner, WallOptions } from "./walls/options.js";
