export { createChargeSystem } from "./create.js";
export type { Change, ChargeSystem, ChargeSystemInfo, ChargeSystemOptions, Insertion, Move, Removal } from "./types.js";
