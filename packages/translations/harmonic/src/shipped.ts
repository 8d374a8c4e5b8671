// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { shiftRoutine } from "./plane-wave/shift-routine.js";

export const routines: Routine[] = [shiftRoutine];
