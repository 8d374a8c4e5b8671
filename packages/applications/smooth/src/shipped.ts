// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { nearRoutine } from "./level-set/near-routine.js";
import { widthRoutine } from "./level-set/width-routine.js";

export const routines: Routine[] = [nearRoutine, widthRoutine];
