// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { constantsRoutine } from "./constants.js";
import { productRoutine } from "./spectral/product-routine.js";
import { forwardRoutine, inverseRoutine } from "./spectral/transform-routines.js";

export const routines: Routine[] = [constantsRoutine, forwardRoutine, productRoutine, inverseRoutine];
