export { planeWaveCoefficients } from "./flat/coefficients.js";
export { flatInterfaceField } from "./flat/field.js";
export { createInterfaceOperator } from "./operator.js";
export { roughInterface } from "./rough.js";
export { scatterBeam } from "./scatter.js";
export type * from "./types.js";
