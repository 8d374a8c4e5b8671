// The routines that are compiled when this package is built. Other choices are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { stokes2d, stokes3d } from "./index.js";

const common = { inputs: [["forces"], ["stresslets"]], outputs: [["velocity"], ["velocity", "pressure"]] };

export const routines: Routine[] = [stokes2d(), stokes3d()].flatMap((kernel) => pairRoutinesOf(kernel, common));
