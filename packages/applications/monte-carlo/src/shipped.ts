// The routines that are compiled when this package is built. They serve every order.
import type { Routine } from "@farfield/codegen";
import { depositRoutine } from "./routines/deposit-routine.js";
import { fieldRoutines } from "./routines/field-routine.js";

export const routines: Routine[] = [depositRoutine, fieldRoutines.potential, fieldRoutines.gradient];
