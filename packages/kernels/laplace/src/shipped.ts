// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { laplace2d, laplace3d } from "./index.js";

export const routines: Routine[] = [laplace2d(), laplace3d()].flatMap((kernel) => pairRoutinesOf(kernel));
