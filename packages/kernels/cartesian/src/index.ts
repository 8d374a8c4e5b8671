export { type InversePowerOptions, inversePower } from "./inverse-power.js";
export { derivativeTensor, SymmetricTensor } from "./symmetric-tensor.js";
