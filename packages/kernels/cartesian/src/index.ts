export { type InversePowerOptions, inversePower } from "./inverse-power.js";
export { type Counts, derivativeTensor, SymmetricTensor } from "./symmetric-tensor.js";
