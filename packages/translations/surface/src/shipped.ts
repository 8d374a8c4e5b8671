// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { productRoutine } from "./spectral/product-routine.js";
import { forwardRoutine, inverseRoutine } from "./spectral/transform-routines.js";

export const routines: Routine[] = [forwardRoutine, productRoutine, inverseRoutine];
