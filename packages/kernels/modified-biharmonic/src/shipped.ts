// The routines that are compiled when this package is built. Other choices are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { modifiedBiharmonic2d } from "./index.js";

const common = { inputs: [["charges"]], outputs: [["potential"], ["potential", "gradient"]] };
const kernels = [modifiedBiharmonic2d({ screening: 1 })];

export const routines: Routine[] = kernels.flatMap((kernel) => pairRoutinesOf(kernel, common));
