// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { nearRoutines } from "./near/routines.js";

export const routines: Routine[] = Object.values(nearRoutines);
