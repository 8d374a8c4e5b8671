// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { boundsRoutine } from "./bounds.js";
import { countRoutine, dealRoutine, keyRoutine, permuteRoutine } from "./sort-routines.js";

export const routines: Routine[] = [boundsRoutine, keyRoutine, countRoutine, dealRoutine, permuteRoutine];
