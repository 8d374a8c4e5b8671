// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { adjointOf, pairRoutinesOf } from "@farfield/core";
import { INPUTS, OUTPUTS, potentialKernel } from "./layers/kernel.js";

const kernel = potentialKernel(1);

export const routines: Routine[] = [
  ...pairRoutinesOf(kernel, { inputs: [INPUTS], outputs: [OUTPUTS] }),
  ...pairRoutinesOf(adjointOf(kernel), { inputs: [OUTPUTS], outputs: [INPUTS] }),
];
