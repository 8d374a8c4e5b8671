export { type Capacitance, type CapacitanceOptions, capacitance } from "./capacitance/capacitance.js";
export { boundaryOperator, type IdentityOptions, identityOperator, layerPotential } from "./operators.js";
export type {
  Acceleration,
  AssemblyOptions,
  BoundaryMatrix,
  BoundaryOperatorOptions,
  LayerOptions,
  LayerPotentialOptions,
  OperatorInfo,
  OperatorName,
  Space,
  Test,
} from "./types.js";
