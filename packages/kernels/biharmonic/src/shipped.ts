// The routines that are compiled when this package is built. Other choices are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { biharmonic2d } from "./index.js";

export const routines: Routine[] = pairRoutinesOf(biharmonic2d(), { outputs: [["velocity"]] });
